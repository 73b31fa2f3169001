import { continueBezier, type Point } from 'splinebook/engine';

export type Lock = 'C1' | 'C2';

/** A path of cubics in which each segment takes one or two inner points from the segment before it. */
export function withLock(points: readonly Point[], lock: Lock): Point[] {
  const path = [...points];
  for (let join = 3; join < path.length - 1; join += 3) {
    const forced = continueBezier(path.slice(join - 3, join + 1));
    path[join + 1] = forced[1];
    if (lock === 'C2') path[join + 2] = forced[2];
  }
  return path;
}
