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
export function serviceWorker(self: Scope, ownFiles: string[]): void {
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

  const pathOf = (url: string): string => decodeURI(keyOf(url).slice(scope.length));
  /** Other projects may share the host, and the scope with it. */
  const isOwn = (url: string): boolean =>
    isHashed(url) || (url.startsWith(scope) && ownFiles.includes(pathOf(url)));

  async function keepFile(url: string): Promise<void> {
    if (await saved(url)) return;
    const response = await fetch(url);
    if (response.status !== 200) throw new Error(`${response.status} for ${url}`);
    await (await open()).put(keyOf(url), response);
  }

  /** A page is saved only once all that it needs is, so the copy that it replaces is never traded for a broken one. */
  async function keep(response: Response): Promise<void> {
    if (response.status !== 200 || response.redirected) return;
    if (response.headers.get('Content-Type')?.includes('html')) {
      const html = await response.clone().text();
      const { files, needs, stamp }: Manifest = await (
        await fetch(`${scope}offline.json`, { cache: 'no-cache' })
      ).json();
      // In the middle of a deploy, the page and the list may be of different builds. An author's own page has no stamp.
      if (html.includes(' data-stamp=') && !html.includes(stamp)) return;
      const needed = (needs[pathOf(response.url)] ?? []).map((i) => encodeURI(files[i]));
      await Promise.all(needed.map((file) => keepFile(scope + file)));
    }
    await (await open()).put(keyOf(response.url), response);
  }

  function fetchAndKeep(event: Lasting, request: Request | string, cache: RequestCache): Promise<Response> {
    const fetched = fetch(request, { cache });
    // Full storage must not stop the page itself.
    event.waitUntil(fetched.then((response) => keep(response.clone())).catch(() => {}));
    return fetched;
  }

  async function respond(event: Lasting, request: Request): Promise<Response> {
    const old = await saved(request.url);
    if (isHashed(request.url)) return old ?? fetchAndKeep(event, request, 'default');
    // "no-cache" asks the server even if the browser's own copy is fresh, so a new deploy shows at once.
    const fresh = fetchAndKeep(event, request, 'no-cache');
    if (old) {
      // The whole body is awaited, because it may stall after the headers.
      const answered = fresh
        .then(async (response) => (response.status >= 500 ? old : (await response.clone().blob(), response)))
        .catch(() => old);
      return Promise.race([answered, new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, old))]);
    }
    if (request.mode !== 'navigate') return fresh;
    return fresh.catch(
      () => new Response(NOT_SAVED, { status: 503, headers: { 'Content-Type': 'text/html' } }),
    );
  }

  /** Saves a page, and the files that it loaded, if it was opened before this worker was installed. */
  async function keepVisit({ page, loaded }: Visit): Promise<void> {
    const files = [`${scope}favicon.svg`, ...loaded].filter((url) => isOwn(url) && !keyOf(url).endsWith('/'));
    await Promise.allSettled(files.map(keepFile));
    if (isOwn(page) && !(await saved(page))) await keep(await fetch(keyOf(page), { cache: 'force-cache' }));
  }

  self.addEventListener('install', () => self.skipWaiting());
  self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
  self.addEventListener('message', (event) => event.waitUntil(keepVisit(event.data).catch(() => {})));
  self.addEventListener('fetch', (event) => {
    const { request } = event;
    // The page saves the whole course by requests with "no-store", and puts those in the cache itself.
    const isOurs =
      request.method === 'GET' &&
      isOwn(request.url) &&
      request.cache !== 'no-store' &&
      !request.headers.has('range');
    if (isOurs) event.respondWith(respond(event, request));
  });
}
