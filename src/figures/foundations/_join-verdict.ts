import type { Continuity } from '../../engine/index.ts';
import type { Tone } from '../../kit/index.ts';

export interface JoinVerdict {
  headline: string;
  reason: string;
  tone: Tone;
}

/** Cⁿ as figure text. */
export const classC = (order: number): string => `$C^{${order === Infinity ? '∞' : order}}$`;

/** Puts the engine's measure of a join into words. */
export function joinVerdict({ parametric, geometric, stationary }: Continuity): JoinVerdict {
  const [c, g] = [classC(parametric), `$G^${geometric}$`];
  const bad = (headline: string, reason: string): JoinVerdict => ({ headline, reason, tone: 'bad' });
  const fair = (headline: string, reason: string): JoinVerdict => ({ headline, reason, tone: 'accent' });
  const good = (reason: string): JoinVerdict => ({ headline: `${c} and ${g}`, reason, tone: 'good' });
  const shapeOnly = `${g}, not $C^1$`;

  if (parametric < 0) return bad(`${c}, a gap`, 'The second segment does not start where the first ends.');
  if (parametric === 0) {
    if (geometric === 0) return bad(`${c}, a corner`, 'The segments meet, but the direction jumps.');
    if (geometric === 2) return fair(shapeOnly, 'Direction and curvature agree, but the speed jumps.');
    return stationary
      ? fair(shapeOnly, 'The directions agree, but on one side the speed is zero.')
      : fair(shapeOnly, 'The directions agree, but the speed and the curvature jump.');
  }
  if (geometric === 0)
    return bad(`${c}, not $G^1$`, 'Both velocities are zero. The point stops, then sets off another way.');
  if (stationary) return good('The point stops, and happens to set off the same way.');
  if (parametric === Infinity) return good('Every derivative agrees: the two segments are one cubic.');
  if (parametric >= 2) return good('Position, velocity and acceleration all agree.');
  return geometric === 2
    ? good('Velocity and curvature agree, but the acceleration along the path jumps.')
    : good('The velocities agree, but the acceleration and the curvature jump.');
}
