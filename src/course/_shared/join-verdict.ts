import type { Continuity } from 'splinebook/engine';
import type { Tone } from 'splinebook/kit';

export interface JoinVerdict {
  headline: string;
  reason: string;
  tone: Tone;
}

/** Cⁿ as figure text. */
export const classC = (order: number): string => `$C^{${order === Infinity ? '∞' : order}}$`;

export interface VerdictOptions {
  /** The directions on the two sides are opposite, so a corner is a cusp. */
  reverses?: boolean;
  /** Without it, a join that is crossed at speed is graded no higher than C¹ and G¹. */
  bends?: boolean;
}

/** Puts the engine's measure of a join into words. */
export function joinVerdict(
  { parametric, geometric, stationary }: Continuity,
  { reverses = false, bends = true }: VerdictOptions = {},
): JoinVerdict {
  const [c, g] = [classC(parametric), `$G^${geometric}$`];
  const bad = (headline: string, reason: string): JoinVerdict => ({ headline, reason, tone: 'bad' });
  const fair = (headline: string, reason: string): JoinVerdict => ({ headline, reason, tone: 'accent' });
  const good = (reason: string): JoinVerdict => ({ headline: `${c} and ${g}`, reason, tone: 'good' });
  const shapeOnly = `${g}, not $C^1$`;

  if (parametric < 0) return bad(`${c}, a gap`, 'The second segment does not start where the first ends.');
  if (!bends && !stationary && geometric >= 1)
    return parametric === 0
      ? fair('$G^1$, not $C^1$', 'The directions agree, but the speed jumps.')
      : {
          headline: '$C^1$ and $G^1$',
          reason: 'The velocities agree, in direction and in length.',
          tone: 'good',
        };
  if (parametric === 0) {
    if (geometric === 0 && reverses)
      return bad(`${c}, a cusp`, 'The segments meet, but the point turns straight back.');
    if (geometric === 0) return bad(`${c}, a corner`, 'The segments meet, but the direction jumps.');
    if (geometric === 2) return fair(shapeOnly, 'Direction and curvature agree, but the speed jumps.');
    return stationary
      ? fair(shapeOnly, 'The directions agree, but on one side the speed is zero.')
      : fair(shapeOnly, 'The directions agree, but the speed and the curvature jump.');
  }
  if (geometric === 0)
    return bad(
      `${c}, not $G^1$`,
      `Both velocities are zero. The point stops, then ${reverses ? 'turns straight back' : 'sets off another way'}.`,
    );
  if (stationary) return good('The point stops, and happens to set off the same way.');
  if (parametric === Infinity) return good('Every derivative agrees: the two segments are one cubic.');
  if (parametric >= 2) return good('Position, velocity and acceleration all agree.');
  return geometric === 2
    ? good('Velocity and curvature agree, but the acceleration along the path jumps.')
    : good('The velocities agree, but the acceleration and the curvature jump.');
}
