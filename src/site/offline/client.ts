import { onClick } from '../../kit/live/clicks.ts';
import { stored } from '../../kit/live/storage.ts';
import type { Visit } from './worker.ts';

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
  // An embed or a packed page is in someone else's site.
  if (!isPossible || !document.querySelector('.site-head')) return;
  // Reading goes on as usual if the browser refuses a worker.
  addEventListener('load', () => void document.fonts.ready.then(reportVisit).catch(() => {}));
}
