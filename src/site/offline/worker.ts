import type { Manifest } from './manifest.ts';

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

/** The little that this uses of a service worker's globals, whose own types clash with the DOM's. */
interface Scope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Lasting) => void): void;
  addEventListener(type: 'message', listener: (event: Lasting & MessageEvent<Visit>) => void): void;
  addEventListener(
    type: 'fetch',
    listener: (event: Lasting & { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
}

/** What a page tells the worker once it has loaded. */
export interface Visit {
  page: string;
  loaded: string[];
}

/** The source text of this function is the service worker, so it may use nothing from outside itself. */
export function serviceWorker(self: Scope): void {
  const { scope } = self.registration;
  /** Milliseconds to wait for a poor network, when there is a saved page to fall back on. */
  const PATIENCE = 5000;
  const NOT_SAVED = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Offline</title>
<main style="font:1.2rem/1.5 Georgia,serif;max-width:30em;margin:4em auto;padding:1em"><h1>You are offline</h1>
<p>This page is not saved on this device. Pages that you have visited still open.</p></main>`;

  const open = (): Promise<Cache> => caches.open(`splinebook:${scope}`);
  const keyOf = (url: string): string =>
    url
      .replace(/[?#].*/, '')
      .replace(/\/index\.html$/, '/')
      .replace(/\/[^/.]+$/, '$&/');
  const saved = (url: string): Promise<Response | undefined> =>
    open().then(
      (cache) => cache.match(keyOf(url), { ignoreVary: true }),
      () => undefined,
    );
  /** These names change whenever their content does. */
  const isHashed = (url: string): boolean => url.startsWith(`${scope}_astro/`);

  async function fetchAndKeep(
    event: Lasting,
    request: Request | string,
    mode: RequestCache,
  ): Promise<Response> {
    const response = await fetch(request, { cache: mode });
    if (response.status !== 200 || response.redirected) return response;
    const copy = response.clone();
    // Full storage must not stop the page itself.
    event.waitUntil(
      open()
        .then((cache) => cache.put(keyOf(response.url), copy))
        .catch(() => {}),
    );
    return response;
  }

  async function respond(event: Lasting, request: Request): Promise<Response> {
    const old = await saved(request.url);
    if (isHashed(request.url)) return old ?? fetchAndKeep(event, request, 'default');
    // "no-cache" asks the server even if the browser's own copy is fresh, so a new deploy shows at once.
    const fresh = fetchAndKeep(event, request, 'no-cache');
    if (old) {
      const answered = fresh.then(
        (response) => (response.status >= 500 ? old : response),
        () => old,
      );
      return Promise.race([answered, new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, old))]);
    }
    if (request.mode !== 'navigate') return fresh;
    return fresh.catch(
      () => new Response(NOT_SAVED, { status: 503, headers: { 'Content-Type': 'text/html' } }),
    );
  }

  /** Keeps a page, what it loaded before this worker was there, and the scripts that it has not needed yet. */
  async function keepVisit(event: Lasting, { page, loaded }: Visit): Promise<void> {
    const keep = async (url: string): Promise<unknown> =>
      (await saved(url)) ?? fetchAndKeep(event, url, 'force-cache');
    await Promise.allSettled(
      [page, `${scope}favicon.svg`, ...loaded].filter((url) => url.startsWith(scope)).map(keep),
    );
    const { files, needs }: Manifest = await (
      await fetch(`${scope}offline.json`, { cache: 'no-cache' })
    ).json();
    await Promise.allSettled(
      (needs[decodeURI(keyOf(page).slice(scope.length))] ?? []).map((i) => keep(scope + files[i])),
    );
  }

  self.addEventListener('install', () => self.skipWaiting());
  self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
  self.addEventListener('message', (event) => event.waitUntil(keepVisit(event, event.data).catch(() => {})));
  self.addEventListener('fetch', (event) => {
    const { request } = event;
    // A request that refuses caches is the page saving the course itself.
    const isOurs =
      request.method === 'GET' &&
      request.url.startsWith(scope) &&
      request.cache !== 'no-store' &&
      !request.headers.has('range');
    if (isOurs) event.respondWith(respond(event, request));
  });
}
