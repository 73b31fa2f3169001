// De Boor's triangle in fractions. The engine says which points and knots each lerp uses.
import { deBoor, exact, exactMatrix, type Fraction, type Point } from 'splinebook/engine';

type ExactPoint = readonly Fraction[];

export interface Cut {
  /** The cut lies between the points `index` − 1 and `index` of the round before. */
  index: number;
  /** The knots at the ends of its ruler. */
  from: number;
  to: number;
  share: Fraction;
  point: ExactPoint;
}

export const exactLerp = (a: ExactPoint, b: ExactPoint, share: Fraction): Fraction[] =>
  a.map((start, axis) => start.add(b[axis].sub(start).mul(share)));

/** The three rounds of cuts that find Q(t) on a cubic. The first round is what inserting t adds. */
export function exactRounds(points: readonly Point[], knots: readonly number[], t: number): Cut[][] {
  const { first, rows, lerps } = deBoor(points, knots, t);
  let before: readonly ExactPoint[] = exactMatrix(rows[0]);
  return lerps.map((rulers, round) => {
    const cuts = rulers.map(({ from, to }, i): Cut => {
      const share = exact(t)
        .sub(exact(from))
        .div(exact(to).sub(exact(from)));
      return {
        index: first + round + i + 1,
        from,
        to,
        share,
        point: exactLerp(before[i], before[i + 1], share),
      };
    });
    before = cuts.map(({ point }) => point);
    return cuts;
  });
}
