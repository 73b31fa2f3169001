import { checkPoint, CurveError, shown } from '../core/checks.ts';
import { distance, lerp, type Point } from '../core/vector.ts';

export type JoinLock = 'free' | 'G1' | 'C1';

/**
 * Where a lock puts `follower`, the Bézier point across a join from `leader`. C1 mirrors the leader.
 * G1 turns the follower and keeps its distance. A leader on the join gives no direction, so G1 then moves nothing.
 */
export function lockedNeighbour(leader: Point, join: Point, follower: Point, lock: JoinLock): number[] {
  checkPoint('leader', leader);
  checkPoint('join', join, leader.length);
  checkPoint('follower', follower, leader.length);
  if (!['free', 'G1', 'C1'].includes(lock))
    throw new CurveError('lock', `must be "free", "G1" or "C1", but is ${shown(lock)}`);
  if (lock === 'C1') return lerp(leader, join, 2);
  const leg = distance(leader, join);
  if (lock === 'free' || leg === 0) return [...follower];
  return lerp(leader, join, 1 + distance(join, follower) / leg);
}
