// Compares two formulas by their values at many points. docs/answers.md says why that is sound.
import { randomLcg } from 'd3-random';
import { exact } from '../../engine/index.ts';
import { gapBetween, MOST_ERROR, roomIn, type Tolerance } from './compare.ts';
import { evaluate, withValues, type Scope } from './evaluate.ts';
import type { Expression } from './expression.ts';
import { orRefusal, TooLarge, Unreadable } from './limits.ts';
import { sizeOf, type Real } from './real.ts';
import { asNumber } from './value.ts';

/** Each variable, with its range or the word `whole` if the author has given one. */
export type Variables = Record<string, readonly [number, number] | 'whole' | null>;
export type Point = [name: string, value: Real][];

const COUNT = 120;
/** A key must have a value at so many of the points. */
export const FEWEST_POINTS = 12;

/** The same points every time. Without a range, sizes run from 0.02 to 50, and half of the points have negative coordinates. */
function samplePoints(variables: Variables): Point[] {
  const random = randomLcg(0.5);
  return Array.from({ length: COUNT }, (_, i) =>
    Object.entries(variables).map(([name, range]) => {
      if (range === 'whole') return [name, { value: exact(Math.floor(41 ** random())), isSample: true }];
      // An odd number over an even one is never whole, and is no power that a negative number can have.
      const bottom = 2 * Math.floor(5000 + 5000 * random());
      const odd = (share: number): Real['value'] =>
        exact(2 * Math.floor((share * bottom) / 2) + 1).div(bottom);
      const value = range
        ? odd(random())
            .mul(exact(range[1]).sub(exact(range[0])))
            .add(exact(range[0]))
        : odd(50 ** (2 * random() - 1)).mul(i % 2 === 1 && random() < 0.6 ? -1 : 1);
      return [name, { value, isSample: true }];
    }),
  );
}

export const valueAt = (node: Expression, scope: Scope, point: Point): Real | Unreadable =>
  orRefusal(() => {
    const values = point.map(([name, value]) => [name, [value]] as [string, Real[]]);
    return asNumber(evaluate(node, withValues(scope, values)), 'Give one formula, and not a list.');
  });

/** A formula that others are compared with: its value at each point where it has one. */
export type Sampled = { point: Point; value: Real }[];

/** Throws if the formula has a value nowhere. */
export function sample(node: Expression, scope: Scope, variables: Variables): Sampled {
  const all = samplePoints(variables).map((point) => ({ point, value: valueAt(node, scope, point) }));
  const found = all.filter((item): item is Sampled[0] => !(item.value instanceof Unreadable));
  if (found.length === 0) throw all[0].value;
  return found;
}

/** A point that shows two formulas to differ, with both their values. */
export interface Difference {
  point: Point;
  typed: Real | Unreadable;
  wanted: Real;
}

/** Nothing, if they are the same. Throws if they cannot be compared. */
export function differenceFrom(
  key: Sampled,
  typedAt: (point: Point) => Real | Unreadable,
  tolerance?: Tolerance,
): Difference | undefined {
  let [compared, sharp] = [0, 0];
  for (const { point, value: wanted } of key) {
    const typed = typedAt(point);
    if (typed instanceof Unreadable) {
      // √a √b is √(ab), although it has no value where both are negative.
      if (typed instanceof TooLarge || point.filter(([, { value }]) => value.s < 0n).length > 1) continue;
      return { point, typed, wanted };
    }
    const error = (typed.error ?? 0) + (wanted.error ?? 0);
    if (
      gapBetween(typed, wanted) >
      (tolerance === undefined ? error : roomIn(tolerance, wanted) + (wanted.isIrrational ? error : 0))
    )
      return { point, typed, wanted };
    compared++;
    sharp += Number(tolerance !== undefined || error <= MOST_ERROR * (sizeOf(wanted) || 1e-6));
  }
  if (compared < FEWEST_POINTS / 2)
    throw new Unreadable('That has no value for most numbers, so it cannot be checked.');
  if (sharp < compared / 2)
    throw new Unreadable('Its decimals are too rough to check it. Use exact numbers, or more digits.');
  return undefined;
}
