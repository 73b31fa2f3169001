import { render } from '../../kit/render.ts';
import type { Editor } from '../code/editor.ts';
import { resultView } from '../code/result-view.ts';
import { runInWorker, type Run } from '../code/runner.ts';
import type { TaskName } from '../code/tasks.ts';
import { typeInto, type Start } from './controller.ts';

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
      form.ariaBusy = 'true';
      const run = await (running ??= runInWorker({
        code: area.value,
        task: form.dataset.task as TaskName | undefined,
      }));
      [running, form.ariaBusy] = [undefined, null];
      render(form.querySelector('.cell-result') as Element, [resultView(run)]);
      return { state: run.state, message: { plain: run.message } };
    },
  };
};
