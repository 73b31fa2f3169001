import {
  conditionMatrix,
  gaussJordan,
  HERMITE_CONDITIONS,
  identity,
  inverseInLayout,
  type RowOperation,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  formula,
  matrix,
  note,
  row,
  say,
  split,
  spokenContent,
  stage,
  type Entry,
  type Part,
} from 'splinebook/kit';

const SIZE = 4;

interface Halves {
  left: Entry[][];
  right: Entry[][];
}

/** Rows and columns are counted from 1. */
function operationInWords({ kind, row: target, other, factor, column }: RowOperation): string {
  if (kind === 'swap')
    return `Swap rows ${target + 1} and ${other + 1}, because column ${column + 1} has a 0 where its pivot should be.`;
  if (kind === 'scale') return `Multiply row ${target + 1} by ${say(factor)}, to make its pivot 1.`;
  const multiple = `${factor.abs().equals(1) ? '' : `${say(factor.abs())} × `}row ${other + 1}`;
  const action = factor.s < 0n ? `Subtract ${multiple} from` : `Add ${multiple} to`;
  return `${action} row ${target + 1}, to put a 0 in column ${column + 1}.`;
}

export default defineFigure({
  title: 'Inverting the matrix of conditions',
  fields: {
    step: field.integer(0, { min: 0, max: SIZE * SIZE }, 'How many row operations are done.'),
  },
  draw({ state, ui, layout }) {
    const conditions = inverseInLayout(conditionMatrix(HERMITE_CONDITIONS), layout, true);
    const { steps, determinant } = gaussJordan(conditions);
    const step = Math.min(state.step, steps.length);
    const done: RowOperation | undefined = steps[step - 1];
    const letter = layout === 'ascending' ? 'B' : 'M';
    const tall = steps.some(({ left, right }) => [...left, ...right].flat().some(({ d }) => d !== 1n));

    const augmented = ({ left, right }: Halves, name: string, marked: readonly number[] = []): Part =>
      formula(
        matrix(
          left.map((entries, i) => [...entries, ...right[i]]),
          {
            name,
            divider: SIZE,
            tall,
            row: (i) => ({ marked: marked.includes(i) }),
          },
        ),
      );
    const first = { left: conditions, right: identity(SIZE) };
    const goal = { left: identity(SIZE), right: conditions.map((entries) => entries.map(() => '?')) };
    const isLast = step === steps.length;
    const pair = done
      ? [
          augmented(steps[step - 2] ?? first, 'Before', [done.row, done.other]),
          augmented(
            done,
            isLast ? `After: [ $I$ | $${letter}$ ]` : 'After',
            done.kind === 'swap' ? [done.row, done.other] : [done.row],
          ),
        ]
      : [
          augmented(first, `Start: [ $${letter}^{-1}$ | $I$ ]`),
          augmented(goal, `Goal: [ $I$ | $${letter}$ ]`),
        ];

    const sentence = done
      ? operationInWords(done) +
        (isLast ? ` Done: the right half is $${letter}$. The determinant is ${say(determinant)}.` : '')
      : 'The conditions are on the left and the identity is on the right. Press Next to start.';
    return {
      body: [
        stage(split(pair[0], pair[1], 0.5)),
        row(ui.stepper('step', steps.length)),
        note(sentence, { lines: 3 }),
        row(ui.layout()),
      ],
      description: `Gauss–Jordan elimination, step ${step} of ${steps.length}. ${spokenContent(sentence)}`,
    };
  },
});
