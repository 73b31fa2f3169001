// The engine's values as TeX, for formulas that are set at build time and for copying.
import {
  basisInLayout,
  basisMatrix,
  dataOrder,
  exact,
  Fraction,
  type Family,
  type Layout,
  type MatrixInput,
  type Polynomial,
  type Rational,
} from '../../engine/index.ts';
import { BEZIER_LINKS } from '../style.ts';

/** As a fraction, or with `digits` decimal places. */
export function numberInTex(number: Rational, digits = 0): string {
  if (digits > 0) return String(Number(Number(number).toFixed(digits)));
  const { s, n, d } = exact(number);
  return `${s < 0n ? '-' : ''}${d === 1n ? n : `\\tfrac{${n}}{${d}}`}`;
}

export const pointInTex = (point: readonly Rational[], digits = 0): string =>
  `\\left(${point.map((coordinate) => numberInTex(coordinate, digits)).join(', ')}\\right)`;

export function bracketsInTex(cells: readonly (readonly string[])[]): string {
  const rowEnd = cells.flat().some((cell) => cell.includes('frac')) ? ' \\\\[3pt] ' : ' \\\\ ';
  const columns = (cells[0].length > 1 ? 'r' : 'c').repeat(cells[0].length);
  return `\\left[\\begin{array}{${columns}} ${cells.map((row) => row.join(' & ')).join(rowEnd)} \\end{array}\\right]`;
}

export const matrixInTex = (rows: MatrixInput, digits = 0): string =>
  bracketsInTex(rows.map((row) => row.map((entry) => numberInTex(entry, digits))));

/** One row of one entry is a number, and one row of several is a point. */
export function gridInTex(rows: MatrixInput, digits = 0): string {
  if (rows.length > 1) return matrixInTex(rows, digits);
  return rows[0].length > 1 ? pointInTex(rows[0], digits) : numberInTex(rows[0][0], digits);
}

const commonDenominator = (values: readonly Rational[]): Fraction =>
  values.reduce<Fraction>((common, value) => common.lcm(new Fraction(exact(value).d)), exact(1));

/** With a common denominator taken out: ⅙(3t³ − 6t² + 4). */
export function polynomialInTex(polynomial: Polynomial, variable = 't'): string {
  const common = commonDenominator(polynomial);
  const terms = polynomial.flatMap((coefficient, i) => {
    const [{ s, n }, power] = [exact(coefficient).mul(common), polynomial.length - 1 - i];
    const name = power === 0 ? '' : power === 1 ? variable : `${variable}^{${power}}`;
    return n === 0n ? [] : `${s < 0n ? '-' : '+'} ${n === 1n && name ? '' : n}${name}`;
  });
  const sum = terms.join(' ').replace(/^\+ /, '') || '0';
  if (common.equals(1)) return sum;
  return `${numberInTex(common.inverse())}${terms.length > 1 || sum[0] === '-' ? `(${sum})` : sum}`;
}

const DATA: Record<Family, string[]> = {
  hermite: ['p_0', 'p_1', 'm_0', 'm_1'],
  bezier: ['b_0', 'b_1', 'b_2', 'b_3'],
  'catmull-rom': ['p_{i-1}', 'p_i', 'p_{i+1}', 'p_{i+2}'],
  bspline: ['p_{i-1}', 'p_i', 'p_{i+1}', 'p_{i+2}'],
  forward: ['Q(0)', "Q'(0)", "Q''(0)", 'Q(1)'],
};

/** The link, and so the colour, of a family's control datum. */
export const linkOf = (family: Family, datum: number): number =>
  family === 'bezier' ? BEZIER_LINKS[datum] : datum;

/** A family's matrix in one layout, and then the product that it belongs in. */
export function basisInTex(family: Family, layout: Layout): [string, string] {
  const isHermite = family === 'hermite';
  const basis = basisMatrix(family);
  const common = commonDenominator(basis.flat());
  const cells = basis.map((row, i) =>
    row.map((entry) => `\\pt{${linkOf(family, i)}}{${numberInTex(entry.mul(common))}}`),
  );
  const matrix = `${common.equals(1) ? '' : `\\frac{1}{${common.n}}`}${bracketsInTex(basisInLayout(cells, layout, isHermite))}`;
  const data = dataOrder(layout, isHermite)
    .map((i) => `\\pt{${linkOf(family, i)}}{${DATA[family][i]}}`)
    .join('\\;\\;');
  if (layout === 'columns')
    return [`M = ${matrix}`, `Q = [\\,${data}\\,]\\; M \\;[\\,t^3\\;\\;t^2\\;\\;t\\;\\;1\\,]^T`];
  if (layout === 'rows')
    return [`M = ${matrix}`, `Q = [\\,t^3\\;\\;t^2\\;\\;t\\;\\;1\\,]\\; M \\;[\\,${data}\\,]^T`];
  return [`B = ${matrix}`, `Q = [\\,1\\;\\;u\\;\\;u^2\\;\\;u^3\\,]\\; B \\;[\\,${data}\\,]^T`];
}
