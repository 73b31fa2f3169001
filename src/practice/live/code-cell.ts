import { render } from '../../kit/render.ts';
import type { Editor } from '../code/editor.ts';
import { resultView } from '../code/result-view.ts';
import { runInWorker, type Run } from '../code/runner.ts';
import type { Cell } from '../code/scope.ts';
import { typeInto, type Start } from './controller.ts';

function cellOf(form: HTMLFormElement): Cell {
  const { value: code, defaultValue } = form.querySelector('textarea') as HTMLTextAreaElement;
  const { signature, vectors } = form.dataset;
  const borrowed = form.querySelector<HTMLInputElement>('[name=borrowed]:checked')?.value;
  return {
    code,
    signature,
    borrowed,
    hasVectors: vectors !== undefined,
    isStarter: Boolean(signature) && !borrowed && code === defaultValue,
  };
}

/** The last cell that has been run. Figures are driven by the page down to it. */
let reached = -1;

async function drive(forms: HTMLFormElement[], index: number): Promise<void> {
  if (!document.querySelector('[data-driven]') || forms[index].dataset.stage === 'sealed') return;
  reached = Math.max(reached, index);
  forms[index].dataset.hasRun = '';
  const cells = forms
    .slice(0, reached + 1)
    .map((form) => ({ ...cellOf(form), ...('hasRun' in form.dataset && { isStarter: false }) }));
  await (await import('../code/drive.ts')).driveFigures(cells);
}

/** The text area always holds the code. The editor, which loads on first use, only edits it. */
export const start: Start = (form) => {
  const area = form.querySelector('textarea') as HTMLTextAreaElement;
  let editor: Editor | undefined;
  let running: Promise<Run> | undefined;

  const upgrade = async (): Promise<void> => {
    const { openEditor } = await import('../code/editor.ts');
    editor ??= openEditor(area, (text) => text !== area.value && typeInto(area, text));
  };
  area.addEventListener('focus', upgrade);
  if (document.activeElement === area) void upgrade();
  form.addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && form.requestSubmit(),
  );
  form.querySelector('[data-restart]')?.addEventListener('click', async () => {
    // Done through the editor, starting again can be undone.
    await upgrade();
    editor?.setText(area.defaultValue);
  });

  return {
    runsCode: true,
    refresh: () => editor?.setText(area.value),
    async check() {
      const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-kind=code]')];
      const [cell, index] = [cellOf(form), forms.indexOf(form)];
      if (cell.borrowed) {
        form.querySelector('.cell-result')?.replaceChildren();
        void drive(forms, index);
        return {
          state: 'open',
          message: 'The engine’s version stands in, so you can go on. Your own code is kept.',
        };
      }
      form.ariaBusy = 'true';
      const run = await (running ??= runInWorker({
        cell,
        earlier: forms.slice(0, index).map(cellOf),
        task: form.dataset.task,
      }));
      void drive(forms, index);
      [running, form.ariaBusy] = [undefined, null];
      render(form.querySelector('.cell-result') as Element, [resultView(run)]);
      return { state: form.dataset.stage === 'sealed' ? 'open' : run.state, message: { plain: run.message } };
    },
  };
};
