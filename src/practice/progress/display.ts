import { onClick } from '../../kit/live/clicks.ts';
import { progress } from './store.ts';

/** Fills each `data-progress`, which lists exercise ids, with how many of them are solved. */
export function showProgress(): void {
  for (const tally of document.querySelectorAll<HTMLElement>('[data-progress]')) {
    const ids = tally.dataset.progress?.split(' ') ?? [];
    const solved = ids.filter((id) => progress.load(id)?.solved).length;
    tally.textContent = `${solved}/${ids.length}`;
    tally.ariaLabel = `${solved} of ${ids.length} exercises solved`;
    tally.dataset.done = !ids.some((id) => progress.load(id)?.best)
      ? 'none'
      : solved < ids.length
        ? 'some'
        : 'all';
  }
}

export function enableProgress(): void {
  showProgress();
  progress.onOutsideChange(showProgress);
  const panel = document.querySelector('.progress-panel');
  const picker = panel?.querySelector('input');
  if (!panel || !picker) return;
  onClick('[data-export-progress]', async () => (await import('./panel.ts')).exportProgress());
  onClick('[data-clear-progress]', async () => (await import('./panel.ts')).clearProgress(panel));
  picker.addEventListener('change', async () => {
    const [file] = picker.files ?? [];
    if (file) await (await import('./panel.ts')).importProgress(panel, file);
    picker.value = '';
  });
}
