import {
  bezier,
  bounds,
  chain,
  cubicSpline,
  hermite,
  monotoneSpline,
  type Curve,
  type Point,
} from 'splinebook/engine';
import { field, type Field } from 'splinebook/kit';

/** Keys run from time 0 to `END`, at least `GAP` apart, with heights from 0 to `TOP`. */
export const [END, GAP, TOP] = [4, 0.25, 5];

/** A rise, a hold and a steep rise. */
export const HOLD_KEYS = [
  [0, 0],
  [1, 1],
  [3, 1],
  [4, 5],
];

export const RULES = { linear: 'Linear', natural: 'Natural', flat: 'Flat', monotone: 'Monotone' };
export type Rule = keyof typeof RULES;

export const keysField = (keys: readonly Point[], most: number): Field<readonly Point[]> =>
  field.points(keys, { min: 3, max: most }, `Each key as [time, height], from time 0 to time ${END}.`);

export const timeField = (time: number): Field<number> =>
  field.number(time, { min: 0, max: END, step: 0.01 }, 'The time of the playhead.');

export function checkKeys(keys: readonly Point[]): string | undefined {
  if (keys[0][0] !== 0 || keys[keys.length - 1][0] !== END)
    return `keys must run from time 0 to time ${END}.`;
  if (keys.some(([time], i) => i > 0 && time - keys[i - 1][0] < GAP - 1e-9))
    return `each key must come at least ${GAP} after the one before.`;
  if (keys.some(([, height]) => height < 0 || height > TOP)) return `heights must be from 0 to ${TOP}.`;
  return undefined;
}

/** The height as a function of time: a curve with one coordinate, whose knots are the keys' times. */
export function throughKeys(keys: readonly Point[], rule: Rule): Curve {
  const knots = keys.map(([time]) => time);
  const heights = keys.map(([, height]) => [height]);
  if (rule === 'linear') {
    const lines = heights.slice(1).map((next, i) => bezier([heights[i], next]));
    return chain(lines, { knots });
  }
  if (rule === 'natural') return cubicSpline(heights, { knots });
  if (rule === 'monotone') return monotoneSpline(heights, { knots });
  const zeros = keys.map(() => [0]);
  return hermite(heights, zeros, { knots });
}

/** The farthest that any segment goes above or below both of its keys. */
export function overshoot(curve: Curve): number {
  const strays = Array.from({ length: curve.segmentCount }, (_, i) => {
    const controls = curve.controlPoints(i);
    const ends = [controls[0][0], controls[controls.length - 1][0]];
    const { min, max } = bounds(bezier(controls));
    return Math.max(Math.min(...ends) - min[0], max[0] - Math.max(...ends));
  });
  return Math.max(0, ...strays);
}
