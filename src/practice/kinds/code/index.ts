// <CodeCell>: JavaScript to write and run.
import { parse } from 'acorn';
import { field, PropError } from '../../../kit/fields.ts';
import { h } from '../../../kit/part.ts';
import { defineKind } from '../../kind.ts';
import type { CodeSpec } from './cell.ts';
import { decimal } from './compare.ts';
import { judge } from './judge.ts';

const JAVASCRIPT = /^([cm]?js|jsx|javascript)$/i;
/** A block that is marked so may still hold plain JavaScript. */
const UNSURE = /^(tsx?|typescript|te?xt|plain(text)?)$/i;

function isJavaScript(code: string): boolean {
  try {
    return Boolean(parse(code, { ecmaVersion: 'latest' }));
  } catch {
    return false;
  }
}

export const CodeCell = defineKind<CodeSpec, { task: string; borrow: boolean }>({
  folder: 'code',
  async props({ tasks }) {
    const signatures = Object.fromEntries((await tasks.all()).map(([name, task]) => [name, task.signature]));
    return {
      task: field.choice<string>(
        'free',
        { free: 'Any code', ...signatures },
        'The function to write, and to compare with the engine.',
      ),
      borrow: field.toggle(
        false,
        'Lets a student who is stuck use the engine’s version in later cells and figures.',
      ),
    };
  },
  takesCode: true,
  uses: (prop) => [`tasks/${prop('task')}`, ...(prop('borrow') ? [`lent/${prop('task')}`] : [])],
  isUnmarked: (prop) => (prop('task') ?? 'free') === 'free',
  async read({ props: { task, borrow }, code = '', language = 'js' }, { tasks }) {
    if (!JAVASCRIPT.test(language) && !(UNSURE.test(language) && isJavaScript(code)))
      throw new PropError(
        `a cell runs JavaScript only, but its code block is marked "${language}". Write it in JavaScript and mark it js, or ask in an <Exercise>.`,
      );
    // A browser drops a line break at the start of a text area.
    const starter = code.replace(/^\n+/, '');
    if (task === 'free') return { starter };
    const loaded = await tasks.load(task);
    if (!('reference' in loaded)) return { starter, task };
    const { signature, hasVectors, tolerance } = loaded;
    return { starter, task, signature, hasVectors, tolerance, borrowable: borrow ? task : undefined };
  },
  seal: (spec) => ({ ...spec, task: undefined, isSealed: true }),
  view({ starter, borrowable, tolerance }, { number }) {
    const area = {
      name: 'code',
      'aria-label': `Code for exercise ${number}`,
      rows: starter.split('\n').length + 1,
      autocapitalize: 'off',
      spellcheck: 'false',
    };
    const borrowBox = h('input', { type: 'checkbox', name: 'borrowed', value: borrowable });
    return {
      answer: [
        tolerance !== undefined && h('p', {}, `Each result must be right to within ${decimal(tolerance)}.`),
        h('div', { class: 'editor' }, h('textarea', area, starter)),
      ],
      submit: 'Run',
      buttons: [
        h('button', { type: 'button', class: 'button', 'data-restart': true }, 'Start again'),
        borrowable && h('label', { class: 'checkbox' }, borrowBox, 'Borrow the engine’s'),
        h('small', { class: 'shortcut' }, 'Ctrl+Enter runs. Tab leaves the editor.'),
      ],
      result: h('div', { class: 'cell-result' }),
    };
  },
  judge,
  answerIn: ({ starter }, { code = starter }) => (code === starter ? '' : code),
  // The message quotes the student's own values, so a dollar in it is not maths.
  explain: (_spec, _fields, { message }) => ({ remark: String(message), mistakes: [] }),
});
