import { gzipSync } from 'node:zlib';

/** The most that a lesson may fetch, in gzipped bytes. */
export const BUDGETS = { all: 185_000, firstScript: 57_000, scrolledScript: 100_000 };

/**
 * Runs in the page: whether every figure and exercise above the bottom of the screen has come alive.
 * Blocks change height as they are first laid out, which can carry one past the screen. That one is gone back to.
 */
function isLiveSoFar() {
  const asleep = [...document.querySelectorAll(':is(spline-figure, [data-exercise]):not([data-live])')].find(
    (part) => !part.closest('details:not([open])') && part.getBoundingClientRect().top <= innerHeight,
  );
  if (asleep?.getBoundingClientRect().bottom < 0) asleep.scrollIntoView();
  return !asleep;
}

/** Scrolls to the end a screen at a time, and gives each screen the time to be drawn and to load what it needs. */
async function scrollThrough(page) {
  for (let isAtEnd = false; !isAtEnd; await page.waitForFunction(isLiveSoFar)) {
    isAtEnd = await page.evaluate(async () => {
      scrollBy(0, innerHeight);
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
      return scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    });
  }
}

/** The gzipped bytes that a page fetches at first, and by the time it has been scrolled to its end. */
export async function weigh(context, url) {
  const page = await context.newPage();
  const fetched = [];
  const weighResponse = (response) => {
    const name = response.url();
    fetched.push(
      response
        .body()
        .then((body) => ({ name, bytes: name.endsWith('.woff2') ? body.length : gzipSync(body).length })),
    );
  };
  page.on('response', weighResponse);
  const totals = async () => {
    const files = await Promise.all(fetched);
    const sum = (pattern) =>
      files.reduce((total, { name, bytes }) => total + (pattern.test(name) ? bytes : 0), 0);
    return { all: sum(/./), script: sum(/\.js$/), files };
  };
  await page.goto(url, { waitUntil: 'networkidle' });
  const first = await totals();
  await page.evaluate(() => document.querySelectorAll('.deeper').forEach((fold) => (fold.open = true)));
  await scrollThrough(page);
  // The caller goes on using the page, and may close it while a later response is still being read.
  page.off('response', weighResponse);
  return { page, first, last: await totals() };
}
