// Judges a formula: term by term if it and its key are polynomials in one variable, and otherwise by its values.
import { exact, isZero } from '../../engine/index.ts';
import { say } from '../../kit/display/numbers.ts';
import type { Content } from '../../kit/display/text.ts';
import { gapBetween } from './compare.ts';
import { NO_NAMES, type Scope } from './evaluate.ts';
import type { Expression } from './expression.ts';
import { judgeTerms, unlessUnreadable, type Judged, type Key } from './judge-grid.ts';
import { orRefusal, Unreadable } from './limits.ts';
import { readFormula, termsOf } from './read.ts';
import { sizeOf, times, whole, type Real } from './real.ts';
import { differenceFrom, sample, valueAt, type Difference, type Point, type Variables } from './samples.ts';
import { showFormula, showName } from './show-formula.ts';
import type { Terms } from './value.ts';

export interface FormulaKey extends Key<Expression> {
  variables: Variables;
  scope: Scope;
  /** A wrong answer that is no polynomial gets a note, because a polynomial was asked for. */
  asksForPolynomial?: boolean;
}

/** Its coefficients, if it is a polynomial in the only variable. */
export function termsIfAny(node: Expression, variables: Variables, scope = NO_NAMES): Terms | undefined {
  const [variable, ...others] = Object.keys(variables);
  const terms = others.length === 0 ? orRefusal(() => termsOf(node, variable, scope)) : undefined;
  return terms instanceof Unreadable ? undefined : terms;
}

const EASY_NUMBERS = [2, 3, 1, 0.5, 4, -2, -1, -0.5, 10];

/** The same difference at numbers that a student can try by hand, if it shows there. */
function plainer(
  found: Difference,
  typed: Expression,
  { wanted: key, scope, variables }: FormulaKey,
): Difference {
  for (const start of EASY_NUMBERS.keys()) {
    const numbers = found.point.map((_, i) => EASY_NUMBERS[(start + i) % EASY_NUMBERS.length]);
    const isInRange = Object.values(variables).every(
      (range, i) =>
        !range || (range === 'whole' ? numbers[i] >= 1 : numbers[i] > range[0] && numbers[i] < range[1]),
    );
    const point: Point = found.point.map(([name], i) => [name, { value: exact(numbers[i]), isSample: true }]);
    const [own, wanted] = [valueAt(typed, NO_NAMES, point), valueAt(key, scope, point)];
    if (!isInRange || own instanceof Unreadable || wanted instanceof Unreadable) continue;
    if (gapBetween(own, wanted) > 0.05 * sizeOf(wanted) + (own.error ?? 0))
      return { point, typed: own, wanted };
  }
  return found;
}

function saidOf({ point, typed, wanted }: Difference): Content {
  const place = point.map(([name, { value }], i) => [
    i > 0 && ' and ',
    showName(name),
    ` = ${say(value.valueOf(), 3)}`,
  ]);
  if (typed instanceof Unreadable)
    return ['It has no value at ', place, ', and the right formula has one there.'];
  return ['For example, its value at ', place, ` is too ${typed.value.gt(wanted.value) ? 'high' : 'low'}.`];
}

function judgeByValues(typed: Expression, key: FormulaKey): Judged {
  const { variables, scope, tolerance } = key;
  const reading = showFormula(typed);
  // What has a value nowhere, such as 1/0, gets the reason as a note.
  sample(typed, NO_NAMES, variables);
  const typedAt = (point: Point, factor = whole(1)): Real | Unreadable => {
    const value = valueAt(typed, NO_NAMES, point);
    return value instanceof Unreadable ? value : orRefusal(() => times(value, factor));
  };
  const values = sample(key.wanted, scope, variables);
  const found = differenceFrom(values, typedAt, tolerance);
  if (!found) return { state: 'right', reading };

  const mistake = key.mistakes.findIndex(
    (node) => !orRefusal(() => differenceFrom(sample(node, scope, variables), typedAt, tolerance)),
  );
  if (mistake >= 0) return { state: 'wrong', mistake, reading };
  const own = found.typed instanceof Unreadable ? whole(0) : found.typed;
  if (!isZero(own.value) && !isZero(found.wanted.value)) {
    const factor = { value: found.wanted.value.div(own.value), isSample: true };
    const help =
      Math.abs(factor.value.valueOf() + 1) < 1e-9
        ? 'The sign is reversed.'
        : 'Only a constant factor is off.';
    if (!orRefusal(() => differenceFrom(values, (point) => typedAt(point, factor), '1e-7%')))
      return { state: 'wrong', reading, message: help };
  }
  return { state: 'wrong', reading, message: saidOf(plainer(found, typed, key)) };
}

export function judgeFormula(text: string, key: FormulaKey): Judged {
  const { variables, scope } = key;
  const [variable] = Object.keys(variables);
  const [wanted, ...mistakes] = [key.wanted, ...key.mistakes].map((node) =>
    termsIfAny(node, variables, scope),
  );
  return unlessUnreadable(text, (spelling) => {
    const typed = readFormula(spelling, Object.keys(variables));
    const terms = wanted && termsIfAny(typed, variables);
    if (terms && mistakes.every((named) => named !== undefined))
      return judgeTerms(terms, { ...key, wanted, mistakes }, variable);
    const judged = orRefusal(() => judgeByValues(typed, key));
    const isKnown =
      !(judged instanceof Unreadable) && (judged.state === 'right' || judged.mistake !== undefined);
    // This throws the reason why it is no polynomial.
    if (key.asksForPolynomial && !isKnown) termsOf(typed, variable);
    if (judged instanceof Unreadable) throw judged;
    return judged;
  });
}
