import { describe, expect, test } from 'vitest';
import { bezier, bspline, cubicSpline, exact } from '../../src/engine/index.ts';
import { spoken, spokenContent } from '../../src/kit/display/text.ts';
import { readState } from '../../src/kit/figure.ts';
import { Session } from '../../src/kit/live/session.ts';
import { allParts, areasIn } from '../../src/kit/part.ts';
import { definePlot } from '../../src/kit/plot/figure.ts';
import { labelPart, labelText } from '../../src/kit/plot/label.ts';
import { trace } from '../../src/kit/plot/trace.ts';
import { Viewport } from '../../src/kit/view/viewport.ts';

const r = String.raw;
function plot(props) {
  const figure = definePlot(() => props, { mark: new Error(), markLine: 1, drawLine: 1 }, false);
  return new Session(figure, readState(figure, {}), 'a', 'columns');
}
const withClass = ({ tree }, name) =>
  allParts(tree).filter(({ attributes }) => String(attributes.class).split(' ').includes(name));
const viewOf = ({ tree }) => areasIn(tree)[0].view;
/** The points of each stretch of each line, in the plot's view. */
const linesOf = (session) =>
  withClass(session, 'stroke').map(({ attributes: { d } }) =>
    d
      .split('M')
      .slice(1)
      .map((piece) =>
        piece.split('L').map((pair) => viewOf(session).point(pair.split(',').map((unit) => unit / 2000))),
      ),
  );

describe('a line', () => {
  const piecesOf = (f, x, y = [-5, 5]) => trace((t) => [t, f(t)], x, 1, new Viewport(x, y));

  test.each([
    ['1/x', (x) => 1 / x, [-1, 1], [0]],
    ['a pole between samples', (x) => 1 / (x - 0.123), [-1, 1], [0.123]],
    ['a faint pole', (x) => 0.001 / (x - 0.123), [-1, 1], [0.123]],
    ['tan', Math.tan, [-4, 4], [-Math.PI / 2, Math.PI / 2]],
    ['floor', Math.floor, [-1.5, 1.5], [-1, 0, 1]],
    ['sign', Math.sign, [-1, 1], [0]],
    ['a small jump on a slope', (x) => 4 * x + (x > 0.3 ? 0.1 : 0), [-1, 1], [0.3]],
    ['a gap', (x) => Math.sqrt(x * x - 0.25), [-1, 1], [-0.5]],
    ['the cube root', Math.cbrt, [-1, 1], []],
    ['a steep step', (x) => 4 * Math.tanh(1e5 * (x - 0.123)), [-1, 1], []],
    ['a corner', (x) => 4 * Math.abs(x - 0.123), [-1, 1], []],
    ['a fast wave', (x) => 4 * Math.sin(100 * x), [-1, 1], []],
    ['a faster wave', (x) => 4 * Math.sin(500 * x), [-1, 1], []],
    ['a Chebyshev polynomial', (x) => 4 * Math.cos(200 * Math.acos(x)), [-1, 1], []],
    ['sin(1/x)', (x) => 4 * Math.sin(1 / (x - 0.001)), [-1, 1], []],
    ['a double pole, which leaves the plot', (x) => 1 / (x - 0.123) ** 2, [-1, 1], []],
  ])('of %s is parted just where it breaks', (_, f, x, breaks) =>
    expect(
      piecesOf(f, x)
        .slice(0, -1)
        .map((piece) => piece.at(-1)[0]),
    ).toEqual(breaks.map((at) => expect.closeTo(at, 3))),
  );

  test('reaches the end of its domain, and is within a pixel of its function', () => {
    const circle = (x) => Math.sqrt(0.77 ** 2 - x * x);
    const [points] = piecesOf(circle, [-1, 1], [-1, 1]);
    expect([points[0][1], points.at(-1)[1]].every((y) => y < 0.004)).toBe(true);
    const strays = points
      .slice(1)
      .map(([x, y], i) => Math.abs(Math.hypot((x + points[i][0]) / 2, (y + points[i][1]) / 2) - 0.77));
    expect(Math.max(...strays)).toBeLessThan(2 / 800);
  });

  test('that is only noise is whole, and takes a bounded number of samples', () => {
    let calls = 0;
    const pieces = piecesOf((x) => (calls++, 4 * Math.sin(1e9 * x * x)), [-1, 1]);
    expect([pieces.length, pieces[0].at(-1)[0]]).toEqual([1, 1]);
    expect(calls).toBeLessThan(90_000);
  });
});

