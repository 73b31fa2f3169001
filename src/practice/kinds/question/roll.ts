// Calls `vary` for the variables of each variant.
import { PropError } from '../../../kit/fields.ts';
import { Dice } from '../../drills/problem.ts';
import type { Values } from '../../kind.ts';
import { isObject } from '../../progress/record.ts';
import { inVariant, written } from '../../variables.ts';

export type Vary = (dice: Dice) => Values | false | undefined;

/** `vary` is called up to so many times for each variant that is wanted, to find different ones. */
const TRIES = 20;

const hasNoValue = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(hasNoValue)
    : value === undefined || (typeof value === 'number' && !Number.isFinite(value));

/** A drill's dice take any numbers, and must go on giving what they gave. */
class CheckedDice extends Dice {
  override between(least: number, most: number): number {
    if (![least, most].every(Number.isInteger) || least > most)
      throw new RangeError(
        `dice.between takes two whole numbers, the smaller first, but has ${least} and ${most}. For tenths, write dice.between(1, 9) / 10`,
      );
    return super.between(least, most);
  }
}

function rollOnce(vary: Vary, seed: number, variant: number): Values | undefined {
  let values: unknown;
  try {
    values = vary(new CheckedDice(seed));
  } catch (error) {
    throw new PropError(
      `vary fails while it makes variant ${variant + 1}: ${error instanceof Error ? error.message : error}.`,
    );
  }
  if (!values) return undefined;
  if (!isObject(values) || values instanceof Promise)
    throw new PropError(
      'vary must give the variables by name, as in vary={(dice) => ({ a: dice.between(2, 9) })}.',
    );
  const [name] = Object.entries(values).find(([, value]) => hasNoValue(value)) ?? [];
  if (name)
    throw new PropError(
      `${inVariant(variant, values)}${name} has no value. Perhaps vary divides by zero. To leave those numbers out, let vary return nothing.`,
    );
  return values;
}

/** Up to `most` variants, all different. A printed seed must keep its numbers, so this order never changes. */
export function rollVariants(vary: Vary, most: number, firstSeed: number): Values[] {
  const variants = new Map<string, Values>();
  for (let i = 0; i < TRIES * most && variants.size < most; i++) {
    const values = rollOnce(vary, firstSeed + i, variants.size);
    if (!values || variants.has(written(values))) continue;
    if (written(rollOnce(vary, firstSeed + i, variants.size)) !== written(values))
      throw new PropError(
        'vary gives other numbers each time, so marking would not match the page. Take every number from dice, and none from Math.random or the date.',
      );
    variants.set(written(values), values);
  }
  if (variants.size === 0)
    throw new PropError(
      'vary never gives any variables. Add return, or put brackets round the braces: vary={(dice) => ({ a: dice.between(2, 9) })}.',
    );
  return [...variants.values()];
}
