import { serviceWorker } from '../offline/worker.ts';

export const GET = (): Response =>
  new Response(`(${serviceWorker})(self);`, { headers: { 'Content-Type': 'text/javascript' } });
