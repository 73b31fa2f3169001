// Any value, printed in any accepted form, is right. A different value in the same form is not.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeAgainst } from '../../src/practice/answers/judge.ts';

const r = String.raw;
const fraction = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 12 }));
const sign = (n) => (n < 0 ? '-' : '');
const plain = ([n, d]) => `${n}/${d}`;

/** Forms of n/d that hold no space, so they can stand anywhere. */
const NUMBERS = [
  plain,
  ([n, d]) => `${3 * n}/${3 * d}`.replace('-', '−'),
  ([n, d]) => r`${sign(n)}\frac{${Math.abs(n)}}{${d}}`,
  ([n, d]) => `${sign(n)}sqrt(${n * n}/${d * d})`,
  ([n, d]) => `${sign(n)}√${n * n}/${d}`,
  ([n, d]) => `${n}*${d}^-1`,
  ([n, d]) => `${n}/${d ** 3}^(1/3)`,
  ([n, d]) => `${2 * n}cos(pi/3)/${d}`,
  ([n, d]) => `${n}π/(${d}π)`,
  ([n, d]) => (n / d).toPrecision(7),
  ([n, d]) => (n / d).toExponential(6),
];
const ALONE = [
  ...NUMBERS,
  ([n, d]) => `${sign(n)}${Math.floor(Math.abs(n) / d)} ${Math.abs(n) % d}/${d}`,
  ([n, d]) => (n / d).toFixed(7).replace('.', ','),
  (value) => `x = ${plain(value)} units`,
];
const VECTORS = [
  (cells) => `(${cells.join(', ')})`,
  (cells) => cells.join(','),
  (cells) => `[${cells.join(' ')}]`,
  (cells) => `[${cells.join('; ')}]`,
  (cells) => `<${cells.join(',')}>`,
  (cells) => `(${cells.join(', ')})^T`,
  (cells) => `1/4(${cells.map((cell) => `4*(${cell})`).join(',')})`,
  (cells) => `(${cells.map((cell) => `(${cell})*5`).join(', ')})/5`,
  (cells) =>
    cells
      .map((cell, i) => `${'xyz'[i]}=${cell}`)
      .reverse()
      .join(', '),
  (cells) => r`\begin{pmatrix}${cells.join(r` \\ `)}\end{pmatrix}`,
];
const columnsOf = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const MATRICES = [
  (rows) => `[${rows.map((row) => row.join(' ')).join('; ')}]`,
  (rows) => `[${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]`,
  (rows) => rows.map((row) => row.join('\t')).join('\n'),
  (rows) =>
    `[${columnsOf(rows)
      .map((column) => column.join(', '))
      .join('; ')}]^T`,
  (rows) =>
    columnsOf(rows)
      .map((column) => `(${column.join(',')})`)
      .join(','),
  (rows) => r`\begin{bmatrix} ${rows.map((row) => row.join(' & ')).join(r` \\ `)} \end{bmatrix}`,
];
const POLYNOMIALS = [
  (cells) => cells.map((cell, i) => `(${cell})t^${cells.length - 1 - i}`).join(' + '),
  (cells) => cells.reduce((sum, cell) => `(${sum})t + ${cell}`),
  (cells) =>
    `y(t) = ${cells
      .map((cell, i) => `T**${cells.length - 1 - i}*(${cell})`)
      .reverse()
      .join('+')}`,
];

const halves = (cells) => [cells.slice(0, 3), cells.slice(3)];

test.each([
  ['number', [1, 1], ALONE, [([cell]) => cell]],
  ['vector', [2, 3], NUMBERS, VECTORS],
  ['matrix', [6, 6], NUMBERS, MATRICES.map((form) => (cells) => form(halves(cells)))],
  ['polynomial', [2, 4], NUMBERS, POLYNOMIALS, 't'],
])('any %s', async (_, [minLength, maxLength], numbers, layouts, variable) => {
  const entries = fc.array(fc.tuple(fraction, fc.constantFrom(...numbers)), { minLength, maxLength });
  const holds = (chosen, layout, place, shift) => {
    const value = layouts[0](chosen.map(([number]) => plain(number)));
    const stateOf = (change) => {
      const typed = layout(
        chosen.map(([[n, d], print], i) => print([n + (i === place % chosen.length ? change : 0), d])),
      );
      return `${typed} is ${judgeAgainst(typed, { value, variable }).state}`;
    };
    expect(stateOf(0)).toMatch(/ is right$/);
    expect(stateOf(shift)).toMatch(/ is wrong$/);
  };
  const shifts = fc.constantFrom(-7, -2, 2, 3);
  await fc.assert(fc.property(entries, fc.constantFrom(...layouts), fc.nat(), shifts, holds), {
    seed: 10,
    numRuns: 1000,
  });
});
