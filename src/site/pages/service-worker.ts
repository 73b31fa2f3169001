import { FILES_PLACEHOLDER } from '../offline/placeholder.ts';
import { serviceWorker } from '../offline/worker.ts';

export const GET = (): Response =>
  new Response(`(${serviceWorker})(self, ${FILES_PLACEHOLDER});`, {
    headers: { 'Content-Type': 'text/javascript' },
  });
