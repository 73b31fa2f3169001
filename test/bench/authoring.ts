import { appendFileSync, readFileSync } from 'node:fs';
import { filesIn } from '../../src/system/files.ts';
import { launch } from '../browser/support/launch.ts';
import { build, startDevServer } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { heading, percentile, report } from './report.ts';

/** The same lesson with its own labels, and without its glossary terms, which may only be defined once. */
const copyOf = (text, n) =>
  text
    .replace(/^terms:\n( {2}.*\n)+/m, '')
    .replace(/(\\(?:label|eqref|ref)\{[^}]+)\}/g, `$1-${n}}`)
    .replace(/\b((?:id|figure)="[^"]+)"/g, `$1-${n}"`);

function courseOf(copies) {
  const files = filesIn('content', /^(?!guide\/).*\.mdx$/).flatMap((name) => {
    const text = readFileSync(`content/${name}`, 'utf8');
    return Array.from({ length: copies }, (_, n) =>
      n === 0 ? [`content/${name}`, text] : [`content/copy${n}/${name}`, copyOf(text, n)],
    );
  });
  return makeProject(`course-${copies}`, Object.fromEntries(files));
}

async function seconds(task) {
  const start = performance.now();
  await task();
  return (performance.now() - start) / 1000;
}

async function saveToScreen(root) {
  const [server, browser] = await Promise.all([startDevServer(root), launch()]);
  try {
    const page = await browser.newPage();
    await page.goto(`${server.address}/through-the-points/natural-spline/`, {
      waitUntil: 'networkidle',
      timeout: 120_000,
    });
    const times = [];
    for (let i = 0; i < 5; i++) {
      appendFileSync(`${root}/content/through-the-points/natural-spline.mdx`, `\nEdit number ${i}.\n`);
      times.push(await seconds(() => page.getByText(`Edit number ${i}.`).waitFor()));
      await page.waitForTimeout(1500);
    }
    return percentile(times, 0.5);
  } finally {
    server.stop();
    await browser.close();
  }
}

export default async function benchAuthoring() {
  heading('Authoring');
  const [own, tenfold] = [courseOf(1), courseOf(10)];
  const small = await seconds(() => build([], { cwd: own }));
  const large = await seconds(() => build([], { cwd: tenfold }));
  report(
    `building ten times the course (${small.toFixed(0)} s, then ${large.toFixed(0)} s)`,
    large / small,
    '×',
    { atMost: 10 },
  );
  report('from saving the natural spline’s lesson to seeing it', await saveToScreen(own), 's');
}
