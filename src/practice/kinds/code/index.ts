// <CodeCell>: JavaScript to write and run.
import { field } from '../../../kit/fields.ts';
import { h } from '../../../kit/part.ts';
import { defineKind } from '../../kind.ts';
import type { CodeSpec } from './cell.ts';
import { judge } from './judge.ts';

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
  async read({ props: { task, borrow }, code = '' }, { tasks }) {
    // A browser drops a line break at the start of a text area.
    const starter = code.replace(/^\n+/, '');
    if (task === 'free') return { starter };
    const loaded = await tasks.load(task);
    if (!('reference' in loaded)) return { starter, task };
    const { signature, hasVectors } = loaded;
    return { starter, task, signature, hasVectors, borrowable: borrow ? task : undefined };
  },
  seal: (spec) => ({ ...spec, task: undefined, isSealed: true }),
  view({ starter, borrowable }, { number }) {
    const area = {
      name: 'code',
      'aria-label': `Code for exercise ${number}`,
      rows: starter.split('\n').length + 1,
      autocapitalize: 'off',
      spellcheck: 'false',
    };
    const borrowBox = h('input', { type: 'checkbox', name: 'borrowed', value: borrowable });
    return {
      answer: h('div', { class: 'editor' }, h('textarea', area, starter)),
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
