import { askToKeep, store } from '../../kit/live/storage.ts';
import type { Manifest } from './manifest.ts';

const AT_ONCE = 6;

async function fetchFresh(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-store' });
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  return response;
}

async function saveAll(scope: string, bar: HTMLProgressElement): Promise<void> {
  const { files }: Manifest = await (await fetchFresh(`${scope}offline.json`)).json();
  const urls = files.map((file) => scope + encodeURI(file));
  const cache = await caches.open(`splinebook:${scope}`);
  Object.assign(bar, { max: urls.length, value: 0, hidden: false });
  // Pages go last, so that none is ever saved without its scripts and styles.
  for (const arePages of [false, true]) {
    const queue = urls.filter((url) => url.endsWith('/') === arePages).values();
    const work = async (): Promise<void> => {
      for (const url of queue) {
        if (!url.includes('/_astro/') || !(await cache.match(url)))
          await cache.put(url, await fetchFresh(url));
        bar.value++;
      }
    };
    const outcomes = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }
  // Every page is now of this deploy, so nothing needs what earlier ones left.
  for (const request of await cache.keys()) if (!urls.includes(request.url)) await cache.delete(request);
}

export async function saveCourse(panel: HTMLElement): Promise<void> {
  if (panel.ariaBusy) return;
  const [bar, status] = [
    panel.querySelector('progress') as HTMLProgressElement,
    panel.querySelector('[role=status]') as Element,
  ];
  askToKeep();
  status.textContent = 'Saving…';
  panel.ariaBusy = 'true';
  try {
    await saveAll(location.origin + document.documentElement.dataset.base, bar);
    store('saved-offline', new Date().toISOString());
    status.textContent = 'Saved. The whole course now opens with no network.';
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    status.textContent = `Not all of it was saved. ${isFull ? 'This device has no room left.' : 'Check your connection, and try again.'}`;
  }
  panel.ariaBusy = null;
}
