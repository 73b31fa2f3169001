// Photographs a page of a running site: node scripts/screenshots.mjs <url> <folder> [options]
//   --width 360   --dark   --figures (one picture a figure)   --only <figure>   --try (click each <Try> too)
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { launch } from '../test/browser/support/launch.ts';

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: 'string', default: '1280' },
    only: { type: 'string' },
    dark: flag,
    figures: flag,
    try: flag,
  },
});
const [url, folder] = positionals;
const width = Number(values.width);
const browser = await launch();
const page = await browser.newPage({
  viewport: { width, height: 800 },
  colorScheme: values.dark ? 'dark' : 'light',
});
page.on('console', (message) => message.type() === 'error' && console.log('Console error:', message.text()));
page.on('pageerror', (error) => console.log('Page error:', error.message));
const response = await page.goto(url, { timeout: 120_000 });
if (!response.ok()) console.log(`Status ${response.status()}: see the server's log.`);
await page.addStyleTag({ content: '.site-head { position: static }' });
await page.evaluate(async () => {
  await Promise.all([...document.querySelectorAll('spline-figure')].map((figure) => figure.wake()));
  document.querySelectorAll('[data-reveal=all]').forEach((button) => button.click());
  await document.fonts.ready;
  scrollTo(0, 0);
});

mkdirSync(folder, { recursive: true });
async function save(subject, name, options) {
  const path = `${folder}/${width}${values.dark ? '-dark' : ''}-${name}.png`;
  await subject.screenshot({ path, ...options });
  console.log(path);
}

if (values.figures || values.only) {
  const figures = await page.locator(values.only ? `[data-figure="${values.only}"]` : '[data-figure]').all();
  for (const [i, figure] of figures.entries()) {
    const [name, live] = [
      `${i + 1}-${await figure.getAttribute('data-figure')}`,
      figure.locator('spline-figure'),
    ];
    await save(live, name);
    const tries = values.try
      ? await page.locator(`[aria-controls="${await live.getAttribute('id')}"]`).all()
      : [];
    for (const [j, button] of tries.entries()) {
      await button.dispatchEvent('click');
      await save(live, `${name}-try${j + 1}`);
    }
  }
} else {
  const [height, slice] = [await page.evaluate(() => document.documentElement.scrollHeight), 1800];
  for (let y = 0; y < height; y += slice) {
    const name = `page${String(y / slice + 1).padStart(2, '0')}`;
    await save(page, name, { fullPage: true, clip: { x: 0, y, width, height: Math.min(slice, height - y) } });
  }
}

const spills = await page.evaluate(() =>
  [document.documentElement, ...document.querySelectorAll('.scroll')]
    .filter((box) => box.scrollWidth > box.clientWidth + 1)
    .map(
      (box) =>
        `${box.scrollWidth - box.clientWidth} px: ${(box.querySelector('annotation') ?? box).textContent.trim().slice(0, 70)}`,
    ),
);
for (const spill of spills) console.log('Scrolls sideways by', spill.replace(/\s+/g, ' '));
await browser.close();
