import { isZero, type SolvedSpline } from '../../engine/index.ts';
import type { Part } from '../part.ts';
import { remembering } from '../remember.ts';
import { formula } from './layout.ts';
import { matrix, type CellStyle } from './matrix.ts';
import { tuple, value } from './numbers.ts';
import { symbol, type Content } from './text.ts';

const rememberedLeft = remembering<Part[]>(4);

const slope = (i: number): string => symbol('p', i, "'");

/** A·P′ = b after some steps of the solve. Row i has the colour of point i, and lights its join. */
export function systemAfter(solved: SolvedSpline, step: number): Part {
  const done = solved.steps[step - 1];
  const { matrix: a, rightSide } = done ?? solved;
  const row = (i: number): CellStyle => ({ link: i, marked: i === done?.row });
  const drawLeft = (): Part[] => [
    matrix(
      a.map((line, i) => line.map((entry, j) => (Math.abs(i - j) > 1 && a.length > 6 ? '' : entry))),
      {
        name: done ? 'left side' : '$A$',
        tall: true,
        row,
        cell: (i, j) => (isZero(a[i][j]) ? { color: 'muted' } : undefined),
      },
    ),
    matrix(
      a.map((_, i) => [slope(i)]),
      { name: "$P'$", tall: true, row },
    ),
  ];
  // The left side does not depend on the points: only on how many there are, the end rows and the step.
  const left = rememberedLeft(
    [step, ...solved.matrix[0], ...solved.matrix[a.length - 1]].map(Number).join(),
    drawLeft,
  );
  return formula(...left, '=', matrix(rightSide, { name: done ? 'right side' : '$b$', tall: true, row }));
}

/** What a step did, in words. Rows are counted from 0, like the points. */
export function stepInWords(solved: SolvedSpline, step: number): Content {
  const done = solved.steps[step - 1];
  if (!done)
    return `One row for each point: ${solved.slopes.length} equations for as many slopes. Press Next to see how they are solved.`;
  const { kind, row, factor, pivot, rightSide } = done;
  if (kind === 'eliminate') {
    if (isZero(factor))
      return `Forward: row ${row} has no ${slope(row - 1)} in it, so there is nothing to clear.`;
    return [
      'Forward: subtract ',
      value(factor),
      ` × row ${row - 1} from row ${row}. That clears ${slope(row - 1)} and leaves the pivot `,
      value(pivot),
      '.',
    ];
  }
  const how = isZero(factor)
    ? `row ${row} has one unknown. Divide by `
    : ['take ', value(factor), ` × ${slope(row + 1)} from row ${row}, and divide by `];
  return [
    'Back: ',
    how,
    value(pivot),
    `. So ${slope(row)} = `,
    tuple(rightSide[row]),
    row === 0 ? '. Solved.' : '.',
  ];
}
