import { bezier, chain, lockedNeighbour, type Curve, type JoinLock, type Point } from 'splinebook/engine';

/** The index of the point that the two segments share. */
export const JOIN = 3;

export const pathOf = (points: readonly Point[]): Curve =>
  chain([bezier(points.slice(0, JOIN + 1)), bezier(points.slice(JOIN))]);

/** The points after the lock has made one neighbour of the join follow the other, the `leader`. */
export function locked(points: readonly Point[], lock: JoinLock, leader = JOIN - 1): Point[] {
  const follower = 2 * JOIN - leader;
  return points.with(follower, lockedNeighbour(points[leader], points[JOIN], points[follower], lock));
}
