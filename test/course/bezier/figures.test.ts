import { describe, expect, test } from 'vitest';
import pull from '../../../src/course/bezier/figures/bernstein-pull.ts';
import bothHandles from '../../../src/course/bezier/figures/bezier-both-handles.ts';
import fourPoints from '../../../src/course/bezier/figures/bezier-four-points.ts';
import gamma from '../../../src/course/bezier/figures/bezier-gamma.ts';
import regrouping from '../../../src/course/bezier/figures/bezier-regrouping.ts';
import mixer from '../../../src/course/bezier/figures/hull-mixer.ts';
import nested from '../../../src/course/bezier/figures/nested-lerps.ts';
import { drive } from '../../support/drive.ts';

const numbers = (view) => view.values().map(Number);
const near = (values) => values.map((value) => expect.closeTo(value, 8));
function slide(view, i, to) {
  const sliders = view.parts().filter((part) => part.input);
  sliders[i].input(String(to));
}

describe('nested-lerps', () => {
  // The weights at t = ½ are (1, 1)/2, (1, 2, 1)/4 and (1, 3, 3, 1)/8.
  test.each([
    ['Two points', '(0.75, 2)'],
    ['Three', '(2.25, 3)'],
    ['Four', '(3.81, 3)'],
  ])('%s: halfway is %s', (choice, halfway) => {
    const view = drive(nested, { t: 0.5, used: 3 });
    view.press(choice);
    expect(view.description()).toContain(halfway);
  });

  test('keeps the waiting points through a drag', () => {
    const view = drive(nested);
    view.handle('B1').move([2, 2]);
    expect(view.session.state.points.flat()).toEqual([0, 0, 2, 2, 6, 4, 8, 0]);
  });
});

test.each([
  ['nested-lerps', nested, { used: 4 }],
  ['bezier-four-points', fourPoints, {}],
  ['bernstein-pull', pull, {}],
  ['bezier-both-handles', bothHandles, {}],
  ['hull-mixer', mixer, {}],
  ['bezier-gamma', gamma, {}],
])('%s gives each point the colour of its Hermite datum', (_, figure, props) => {
  const links = drive(figure, props)
    .parts()
    .filter(({ attributes }) => /^B/.test(attributes['data-handle']))
    .map(({ attributes }) => attributes['data-link']);
  expect(links).toEqual([0, 2, 3, 1]);
});

test('bezier-four-points follows a drag', () => {
  const view = drive(fourPoints);
  view.handle('B1').move([2, 2]);
  expect(view.description()).toContain('(0, 0), (2, 2), (5, 4), (6, 0)');
});

describe('bezier-both-handles', () => {
  test('makes each tangent three times its leg', () => {
    const view = drive(bothHandles);
    expect(view.description()).toContain('tangents (3, 6), (3, −3)');
    view.handle('B1').move([-0.5, 1]);
    expect(view.description()).toContain('tangents (−1.5, 3), (3, −3)');
  });

  test('puts b2 a third of the tangent behind the end', () => {
    const view = drive(bothHandles);
    view.handle('M1').move([6, 3]);
    expect(view.values().slice(8, 12)).toEqual(['14/3', '1/3', '1', '2']);
  });

  test('can keep the inner points back', () => {
    const view = drive(bothHandles, { inner: false });
    expect(() => view.handle('B2')).toThrow();
    expect(view.text()).not.toContain('(4, 2)');
    view.set({ inner: true });
    expect(view.handle('B2').at).toEqual([4, 2]);
  });

  test('explains a zero tangent', () => {
    const view = drive(bothHandles);
    view.handle('B1').move([0, 0]);
    expect(view.text()).toContain('starts from rest');
  });
});

describe('bernstein-pull', () => {
  test.each([0, 0.2, 1 / 3, 1])('shows the Bernstein weights and their sum at t = %s', (t) => {
    expect(numbers(drive(pull, { t })).slice(1, 6)).toEqual(
      near([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3, 1]),
    );
  });

  test('agrees with the worked example', () => {
    expect(numbers(drive(pull, { t: 0.5 })).slice(-2)).toEqual(near([3, 21 / 8]));
  });
});

test('bezier-regrouping reveals the Hermite weights one by one', () => {
  const rows = ['B0 + B12t3 − 3t2 + 1', 'B2 + B3−2t3 + 3t2', 'B1/3t3 − 2t2 + t', '−B2/3t3 − t2'];
  rows.forEach((row, i) => {
    expect(drive(regrouping, { step: 2 + i }).text()).not.toContain(row);
    expect(drive(regrouping, { step: 3 + i }).text()).toContain(row);
  });
});

describe('hull-mixer', () => {
  test('keeps the sum at 1 and the mix inside while no weight is negative', () => {
    const view = drive(mixer);
    slide(view, 0, 0.7);
    expect(numbers(view)).toEqual(near([0.7, 0.1, 0.1, 0.1, 1, 3.2, 1.7]));
    slide(view, 0, 1);
    slide(view, 0, 0.4);
    expect(numbers(view).slice(0, 5)).toEqual(near([0.4, 0.2, 0.2, 0.2, 1]));
    expect(view.description()).toContain('inside the hull');
  });

  test.each([
    [[-0.25, 0.6, 0.65, 0], 'The sum is 1, but a weight is negative'],
    [[0.2, 0.05, 0.05, 0.05], 'No weight is negative, but the sum is not 1'],
  ])('lets the mix out with weights %j', (weights, why) => {
    expect(drive(mixer, { weights, keepSum: false }).description()).toContain(`outside the hull. ${why}`);
  });
});

describe('bezier-gamma', () => {
  // The minimum of γt(1 − t)² is 4γ/27, and that of (1 − t)²(1 + (2 − γ)t) is −4(γ − 3)³/(27(γ − 2)²).
  const lowest = (g) => (g < 0 ? (4 * g) / 27 : g > 3 ? (-4 * (g - 3) ** 3) / (27 * (g - 2) ** 2) : 0);

  test.each([-2, -0.1, 0, 1, 3, 3.1, 6])('has a negative weight only outside 0 to 3: γ = %s', (g) => {
    const view = drive(gamma, { gamma: g });
    expect(numbers(view).at(-1)).toBeCloseTo(lowest(g), 8);
    expect(view.text().includes('Inside No weight') || view.text().includes('is straight')).toBe(
      g >= 0 && g <= 3,
    );
  });

  test.each([
    [-0.1, 'leaves'],
    [0, 'stays in'],
    [3, 'stays in'],
    [3.8, 'stays in'],
    [5, 'leaves'],
  ])('at γ = %s the arch %s the hull', (g, outcome) =>
    expect(drive(gamma, { gamma: g }).description()).toContain(outcome),
  );

  test('lets three points in line escape just above 3', () => {
    const points = [
      [0, -1.5],
      [0, 4],
      [3, 4],
      [6, 4],
    ];
    expect(drive(gamma, { points, gamma: 3 }).description()).toContain('stays in');
    expect(drive(gamma, { points, gamma: 3.1 }).description()).toContain('leaves');
  });
});
