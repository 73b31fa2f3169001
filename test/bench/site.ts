import buildSite, { BASE, BUILT } from '../browser/support/build.ts';
import { launch } from '../browser/support/launch.ts';
import { serve } from '../browser/support/serve.ts';
import { heading } from './report.ts';

let built;

/** Runs a benchmark on the built site. BENCH_SITE names one that is built already, with the same base, to compare with. */
export async function withSite(title, bench) {
  heading(title);
  if (!process.env.BENCH_SITE) await (built ??= buildSite());
  const [browser, server] = await Promise.all([launch(), serve({ [BASE]: process.env.BENCH_SITE ?? BUILT })]);
  const newContext = (options) =>
    browser.newContext({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block', ...options });
  try {
    await bench(newContext, (route) => server.origin + BASE + route);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

/** Reads Chromium's own counters. `spent` is the processor time of all the main thread's tasks, paint included, in ms. */
export async function meter(page, timeDomain = 'threadTicks') {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain });
  const read = async () =>
    Object.fromEntries(
      (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
  return { session, read, spent: async () => 1000 * (await read()).TaskDuration };
}
