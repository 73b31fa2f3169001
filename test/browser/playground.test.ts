import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { expectClose } from '../support/close.ts';
import {
  centreOf,
  downloaded,
  drag,
  liveFigure,
  PHONE,
  SOLVER_LESSON,
  swipe,
  useSite,
  violations,
} from './support/site.ts';

const site = useSite();
const STORED = readFileSync('test/fixtures/playground-v1.json', 'utf8');
const FIVE = ['0,0', '1,2', '3,3', '6,3', '8,0'];

async function ready(page) {
  await page.locator('#playground[data-live]').waitFor();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const points = () =>
    page.locator('[data-handle^=P]').evaluateAll((all) => all.map((handle) => handle.dataset.at));
  return {
    page,
    button,
    points,
    expectPoints: (expected) => expect.poll(points).toEqual(expected),
    choose: (text) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'points.csv', mimeType: 'text/csv', buffer: Buffer.from(text) }),
    exported: (name) => downloaded(page, button(name)),
    alert: () => expect.poll(() => page.getByRole('alert').textContent()),
  };
}

const open = async (options) => ready(await site.open('playground/', options));

test('import, edit, export, and open again', async () => {
  const first = await open();
  await first.choose('Y;X\n0;0\n2;1\n3;3\n3;6\n1,5;8');
  await first.expectPoints([...FIVE.slice(0, 4), '8,1.5']);
  await first.page.getByLabel('y of point 4').fill('1 - 2/2');
  await first.page.keyboard.press('Enter');
  await first.expectPoints(FIVE);
  expectClose(
    [...runInNewContext(`${await first.exported('JavaScript')}; curvePoint(1.5)`)],
    [409 / 224, 83 / 32],
  );
  expect((await first.exported('CSV')).split('\n')).toHaveLength(103);
  const measure = (svg) =>
    new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('path').getTotalLength();
  expectClose(await first.page.evaluate(measure, await first.exported('SVG')), 11.255354986, 1e-3);

  await first.page.evaluate(() => scrollTo(0, 0));
  await drag(first.page, await centreOf(first.page.locator('[data-handle=P2]')), [0, 90]);
  const [edited, document] = [await first.points(), await first.exported('JSON document')];
  expect(edited).not.toEqual(FIVE);
  await first.button('Share by link').click();
  const link = await first.page.getByLabel('Link', { exact: true }).inputValue();
  await first.page.reload();
  await first.expectPoints(edited);

  for (const bringIn of [(other) => other.choose(document), (other) => other.page.goto(link)]) {
    const other = await open();
    await bringIn(other);
    await other.expectPoints(edited);
    expect(await other.exported('JSON document')).toBe(document);
  }
});

test('a version 1 document opens whole from a file, a link and storage, and its names stay text', async () => {
  const expectWhole = async ({ page, exported }) => {
    await page.getByRole('slider', { name: '<b>x</b>' }).waitFor();
    expect(await page.locator('.point-table tbody th').allTextContents()).toEqual([
      'Bézier',
      '<b>x</b>',
      '$a$',
      'p3',
    ]);
    expect(JSON.parse(await exported('JSON document'))).toEqual(JSON.parse(STORED));
  };
  const byFile = await open();
  await byFile.choose(STORED);
  await expectWhole(byFile);
  await expectWhole(
    await ready(await site.open(`playground/#v=1&data=${Buffer.from(STORED).toString('base64url')}`)),
  );
  const context = await site.newContext();
  await context.addInitScript(
    (text) => location.host && localStorage.setItem('splinebook:/some/course/:playground', text),
    STORED,
  );
  await expectWhole(await ready(await site.open('playground/', {}, context)));
});

test('a failed import, a bad link or a bad cell loses nothing', async () => {
  const { page, choose, alert, expectPoints } = await open();
  await choose('0,0\n1,oops');
  await alert().toContain('Line 2');
  await choose('1,1\n'.repeat(10_001));
  await alert().toContain('10,000');
  await page.goto(site.url('playground/#v=1&data=eyJm'));
  await alert().toContain('The link could not be opened');
  await page.getByLabel('x of point 1').fill('abc');
  await page.keyboard.press('Enter');
  expect(await page.locator('.figure-notice').textContent()).toContain('was not changed');
  await expectPoints(FIVE);
});

test('a cut-off link in a new tab is reported', async () => {
  const { alert } = await ready(await site.open('playground/#v=1&data=eyJm'));
  await alert().toContain('cut short');
});

