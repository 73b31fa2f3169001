// What the names in a part's value stand for: the variables, and the earlier parts.
import { Fraction } from '../../../engine/index.ts';
import { NO_NAMES, withValues, type Scope } from '../../answers/evaluate.ts';
import { gridOfGiven } from '../../answers/floats.ts';
import type { Given } from '../../answers/given.ts';
import { variablesOf } from '../../answers/judge.ts';
import { readAuthors, readReference } from '../../answers/read.ts';
import type { Expression } from '../../answers/expression.ts';
import type { Grid, Value } from '../../answers/value.ts';
import { asReference, type Asked } from '../../answers/wanted.ts';
import { authorsAlgebra } from './algebra.ts';
import { isTyped, type PartSpec, type StoredValue, type VariantKey } from './spec.ts';

export const stored = (value: Given): StoredValue =>
  Array.isArray(value)
    ? value.map(stored)
    : value instanceof Fraction
      ? value.toFraction()
      : (value as number);

const restored = (value: StoredValue): unknown =>
  Array.isArray(value) ? value.map(restored) : typeof value === 'string' ? new Fraction(value) : value;

/** A number that is given, or that a student carries on with, counts as exact however it was typed. */
function asGiven(grid: Grid): Value {
  const rows = grid.map((row) =>
    row.map(({ value, isDecimal, isIrrational }) => ({ value, isDecimal, isIrrational })),
  );
  return rows.flat().length === 1 ? rows[0] : { rows };
}

export const scopeOf = (given: VariantKey['given']): Scope =>
  withValues(
    { ...NO_NAMES, extension: authorsAlgebra },
    Object.entries(given).map(([name, value]) => [name, asGiven(gridOfGiven(restored(value) as Given))]),
  );

export const withGrid = (scope: Scope, name: string, grid: Grid): Scope =>
  withValues(scope, [[name, asGiven(grid)]]);

/** `inner` has the names that the formula itself uses. */
export const withFormula = (
  scope: Scope,
  name: string,
  expression: Expression,
  variables: string[],
  inner: Scope,
): Scope => ({
  ...scope,
  formulas: new Map(scope.formulas).set(name, { expression, variables, scope: inner }),
});

/** The variables of a part that is a formula. Any other part has none. */
export const variableNames = ({ wanted }: Asked): string[] =>
  Object.keys(variablesOf(asReference(wanted)) ?? {});

/** The scope with one more part, whose answer is `value` worked out in that scope. */
export function withPart(scope: Scope, part: PartSpec, value: string): Scope {
  if (!isTyped(part)) return scope;
  const variables = variableNames(part);
  return variables.length > 0
    ? withFormula(scope, part.name, readAuthors(value, scope, variables), variables, scope)
    : withGrid(scope, part.name, readReference(value, scope));
}

/** The scope of each part when all before it are right, and then the scope with every part. */
export function rightScopes(parts: readonly PartSpec[], key: VariantKey): Scope[] {
  const scopes = [scopeOf(key.given)];
  parts.forEach((part, i) => scopes.push(withPart(scopes[i], part, key.parts[i].value)));
  return scopes;
}
