import {
  basisInLayout,
  coefficientsInLayout,
  dataOrder,
  floatMatrix,
  geometryInLayout,
  MOST_EXACT_POINTS,
  segmentWorking,
  solveSpline,
  splineEnds,
  type Curve,
  type Layout,
  type MatrixInput,
  type Spline,
} from '../engine/index.ts';
import { matrixInTex } from '../kit/display/tex.ts';

export interface NamedMatrix {
  name: string;
  rows: MatrixInput;
}

/** What the playground shows of one segment, arranged in a layout. */
export interface Working {
  /** Two factors, in the order in which they multiply, and their product. */
  matrices: [NamedMatrix, NamedMatrix, NamedMatrix];
  /** The control data in order, and the point that each belongs to. */
  data: { symbol: string; point: number }[];
  /** How the product gives the curve. */
  formula: string;
  isExact: boolean;
  /** A·P′ = b, for a C² spline. */
  system?: [NamedMatrix, NamedMatrix, NamedMatrix];
}

function formulaFor(layout: Layout, degree: number): string {
  const powers = Array.from({ length: degree + 1 }, (_, n) => (n === 0 ? '1' : n === 1 ? 'u' : `u^{${n}}`));
  const list = `(${(layout === 'ascending' ? powers : powers.toReversed()).join(', ')})`;
  return layout === 'columns' ? `Q = C ${list}^T` : `Q = ${list} C`;
}

export function workingFor(spline: Spline, curve: Curve, index: number, layout: Layout): Working {
  const { controls, basis, coefficients, points, isHermite, isExact } = segmentWorking(spline, curve, index);
  const shown = (rows: MatrixInput): MatrixInput => (isExact ? rows : floatMatrix(rows));
  const geometry = {
    name: layout === 'ascending' ? 'P' : 'G',
    rows: shown(geometryInLayout(controls, layout, isHermite)),
  };
  const family = { name: layout === 'ascending' ? 'B' : 'M', rows: basisInLayout(basis, layout, isHermite) };
  const product = { name: 'C', rows: shown(coefficientsInLayout(coefficients, layout)) };
  const slope = (point: number): string =>
    spline.family === 'cubic-spline' ? `p_{${point}}'` : `m_{${point}}`;
  const data = dataOrder(layout, isHermite, controls.length).map((i) => ({
    point: points[i],
    symbol: isHermite && i > 1 ? slope(points[i]) : `p_{${points[i]}}`,
  }));
  const hasSystem =
    spline.family === 'cubic-spline' &&
    spline.points.length <= MOST_EXACT_POINTS &&
    spline.knots.length === 0;
  const solved = hasSystem ? solveSpline(spline.points, splineEnds(spline)) : undefined;
  return {
    matrices: layout === 'columns' ? [geometry, family, product] : [family, geometry, product],
    data,
    formula: formulaFor(layout, controls.length - 1),
    isExact,
    system: solved && [
      { name: 'A', rows: solved.matrix },
      { name: "P'", rows: solved.slopes },
      { name: 'b', rows: solved.rightSide },
    ],
  };
}

export function workingInTex({ matrices, formula, system, isExact }: Working): string {
  const equation = ([a, b, product]: NamedMatrix[], digits: number): string => {
    const labelled = ({ name, rows }: NamedMatrix): string =>
      `\\underbrace{${matrixInTex(rows, digits)}}_{${name}}`;
    return `\\[\n${labelled(a)}\n${labelled(b)}\n=\n${labelled(product)}\n\\]`;
  };
  return [system && equation(system, 0), equation(matrices, isExact ? 0 : 6), `\\[ ${formula} \\]`]
    .filter(Boolean)
    .join('\n');
}
