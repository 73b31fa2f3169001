import { onClick } from '../../kit/live/clicks.ts';
import { closeWhenDismissed } from '../../kit/live/dialogs.ts';
import { store } from '../../kit/live/storage.ts';

function enableThemeToggle(): void {
  const page = document.documentElement.dataset;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (page.theme ? page.theme === 'dark' : system.matches);
  const show = (): void =>
    document.querySelector('[data-toggle-theme]')?.setAttribute('aria-pressed', String(isDark()));
  onClick('[data-toggle-theme]', () => {
    page.theme = isDark() ? 'light' : 'dark';
    store('theme', page.theme);
    show();
  });
  system.addEventListener('change', show);
  show();
}

function enableSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search');
  if (!dialog) return;
  closeWhenDismissed(dialog);
  const open = (): void => {
    dialog.showModal();
    void import('./search.ts').then(({ startSearch }) => startSearch(dialog));
  };
  onClick('[data-open-search]', open);
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open();
  });
}

export function enableShell(): void {
  // Safari has popovers from version 17.
  if (!('popover' in document.body)) void import('@oddbird/popover-polyfill');
  enableThemeToggle();
  enableSearch();
  const contents = document.querySelector<HTMLElement>('.contents');
  onClick('.contents a', () => contents?.matches(':popover-open') && contents.hidePopover());
  const current = contents?.querySelector<HTMLElement>('[aria-current]');
  if (contents && current) contents.scrollTop = current.offsetTop - contents.clientHeight / 3;
}
