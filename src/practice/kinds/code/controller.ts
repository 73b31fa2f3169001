import { render } from '../../../kit/render.ts';
import type { Editor } from './editor.ts';
import { resultView } from './result-view.ts';
import { runInWorker, type Run } from './runner.ts';
import { fieldsOf, specOf, typeInto, type Start } from '../../live/controller.ts';
import { NOT_JUDGED } from '../../verdict.ts';
import { cellOf, type Cell, type CodeSpec } from './cell.ts';

const cellIn = (form: HTMLFormElement): Cell => cellOf(specOf(form), fieldsOf(form));

/** The lowest cell on the page that has been run. Figures call the functions of the cells down to it. */
let reached = -1;

async function drive(forms: HTMLFormElement[], index: number): Promise<void> {
  if (!document.querySelector('[data-driven]') || specOf<CodeSpec>(forms[index]).isSealed) return;
  reached = Math.max(reached, index);
  forms[index].dataset.hasRun = '';
  const cells = forms
    .slice(0, reached + 1)
    .map((form) => ({ ...cellIn(form), ...('hasRun' in form.dataset && { isStarter: false }) }));
  await (await import('./drive.ts')).driveFigures(cells);
}

/** The text area always holds the code. The editor, which loads on first use, only edits it. */
export const start: Start<CodeSpec> = (form, spec) => {
  const area = form.querySelector('textarea') as HTMLTextAreaElement;
  let editor: Editor | undefined;
  let running: Promise<Run> | undefined;

  const upgrade = async (): Promise<void> => {
    const { openEditor } = await import('./editor.ts');
    editor ??= openEditor(area, (text) => text !== area.value && typeInto(area, text));
  };
  area.addEventListener('focus', upgrade);
  if (document.activeElement === area) void upgrade();
  form.addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && form.requestSubmit(),
  );
  form.querySelector('[data-restart]')?.addEventListener('click', async () => {
    // The editor makes the change, so that it can be undone.
    await upgrade();
    editor?.setText(spec.starter);
  });

  return {
    runsCode: true,
    refresh: () => editor?.setText(area.value),
    async check() {
      const forms = [...document.querySelectorAll<HTMLFormElement>('form[data-kind=code]')];
      const [cell, index] = [cellIn(form), forms.indexOf(form)];
      if (cell.borrowed) {
        form.querySelector('.cell-result')?.replaceChildren();
        void drive(forms, index);
        return {
          ...NOT_JUDGED,
          message: 'The engine’s version stands in, so you can go on. Your own code is kept.',
        };
      }
      form.ariaBusy = 'true';
      const run = await (running ??= runInWorker({
        cell,
        earlier: forms.slice(0, index).map(cellIn),
        task: spec.task,
      }));
      void drive(forms, index);
      [running, form.ariaBusy] = [undefined, null];
      render(form.querySelector('.cell-result') as Element, [resultView(run)]);
      const { state, score } = spec.isSealed ? NOT_JUDGED : run;
      return { state, score, message: { plain: run.message } };
    },
  };
};
