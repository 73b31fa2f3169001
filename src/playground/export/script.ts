import { transpose, type Curve } from '../../engine/index.ts';

const list = (values: ArrayLike<number>): string => `[${Array.from(values).join(', ')}]`;

/** A function with no dependencies: the segments as Bézier points, and de Casteljau's construction. */
export function toScript(curve: Curve): string {
  const segments = Array.from({ length: curve.segmentCount }, (_, index) => {
    const { axes, weight } = curve.segment(index);
    return `  [${transpose(weight ? [...axes, weight] : axes)
      .map(list)
      .join(', ')}],`;
  });
  return `const KNOTS = ${list(curve.breaks)};
// The Bézier points of each segment${curve.rational ? ', as [wx, wy, w]' : ''}.
const SEGMENTS = [
${segments.join('\n')}
];

// The point [x, y] of the curve, for t from ${curve.domain[0]} to ${curve.domain[1]}.
function curvePoint(t) {
  let i = 0;
  while (i < SEGMENTS.length - 1 && t >= KNOTS[i + 1]) i++;
  const u = (t - KNOTS[i]) / (KNOTS[i + 1] - KNOTS[i]);
  let row = SEGMENTS[i];
  while (row.length > 1) {
    row = row.slice(1).map((next, j) => next.map((value, k) => (1 - u) * row[j][k] + u * value));
  }
  ${curve.rational ? 'const [x, y, w] = row[0];\n  return [x / w, y / w];' : 'return [...row[0]];'}
}
`;
}
