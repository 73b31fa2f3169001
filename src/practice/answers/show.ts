import { matrix } from '../../kit/display/matrix.ts';
import { polynomial, tuple, value } from '../../kit/display/numbers.ts';
import type { Content } from '../../kit/display/text.ts';
import { withDecimals, type Part } from '../../kit/part.ts';
import type { Shape } from './read.ts';
import type { Grid, Terms } from './value.ts';

const exactlyIfPossible = (shown: Part, grid: Grid): Content =>
  grid.flat().some(({ isIrrational }) => isIrrational) ? ['about ', withDecimals(shown)] : shown;

export function showGrid(grid: Grid, isOff: (i: number, j: number) => boolean = () => false): Content {
  const rows = grid.map((row) => row.map((entry) => entry.value));
  if (rows.length === 1)
    return exactlyIfPossible(rows[0].length === 1 ? value(rows[0][0]) : tuple(rows[0]), grid);
  const shown = matrix(rows, {
    name: '',
    tall: rows.flat().some(({ d }) => d !== 1n),
    cell: (i, j) => (isOff(i, j) ? { marked: true, color: 'bad' } : undefined),
  });
  return exactlyIfPossible(shown, grid);
}

export const showPolynomial = (terms: Terms, variable: string): Content =>
  exactlyIfPossible(
    polynomial(
      terms.map((term) => term.value),
      variable,
    ),
    [terms],
  );

/** How to type an answer of this shape. */
export function howToType([rows, columns]: Shape): string {
  if (rows > 1) return `${rows} rows of ${columns}, with spaces between entries and a semicolon between rows`;
  return columns === 1
    ? 'one number, like 3/4 or 0.75'
    : `${columns} numbers, like (${['1', '3/4', '−2', '0'].slice(0, columns).join(', ')}${columns > 4 ? ', …' : ''})`;
}
