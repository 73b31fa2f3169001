// The place to type an answer: one line, and for a matrix a grid of cells as well.
import { range } from 'd3-array';
import { spoken, words, type Text } from '../../kit/display/text.ts';
import { h, type Child, type Part } from '../../kit/part.ts';
import type { Shape } from './read.ts';
import { howToType } from './show.ts';

const TYPING = { type: 'text', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };

export const answerLine = (name: string, label: Child, help: string): Part =>
  h(
    'label',
    { class: 'blank' },
    h('span', {}, label),
    h('input', { ...TYPING, name, enterkeyhint: 'go' }),
    h('small', {}, help),
  );

/** The line always holds the answer, and is what is stored. The cells only edit it. */
export function answerBlank(name: string, label: Text, shape: Shape, after = ''): Part {
  const [rows, columns] = shape;
  if (rows === 1) return answerLine(name, [words(label), after], howToType(shape));
  const cells = range(rows * columns).map((k) =>
    h('input', {
      ...TYPING,
      'aria-label': `${spoken(label)}, row ${Math.floor(k / columns) + 1}, column ${(k % columns) + 1}`,
    }),
  );
  return h(
    'div',
    { class: 'matrix-blank', 'data-columns': columns, 'data-key': `${name} ${shape}` },
    h(
      'div',
      { class: 'blank' },
      h('span', {}, words(label), after),
      h('div', { class: 'cells', style: `--columns:${columns}` }, cells),
    ),
    h(
      'details',
      {},
      h('summary', {}, 'Type it on one line'),
      answerLine(name, [words(label), after], howToType(shape)),
    ),
  );
}
