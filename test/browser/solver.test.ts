import { expect, test } from 'vitest';
import { expectClose } from '../support/close.ts';
import { centreOf, drag, liveFigure, SOLVER_LESSON, useSite } from './support/site.ts';

const site = useSite();

async function openSolver() {
  const page = await site.open(SOLVER_LESSON);
  const figure = await liveFigure(page, 'natural-spline');
  const read = (selector, name) =>
    figure.locator(selector).evaluateAll((all, name) => all.map((e) => e.getAttribute(name)), name);
  return {
    page,
    figure,
    press: (name) => figure.getByRole('button', { name, exact: true }).click(),
    slopes: () => read('.readout [data-value]', 'data-value'),
    handles: async (letter) =>
      (await read(`[data-handle^=${letter}]`, 'data-at')).map((at) => at.split(',').map(Number)),
  };
}

/** The spline's slopes by another road: relax its second derivatives, and then differentiate. */
function independentSlopes(points, clamps) {
  const last = points.length - 1;
  const byAxis = [0, 1].map((axis) => {
    const y = points.map((point) => point[axis]);
    const m = y.map(() => 0);
    for (let sweep = 0; sweep < 100; sweep++) {
      for (let i = 1; i < last; i++) m[i] = (6 * (y[i - 1] - 2 * y[i] + y[i + 1]) - m[i - 1] - m[i + 1]) / 4;
      if (clamps) m[0] = 3 * (y[1] - y[0] - clamps[0][axis]) - m[1] / 2;
      if (clamps) m[last] = 3 * (clamps[1][axis] - y[last] + y[last - 1]) - m[last - 1] / 2;
    }
    return y.map((_, i) =>
      i < last ? y[i + 1] - y[i] - (2 * m[i] + m[i + 1]) / 6 : y[i] - y[i - 1] + (2 * m[i] + m[i - 1]) / 6,
    );
  });
  return points.map((_, i) => byAxis.map((slopes) => slopes[i]));
}

async function expectSolved({ slopes, handles }) {
  const shown = (await slopes()).map((text) => text.split('/').map(Number)).map(([n, d = 1]) => n / d);
  const clamps = await handles('V');
  expectClose(shown, independentSlopes(await handles('P'), clamps.length ? clamps : undefined), 1e-12);
}

test('opens on the worked example, and follows a drag and the arrow keys', async () => {
  const solver = await openSolver();
  expect((await solver.slopes()).join(' ')).toBe('23/28 9/4 19/14 3/2 11/4 3/4 37/14 -3/2 47/28 -15/4');
  await drag(solver.page, await centreOf(solver.figure.locator('[data-handle=P2]')), [35, 70]);
  expect((await solver.handles('P'))[2]).not.toEqual([3, 3]);
  await expectSolved(solver);
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowDown'])
    await solver.figure.locator('[data-handle=P1]').press(key);
  expect((await solver.handles('P'))[1]).toEqual([1.25, 1.5]);
  await expectSolved(solver);
});

test('takes clamped ends, and 2 to 12 points', async () => {
  const solver = await openSolver();
  await solver.press('Clamped ends');
  await drag(solver.page, await centreOf(solver.figure.locator('[data-handle=V0]')), [20, -40]);
  expect((await solver.handles('V'))[0]).not.toEqual([1, 0]);
  await expectSolved(solver);
  for (const [name, clicks, count] of [
    ['Add point', 7, 12],
    ['Remove point', 10, 2],
  ]) {
    for (let i = 0; i < clicks; i++) await solver.press(name);
    expect(await solver.figure.getByRole('button', { name }).isDisabled()).toBe(true);
    expect(await solver.handles('P')).toHaveLength(count);
    await expectSolved(solver);
  }
});

test('says each step, forwards and backwards', async () => {
  const { figure, press } = await openSolver();
  const said = () => figure.locator('.note').textContent();
  await press('First step');
  await press('Next');
  expect(await said()).toBe(
    'Forward: subtract 1/2 × row 0 from row 1. That clears p0′ and leaves the pivot 7/2.',
  );
  await press('Last step');
  expect(await said()).toContain('p0′ = (23/28, 9/4). Solved.');
  await press('Back');
  expect(await said()).toContain('p1′ = (19/14, 3/2)');
});

test('lights a join from its row, and shows decimals on request', async () => {
  const { figure } = await openSolver();
  await figure.locator('.matrix tr').nth(3).hover();
  expect(await figure.locator('[data-handle][data-lit]').getAttribute('data-handle')).toBe('P3');
  await figure.getByLabel('Decimals').check();
  expect(await figure.locator('[data-value="23/28"]').textContent()).toBe('0.8214');
});