test('functions, curves and points are drawn together, and follow a slider', () => {
  const session = plot({
    x: [0, 2],
    y: [-1, 4],
    sliders: { n: { min: 1, max: 3, step: 1, start: 1 } },
    draw: ({ n }) => [(x) => x ** n, cubicSpline([[0], [1], [0]]), n > 2 && Math.sin, [[0, 1], [1, exact(1).div(2)], [2, NaN]]], // prettier-ignore
  });
  session.set({ n: 2 });
  const [[power], [spline], ...rest] = linesOf(session);
  // The natural spline through 0, 1, 0 is (3u − u³)/2, with u the distance from the nearer end.
  const hump = (u) => (3 * u - u ** 3) / 2;
  for (const [x, y] of power) expect(y).toBeCloseTo(x * x, 1.9);
  for (const [x, y] of spline) expect(y).toBeCloseTo(hump(Math.min(x, 2 - x)), 2);
  expect([rest, withClass(session, 'dot').length, spline.at(-1)[0]]).toEqual([[], 2, 2]);
});

test('the view holds what the sliders reach, is not flattened by a pole, and then holds still', () => {
  const powers = plot({
    x: [-1, 1],
    sliders: { n: { min: 1, max: 9, step: 1, start: 2 } },
    draw: ({ n }) => [(x) => x ** n],
  });
  const before = viewOf(powers).y;
  powers.set({ n: 7 });
  expect([before[0] < -1 && before[0] > -1.3, viewOf(powers).y]).toEqual([true, before]);
  const reach = (f) => viewOf(plot({ x: [-1, 1.01], draw: () => [f] })).y[1];
  expect(reach((x) => 1 / x)).toBeLessThan(20);
  expect(reach((x) => Math.exp(-400 * x * x))).toBeGreaterThan(1);
  expect(reach((x) => Math.exp(10 * x))).toBeGreaterThan(Math.exp(10));
});

test('shapes get equal scales and holes, and graphs do not', () => {
  const ring = (size) => bspline([[-size, -size], [size, -size], [size, size], [-size, size]], { degree: 2, closed: true }); // prettier-ignore
  const letter = plot({ draw: () => [{ plot: [ring(2), ring(1)], fill: true }] });
  const [{ attributes }] = withClass(letter, 'filled');
  expect([
    withClass(letter, 'plane').length,
    attributes['fill-rule'],
    attributes.d.match(/M/g).length,
  ]).toEqual([1, 'evenodd', 2]);
  expect(withClass(plot({ draw: () => [ring(1), Math.sin] }), 'graph')).toHaveLength(1);
});

test('on logarithmic axes a power is straight, the ticks are decades, and a point reports its own coordinates', () => {
  const session = plot({
    log: 'xy',
    x: [0.01, 100],
    y: [1e-4, 1e4],
    points: { p: [1, 10] },
    draw: () => [(x) => x * x, (x) => x - 1],
  });
  const [[square], [shifted]] = linesOf(session);
  for (const [x, y] of square) expect(y).toBeCloseTo(2 * x, 1.7);
  expect(shifted[0][0]).toBeCloseTo(0, 2);
  expect(withClass(session, 'tick').map(spokenContent)).toEqual([
    '0.01',
    '0.1',
    '1',
    '10',
    '100',
    '10−4',
    '10−2',
    '100',
    '102',
    '104',
  ]);
  const [{ grip }] = withClass(session, 'handle');
  grip.move(grip.placeAt([0.75, 0.25]));
  expect([session.state.p, withClass(session, 'handle')[0].attributes['data-at']]).toEqual([
    [10, 100],
    '10,100',
  ]);
});

test('a list of points gets a handle for each, which the author’s code cannot move', () => {
  const session = plot({ points: { p: [[2, 0], [1, 1], [0, 0]] }, draw: ({ p }) => [bezier(p.reverse())] }); // prettier-ignore
  withClass(session, 'handle')[1].grip.move([1, 0.5]);
  expect(
    withClass(session, 'handle').map(
      ({ attributes }) => `${attributes['data-handle']} ${attributes['data-at']}`,
    ),
  ).toEqual(['p0 2,0', 'p1 1,0.5', 'p2 0,0']);
});

test('a change that makes draw fail is refused, with a notice', () => {
  const session = plot({
    x: [0, 1],
    y: [0, 1],
    sliders: { n: { min: 0, max: 3, step: 1 } },
    draw: ({ n }) => [[[0, [[1]][n][0]]]],
  });
  session.set({ n: 1 });
  expect([session.state.n, session.host.notice]).toEqual([
    0,
    expect.stringContaining('draw fails with n = 1'),
  ]);
});

test.each([
  [r`$\frac{1}{1 + 25x^2}$`, '1/(1+25x2)', '1/1+25x2'],
  [r`error of $p_{n-1}'(\theta)$`, 'errorofpn−1′(θ)', 'errorofpn−1′(θ)'],
  [r`$\sin x \le \sqrt{x+1}\,\text{m}$`, 'sinx≤√(x+1)m', 'sinx≤√(x+1)m'],
  ['<b>bold</b> & $a<b$', '<b>bold</b>&a<b', '<b>bold</b>&a<b'],
])('the label %s is set on one line, and in the legend', (label, line, legend) =>
  expect(
    [spoken(labelText(label)), spokenContent(labelPart(label))].map((text) => text.replace(/\s/g, '')),
  ).toEqual([line, legend]),
);
