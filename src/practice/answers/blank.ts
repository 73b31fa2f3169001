// The place to type an answer: one line, and for a matrix a grid of cells as well.
import { range } from 'd3-array';
import { spoken, words, type Text } from '../../kit/display/text.ts';
import { h, type Child, type Part } from '../../kit/part.ts';
import type { Shape } from './read.ts';
import { howToType } from './show.ts';
import { isShape, type Asked } from './wanted.ts';

const TYPING = { type: 'text', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };

/** A `rule` says how close the answer must be. */
const answerLine = (name: string, label: Child, help: string, rule = ''): Part =>
  h(
    'label',
    { class: 'blank' },
    h('span', {}, label),
    h('input', { ...TYPING, name, enterkeyhint: 'go' }),
    h('small', {}, help),
    rule && h('small', { class: 'rule' }, rule),
  );

/** The line always holds the answer, and is what is stored. The cells only edit it. */
export function answerBlank(name: string, label: Text, shape: Shape, after = '', rule = ''): Part {
  const [rows, columns] = shape;
  const line = answerLine(name, [words(label), after], howToType(shape), rows === 1 ? rule : '');
  if (rows === 1) return line;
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
      rule && h('small', { class: 'rule' }, rule),
    ),
    h('details', {}, h('summary', {}, 'Type it on one line'), line),
  );
}

/** The place for any typed answer, which says how to type it and how close it must be. */
export function blankFor(name: string, label: string, { wanted, tolerance }: Asked): Part {
  const rule =
    tolerance === undefined || parseFloat(String(tolerance)) === 0
      ? ''
      : `It must be right to within ${tolerance}.`;
  if (isShape(wanted)) return answerBlank(name, label, wanted, '', rule);
  if (typeof wanted === 'string')
    return answerLine(name, label, `a polynomial in ${wanted}, like 2${wanted}^2\u00a0+\u00a01/3`, rule);
  const names = Object.keys(wanted.variables);
  const example = `2${names[0]}^2/(1\u00a0+\u00a0${names.at(-1)})`;
  return answerLine(
    name,
    label,
    `a formula in ${new Intl.ListFormat('en-GB').format(names)}, like ${example}`,
    rule,
  );
}
