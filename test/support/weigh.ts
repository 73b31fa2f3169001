import { gzipSync } from 'node:zlib';
import { nextFrame } from './next-frame.ts';

/** The most that a lesson may fetch, in gzipped bytes. */
export const BUDGETS = { all: 185_000, firstScript: 57_000, scrolledScript: 100_000 };

/** Far more than the longest lesson has, with its folds open. */
const MOST_SCREENS = 100;

/** Runs in the page. */
const pixelsLeft = () => document.documentElement.scrollHeight - scrollY - innerHeight;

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
  for (let screen = 0; screen < MOST_SCREENS; screen++) {
    await page.evaluate(() => scrollBy(0, innerHeight));
    await nextFrame(page);
    await page.waitForFunction(isLiveSoFar);
    if ((await page.evaluate(pixelsLeft)) <= 1) return;
  }
  throw new Error(
    `After ${MOST_SCREENS} screens, ${await page.evaluate(pixelsLeft)} px of the page are left.`,
  );
}

/** Each file is fetched again from here, because asking the browser for a body has no time limit. */
async function weighFile(name) {
  // A connection that is kept could be closed by the server just as it is used again.
  const response = await fetch(name, { headers: { connection: 'close' } });
  const body = Buffer.from(await response.arrayBuffer());
  return { name, bytes: name.endsWith('.woff2') ? body.length : gzipSync(body).length };
}

function totalsOf(files) {
  const sum = (pattern) =>
    files.reduce((total, { name, bytes }) => total + (pattern.test(name) ? bytes : 0), 0);
  return { all: sum(/./), script: sum(/\.js$/), files };
}

/** The gzipped bytes that a page fetches at first, and by the time it has been scrolled to its end. */
export async function weigh(context, url) {
  const page = await context.newPage();
  const asked = [];
  page.on('request', (request) => request.url().startsWith('http') && asked.push(request.url()));
  const weighNewFiles = () => Promise.all(asked.splice(0).map(weighFile));
  await page.goto(url, { waitUntil: 'networkidle' });
  const first = totalsOf(await weighNewFiles());
  await page.evaluate(() => document.querySelectorAll('.deeper').forEach((fold) => (fold.open = true)));
  await scrollThrough(page);
  return { page, first, last: totalsOf([...first.files, ...(await weighNewFiles())]) };
}
