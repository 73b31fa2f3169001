import { onClick } from '../../kit/live/clicks.ts';
import { stored } from '../../kit/live/storage.ts';
import type { Visit } from './worker.ts';

/** After a deploy, or with no network, a script that this page has not loaded yet may be gone. */
function offerReload(): void {
  addEventListener('vite:preloadError', () =>
    document.querySelector('.stale-notice')?.removeAttribute('hidden'),
  );
  onClick('[data-reload]', () => location.reload());
}

async function reportVisit(): Promise<void> {
  const { active, installing, waiting } = await navigator.serviceWorker.register(
    `${document.documentElement.dataset.base}sw.js`,
  );
  const visit: Visit = {
    page: location.href,
    loaded: performance.getEntriesByType('resource').map(({ name }) => name),
  };
  (active ?? waiting ?? installing)?.postMessage(visit);
}

export function enableOffline(): void {
  offerReload();
  const panel = document.querySelector<HTMLElement>('.offline-panel');
  const status = panel?.querySelector('[role=status]');
  const isPossible = import.meta.env.PROD && 'serviceWorker' in navigator;
  const savedOn = stored('saved-offline');
  if (status && savedOn) status.textContent = `Last saved on ${new Date(savedOn).toLocaleDateString()}.`;
  onClick('[data-save-course]', async () => {
    if (panel && isPossible) await (await import('./save.ts')).saveCourse(panel);
    else if (status)
      status.textContent = 'Saving needs the built site, served over HTTPS, outside a private window.';
  });
  if (!isPossible || document.documentElement.matches('.embed')) return;
  // Reading goes on as usual if the browser refuses a worker.
  addEventListener('load', () => void document.fonts.ready.then(reportVisit).catch(() => {}));
}
