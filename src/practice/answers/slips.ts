// Mistakes that any answer can have, each as the answer that it leads to.
import {
  addPolynomials,
  exact,
  multiplyPolynomials,
  transpose,
  trimPolynomial,
  type Fraction,
} from '../../engine/index.ts';
import { asGrid } from './read.ts';
import type { Grid, Terms } from './value.ts';

export type Slip = [Grid, string];

const scaled = (wanted: Grid, factor: Fraction): Grid =>
  wanted.map((row) => row.map((entry) => ({ ...entry, value: entry.value.mul(factor) })));

export function scaleSlips(wanted: Grid): Slip[] {
  const factors = wanted.flat().length > 1 ? [3, 2, 6] : [3];
  return [
    [scaled(wanted, exact(-1)), 'The sign is reversed. Check which way round you subtracted.'],
    ...factors.flatMap((factor): Slip[] => [
      [
        scaled(wanted, exact(factor).inverse()),
        `A factor ${factor} is missing: yours is ${factor} times too small.`,
      ],
      [scaled(wanted, exact(factor)), `A factor 1/${factor} is missing: yours is ${factor} times too large.`],
    ]),
  ];
}

export function orderSlips(wanted: Grid): Slip[] {
  const mirrored = wanted.map((row) => row.toReversed());
  if (wanted.length === 1) return [[mirrored, 'The entries are swapped: they are in reverse order.']];
  return [
    [
      transpose(wanted),
      'That is the transposed matrix: its rows and columns are exchanged. Check which layout is asked for.',
    ],
    [wanted.toReversed(), 'The ends are swapped: the rows are in reverse order.'],
    [mirrored, 'The columns are in reverse order. Check the order of the powers, or of the ends.'],
    [
      transpose(wanted).reverse(),
      'That is transposed, with the powers ascending. Check which layout is asked for.',
    ],
  ];
}

export function polynomialSlips(wanted: Terms, variable: string): Slip[] {
  const coefficients = wanted.map(({ value }) => value);
  // p(1 − t), by Horner's rule.
  const reflected = coefficients.reduce<Fraction[]>(
    (sum, next) => addPolynomials(multiplyPolynomials(sum, [-1, 1]), [next]),
    [exact(0)],
  );
  return [
    [
      asGrid([trimPolynomial(reflected)]),
      `The ends are swapped: yours is the answer with $1 - ${variable}$ in place of $${variable}$.`,
    ],
    [
      asGrid([trimPolynomial(coefficients.toReversed())]),
      'The coefficients are in reverse order. Check which power comes first.',
    ],
  ];
}
