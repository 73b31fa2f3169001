import { store } from '../../kit/live/storage.ts';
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
  // Scripts and fonts go first, so that no page is ever saved without them.
  const queue = urls.toReversed().values();
  Object.assign(bar, { max: urls.length, value: 0, hidden: false });
  const work = async (): Promise<void> => {
    for (const url of queue) {
      if (!url.includes('/_astro/') || !(await cache.match(url))) await cache.put(url, await fetchFresh(url));
      bar.value++;
    }
  };
  const failure = (await Promise.allSettled(Array.from({ length: AT_ONCE }, work))).find(
    ({ status }) => status === 'rejected',
  );
  if (failure) throw (failure as PromiseRejectedResult).reason;
  // Every page is now of this deploy, so nothing needs what earlier ones left.
  for (const request of await cache.keys()) if (!urls.includes(request.url)) await cache.delete(request);
}

export async function saveCourse(panel: HTMLElement): Promise<void> {
  if (panel.ariaBusy) return;
  const [bar, status] = [
    panel.querySelector('progress') as HTMLProgressElement,
    panel.querySelector('[role=status]') as Element,
  ];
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
