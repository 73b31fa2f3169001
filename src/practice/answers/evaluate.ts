// Works out an expression, with a value for each of its names.
import { FLOAT_ERROR, gapBetween, lastPlace } from './compare.ts';
import type { Expression } from './expression.ts';
import { inOrder } from './labels.ts';
import { orRefusal, refuse, Unreadable } from './limits.ts';
import { FUNCTIONS, sizeOf, whole, type Real } from './real.ts';
import {
  asNumber,
  entriesOf,
  isTable,
  listOf,
  powerOf,
  productOf,
  quotientOf,
  rowsOf,
  sumOf,
  transposed,
  type Value,
} from './value.ts';

export interface Scope {
  values: ReadonlyMap<string, Value>;
  /** The letter of a polynomial, for messages. */
  variable?: string;
  /** The earlier parts that are formulas. */
  formulas?: ReadonlyMap<string, { expression: Expression; variables: string[]; scope: Scope }>;
  /** Works out what only an author may write, such as a product of matrices. Anything else gives nothing. */
  extension?(node: Expression, scope: Scope, sides: Value[]): Value | undefined;
}

export const NO_NAMES: Scope = { values: new Map() };

export const withValues = (scope: Scope, more: Iterable<readonly [string, Value]>): Scope => ({
  ...scope,
  values: new Map([...scope.values, ...more]),
});

/** The scope in which an expression comes out as the coefficients of a polynomial. */
export const asPolynomial = (scope: Scope, variable: string): Scope => ({
  ...withValues(scope, [[variable, [whole(1), whole(0)]]]),
  variable,
});

/** Whether two sides of an "=" are equal, or one is the other rounded, by no more than 5%. */
function areAlike(earlier: Real, later: Real): boolean {
  const gap = gapBetween(earlier, later);
  const mayBeRounded =
    later.isDecimal || later.value.d === 1n ? later : earlier.isDecimal ? earlier : undefined;
  const room =
    (earlier.error ?? 0) +
    (later.digits ? 0 : (later.error ?? 0)) +
    (mayBeRounded?.digits ? lastPlace(mayBeRounded.value, mayBeRounded.digits).valueOf() : 0);
  return gap <= FLOAT_ERROR * sizeOf(earlier) || (gap < room && gap <= 0.05 * sizeOf(earlier));
}

function workedOut({ earlier, last, axes }: Expression & { type: 'working' }, scope: Scope): Value {
  const result = evaluate(last, scope);
  const steps = earlier
    .map((side) => orRefusal(() => evaluate(side, scope)))
    .filter((step): step is Value => !(step instanceof Unreadable));
  const wanted = entriesOf(result);
  const agrees = (step: Real[]): boolean =>
    step.length === wanted.length && step.every((entry, i) => areAlike(entry, wanted[i]));
  if (!steps.map(entriesOf).every(agrees)) refuse('The two sides of the “=” differ. Give only the answer.');
  // In "23/28 ≈ 0.82", the rounding is only a remark.
  const value =
    [...steps, result].findLast((side) => !entriesOf(side).some(({ isDecimal }) => isDecimal)) ?? result;
  const isNamed = axes && isTable(value) && value.rows.length === 1 && axes.length === value.rows[0].length;
  return isNamed ? { ...value, rows: [[...inOrder(value.rows[0], axes)]] } : value;
}

export function evaluate(node: Expression, scope: Scope): Value {
  const inside =
    'left' in node ? [node.left, node.right] : 'of' in node ? [node.of] : 'items' in node ? node.items : [];
  const sides = inside.map((side) => evaluate(side, scope));
  const [a, b] = sides;
  const extended = scope.extension?.(node, scope, sides);
  if (extended) return extended;
  switch (node.type) {
    case 'constant':
      return node.value;
    case 'name':
      return scope.values.get(node.name) ?? refuse(`“${node.name}” has no value here.`);
    case 'sum':
      return sumOf(a, b);
    case 'beside':
      return isTable(a) && isTable(b) ? listOf(sides) : productOf(a, b);
    case 'product':
      return productOf(a, b);
    case 'quotient':
      return quotientOf(a, b, scope.variable);
    case 'power':
      return powerOf(a, b);
    case 'index':
      return refuse('Only a point or a matrix has entries to pick.');
    case 'negative':
      return productOf(a, [whole(-1)]);
    case 'transpose':
      return isTable(a) ? transposed(a) : refuse('Only a vector or a matrix can be transposed.');
    case 'call':
      return [
        (FUNCTIONS.get(node.name) as (x: Real) => Real)(asNumber(a, `“${node.name}” takes one number here.`)),
      ];
    case 'bracket': {
      if (!isTable(a)) return a;
      // [[1, 2], [3, 4]] is a matrix, as in code.
      const isSquare = node.open === '[';
      return { rows: a.rows, isPoints: a.isPoints && !(isSquare && a.isSquare), isSquare };
    }
    case 'spaced row':
      // In "1/3 [1 2]" the space parts nothing.
      return sides.length === 2 && !isTable(a) && isTable(b) ? productOf(a, b) : listOf(sides);
    case 'row':
      return listOf(sides);
    case 'rows':
      return rowsOf(sides);
    case 'working':
      return workedOut(node, scope);
  }
}
