import { gzipSync } from 'node:zlib';

/** Runs in the page: whether every figure and exercise above the bottom of the screen has come alive. */
const isLiveSoFar = () =>
  [...document.querySelectorAll(':is(spline-figure, [data-exercise]):not([data-live])')].every(
    (part) => part.closest('details:not([open])') || part.getBoundingClientRect().top > innerHeight,
  );

/** Scrolls to the end a screen at a time, and gives each screen the time to load what it needs. */
async function scrollThrough(page) {
  for (let isAtEnd = false; !isAtEnd; await page.waitForFunction(isLiveSoFar)) {
    isAtEnd = await page.evaluate(
      () => (scrollBy(0, innerHeight), scrollY + innerHeight >= document.documentElement.scrollHeight - 1),
    );
  }
}

/** The gzipped bytes that a page fetches at first, and by the time it has been scrolled to its end. */
export async function weigh(context, url) {
  const page = await context.newPage();
  const fetched = [];
  page.on('response', (response) => {
    const name = response.url();
    fetched.push(
      response
        .body()
        .then((body) => ({ name, bytes: name.endsWith('.woff2') ? body.length : gzipSync(body).length })),
    );
  });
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
  return { page, first, last: await totals() };
}
