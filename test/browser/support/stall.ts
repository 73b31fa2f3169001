// A test that runs out of time is told only that. This finds out what its pages were waiting for.
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 3000;

/** Runs in the page. */
const pageState = () =>
  `${innerWidth} × ${innerHeight}, scrolled to ${scrollY} of ${document.documentElement.scrollHeight}, fonts ${document.fonts.status}`;

const ask = (page, question) => Promise.race([page.evaluate(question).catch(() => {}), sleep(PATIENCE_MS)]);

async function describePage(page) {
  const state = await ask(page, pageState);
  if (!state) return `${page.url()} runs no script.`;
  const isDrawn = await ask(page, () => new Promise(requestAnimationFrame));
  return `${page.url()} ${isDrawn ? 'draws frames' : 'draws no frames'}: ${state}.`;
}

/** Watches a browser context. The function returned says in lines what state it is in. */
export function watchForStall(context) {
  const unanswered = new Set();
  context.on('request', (request) => unanswered.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    context.on(end, (request) => unanswered.delete(request));
  return async () => [
    ...(context.pages().length === 0
      ? ['No page is open.']
      : await Promise.all(context.pages().map(describePage))),
    ...[...unanswered].map((request) => `${request.url()} has not arrived.`),
  ];
}
