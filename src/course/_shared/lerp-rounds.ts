import { bezier, deCasteljau, splitBezier, type Point } from 'splinebook/engine';
import { BEZIER_LINKS, symbol, type Plane, type Style } from 'splinebook/kit';

/** The name of point i of a round, where round 0 holds the control points and `last` the curve's point. */
export const nameOf = (round: number, i: number, last = 3): string =>
  round === last ? '$Q(t)$' : symbol('bqr'[round], i);

export function styleOf(round: number, i: number, last = 3): Style {
  if (round === 0) return { link: BEZIER_LINKS[i] };
  return { group: `round-${round}-${i}`, color: round === last ? 'ink' : round === 1 ? 'muted' : 5 };
}

/** The curve of two to four points, and the first `rounds` rounds of the lerps that find Q(t). */
export function drawRounds(picture: Plane, points: readonly Point[], t: number, rounds: number): void {
  const [rows, curve, last] = [deCasteljau(points, t), bezier(points), points.length - 1];
  picture.curve(curve, { color: 'muted', width: 'thin' });
  picture.cage(points);
  if (rounds === last) picture.curve(bezier(splitBezier(points, t)[0]));
  // Near either end the new points crowd round a handle, and leave no room for their names.
  const hasRoom = t >= 0.2 && t <= 0.8;
  for (let round = 1; round <= rounds; round++) {
    const isLast = round === last;
    if (!isLast) picture.polyline(rows[round], { color: styleOf(round, 0, last).color });
    rows[round].forEach((point, i) =>
      picture.dot(point, {
        ...styleOf(round, i, last),
        hollow: round === 1 && !isLast,
        radius: isLast ? 6 : 4,
        label: hasRoom || isLast ? nameOf(round, i, last) : undefined,
      }),
    );
  }
}