test('an older tab takes on an import, and does not write over it', async () => {
  const context = await site.newContext();
  const [older, newer] = [
    await ready(await site.open('playground/', {}, context)),
    await ready(await site.open('playground/', {}, context)),
  ];
  await newer.choose('0,0\n2,0\n1,2\n0,0');
  await older.expectPoints(['0,0', '2,0', '1,2', '0,0']);
  await older.page.getByRole('button', { name: 'Zoom out' }).click();
  await older.page.getByLabel('Closed').check();
  await older.page.reload();
  await older.expectPoints(['0,0', '2,0', '1,2']);
});

test('an exported SVG comes back as its Béziers', async () => {
  const { page, choose, exported, points } = await open();
  await choose(await exported('SVG'));
  await page.getByText('Imported 13 points').waitFor();
  expect((await points()).filter((_, i) => i % 3 === 0)).toEqual(FIVE);
});

test('points can be pasted or dropped, and 10,000 get few handles', async () => {
  const { page, points, expectPoints } = await open();
  const send = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        data.items.add(...(type === 'drop' ? [new File([text], 'a.txt')] : [text, 'text/plain']));
        const event =
          type === 'drop'
            ? new DragEvent(type, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(type, { clipboardData: data, bubbles: true });
        document.body.dispatchEvent(event);
      },
      [type, text],
    );
  await send('paste', '(1, 1)\n(2, 5)');
  await expectPoints(['1,1', '2,5']);
  await send(
    'drop',
    Array.from({ length: 10_000 }, (_, i) => `${i * Math.cos(i / 99)} ${i * Math.sin(i / 99)}`).join('\n'),
  );
  await page.getByText('of 10000 points have handles').waitFor();
  expect((await points()).length).toBeLessThan(130);
});

test('the keyboard alone can add, move, insert, delete, undo and redo', async () => {
  const { page, expectPoints } = await open();
  const tabTo = async (name, key = 'Tab') => {
    for (
      let i = 0;
      i < 150 &&
      (await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)) !==
        name;
      i++
    ) {
      await page.keyboard.press(key);
    }
  };
  await tabTo('p1');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Delete');
  await expectPoints(['0,0', '1,2.25', '6,3', '8,0']);
  await tabTo('Insert a point after point 2');
  await page.keyboard.press('Enter');
  await tabTo('Add point');
  await page.keyboard.press('Enter');
  await expectPoints(['0,0', '1,2.25', '6,3', '7,1.5', '8,0', '8.5,-0.75']);
  for (let i = 0; i < 4; i++) await page.keyboard.press('Control+z');
  await expectPoints(FIVE);
  await page.keyboard.press('Control+y');
  await expectPoints(FIVE.with(1, '1,2.25'));
});

test('on a phone, a tap adds or inserts a point, and a swipe pans when asked to', async () => {
  const { page, button, points } = await open(PHONE);
  const at = (id) => centreOf(page.locator(`[data-handle=${id}]`));
  const [p0, p2, p3] = [await at('P0'), await at('P2'), await at('P3')];
  await page.touchscreen.tap(p2[0], p0[1] + 30);
  await page.touchscreen.tap((p2[0] + p3[0]) / 2, p2[1] - 8);
  expect(await points()).toEqual(['0,0', '1,2', '3,3', '4.5,3.25', '6,3', '8,0', '3,-1']);
  await button('Pan and zoom').tap();
  await swipe(page, [p2[0] + 50, p0[1] - 30], [0, 40]);
  expectClose((await at('P0'))[1] - p0[1], 40, 0.1);
});

test('every family draws with every overlay and comparison, open and closed', async () => {
  const { page } = await open();
  for (const box of await page.locator('.ticks input').all()) await box.check();
  for (const family of ['hermite', 'bezier', 'catmull-rom', 'cubic-spline', 'bspline', 'nurbs']) {
    await page.getByLabel('Family').selectOption(family);
    for (const closed of [true, false]) {
      await page.getByLabel('Closed').setChecked(closed);
      expect(await page.locator('#playground').innerHTML()).not.toMatch(/NaN|undefined|nothing to draw/);
    }
  }
  expect(await violations(page)).toEqual([]);
});

test('a lesson’s spline opens in the playground as it stands, and its working can be copied', async () => {
  const page = await site.open(SOLVER_LESSON, { permissions: ['clipboard-read', 'clipboard-write'] });
  const figure = await liveFigure(page, 'natural-spline');
  await figure.locator('[data-handle=P4]').press('ArrowUp');
  await figure.getByRole('button', { name: 'Open in the playground' }).click();
  const { button, expectPoints } = await ready(page);
  await expectPoints(FIVE.with(4, '8,0.25'));
  await button('Undo').click();
  await button('Copy as LaTeX').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('\\tfrac{23}{28} & \\tfrac{9}{4}');
});
