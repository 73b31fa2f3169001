import { joinSides, type Curve, type JoinSide, type Point } from 'splinebook/engine';

type JoinState = Record<'from' | 'to' | `${'position' | 'velocity' | 'acceleration'}${'In' | 'Out'}`, Point>;

const DURATION = 2;

export const sidesOf = (state: JoinState): JoinSide[] =>
  (['In', 'Out'] as const).map((side) => ({
    position: state[`position${side}`],
    velocity: state[`velocity${side}`],
    acceleration: state[`acceleration${side}`],
    farEnd: side === 'In' ? state.from : state.to,
  }));

/** Both segments, joined at t = 0. */
export function joinedCurve(state: JoinState): Curve {
  const [before, after] = sidesOf(state);
  return joinSides(before, after, DURATION);
}
