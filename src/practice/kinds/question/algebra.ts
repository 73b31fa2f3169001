// What a part's value may do beyond a student's answer: pick entries, multiply matrices, and use earlier formulas.
import { gaussJordan, transpose } from '../../../engine/index.ts';
import { evaluate, withValues, type Scope } from '../../answers/evaluate.ts';
import type { Expression } from '../../answers/expression.ts';
import { refuse } from '../../answers/limits.ts';
import { termsOf } from '../../answers/read.ts';
import { inverse, plus, power, times, whole, type Real } from '../../answers/real.ts';
import { asNumber, isTable, productOf, sumOf, type Table, type Value } from '../../answers/value.ts';

const dot = (a: Real[], b: Real[]): Real => a.map((entry, i) => times(entry, b[i])).reduce(plus);

/** A point is a row or a column, whichever fits. Two points give their dot product. */
function matrixProduct({ rows: left }: Table, { rows: right }: Table): Value {
  const width = left[0].length;
  if (right.length === 1 && right[0].length === width) {
    const entries = left.map((row) => dot(row, right[0]));
    return entries.length === 1 ? entries : { rows: [entries] };
  }
  if (right.length !== width)
    refuse(`A ${left.length} × ${width} matrix cannot multiply a ${right.length} × ${right[0].length} one.`);
  const rows = left.map((row) => transpose(right).map((column) => dot(row, column)));
  return rows.flat().length === 1 ? rows[0] : { rows };
}

function matrixPower(base: Table, { value }: Real): Value {
  const { rows } = base;
  if (rows.length !== rows[0].length || value.d !== 1n || value.n === 0n || value.n > 24n)
    refuse('Only a square matrix has powers, and they are whole numbers up to 24 other than 0.');
  let factor = base;
  if (value.s < 0n) {
    const inverted = gaussJordan(rows.map((row) => row.map((entry) => entry.value))).inverse;
    const isIrrational = rows.flat().some((entry) => entry.isIrrational);
    if (!inverted) refuse('That matrix is singular, so it has no inverse.');
    factor = { rows: inverted.map((row) => row.map((entry) => ({ value: entry, isIrrational }))) };
  }
  return new Array<Value>(Number(value.n))
    .fill(factor)
    .reduce((a, b) => matrixProduct(a as Table, b as Table));
}

/** An entry of a point or a column, or a row of a matrix, counted from 0. */
function entryOf({ rows }: Table, { value }: Real): Value {
  const items = rows.length === 1 ? rows[0].map((entry) => [entry]) : rows;
  const item =
    items[value.valueOf()] ??
    refuse(`There is no entry [${value.toFraction()}]. They count from 0 to ${items.length - 1}.`);
  return item.length === 1 ? item : { rows: [item] };
}

/** f, f(1) or f′(1), for an earlier part f that is a formula. */
function applied(
  { name, primes = 0, inputs }: Expression & { type: 'name' },
  outer: Scope,
): Value | undefined {
  const formula = outer.formulas?.get(name);
  if (!formula) return undefined;
  const { expression, variables, scope } = formula;
  const inside = inputs?.type === 'bracket' ? inputs.of : undefined;
  const given = inside
    ? ('items' in inside ? inside.items : [inside]).map((item) => evaluate(item, outer))
    : variables.map((variable) => outer.values.get(variable));
  if (given.length !== variables.length || given.includes(undefined))
    refuse(
      `“${name}” is a formula. Give it a value for each variable, as in ${name}(${variables.map(() => 1)}).`,
    );
  const values = given as Value[];
  if (primes === 0)
    return evaluate(
      expression,
      withValues(
        scope,
        variables.map((variable, i) => [variable, values[i]]),
      ),
    );
  if (variables.length > 1) refuse('Only a polynomial in one variable can be differentiated here.');
  let terms = termsOf(expression, variables[0], scope);
  for (let order = 0; order < primes; order++)
    terms = terms.slice(0, -1).map((term, i, kept) => times(term, whole(kept.length - i)));
  return terms.reduce<Value>((sum, term) => sumOf(productOf(sum, values[0]), [term]), [whole(0)]);
}

export function authorsAlgebra(node: Expression, scope: Scope, [a, b]: Value[]): Value | undefined {
  if (node.type === 'name') return applied(node, scope);
  if (!a || !isTable(a)) return undefined;
  if (node.type === 'index')
    return entryOf(a, asNumber(b, 'An entry is picked by one number, as in A[0][1].'));
  if (node.type === 'call' && node.name === 'abs')
    return [power(dot(a.rows.flat(), a.rows.flat()), inverse(whole(2)))];
  if (node.type === 'power') return matrixPower(a, asNumber(b, 'A power must be a number.'));
  return (node.type === 'product' || node.type === 'beside') && isTable(b) ? matrixProduct(a, b) : undefined;
}
