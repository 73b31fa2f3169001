import { expect, test } from 'vitest';
import circles from '../../../src/course/parametric-forms/figures/circle-three-ways.ts';
import plots from '../../../src/course/parametric-forms/figures/coordinate-plots.ts';
import lerpLine from '../../../src/course/parametric-forms/figures/lerp-line.ts';
import edit from '../../../src/course/parametric-forms/figures/polyline-edit.ts';
import error from '../../../src/course/parametric-forms/figures/polyline-error.ts';
import speeds from '../../../src/course/parametric-forms/figures/same-arch-two-speeds.ts';
import flight from '../../../src/course/parametric-forms/figures/waypoint-flight.ts';
import { drive } from '../../support/drive.ts';

const lastValues = (view, count) => view.values().slice(-count).map(Number);
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

// Values on the smooth flight are from SciPy's natural CubicSpline.
test('the flight passes its waypoints, smoothly or by lerps', () => {
  expect(lastValues(drive(flight, { t: 2 }), 2)).toEqual(near([4, 5]));
  expect(lastValues(drive(flight, { t: 0.4 }), 2)).toEqual(near([2.785, 1.135]));
  expect(lastValues(drive(flight, { t: 1.5, route: 'straight' }), 2)).toEqual(near([4.75, 3.75]));
  expect(lastValues(drive(flight, { t: 8 }), 2)).toEqual(near([8.5, 0]));
});

test.each([
  [[0.6, 0.8], /±0\.8\..*f = 0, so the probe is on .*t = 0\.93 .*\(0\.6, 0\.8\)/],
  [[0.3, 0.4], /f = −0\.75, so the probe is inside/],
  [[1.3, 0.6], /no y.*f = 1\.05, so the probe is outside/],
  [[-1, 0], /branches meet.*t = 3\.14/],
  [[0, 0], /no angle/],
])('all three circles answer the probe at %j', (probe, answers) => {
  const view = drive(circles);
  view.handle('Implicit').move(probe);
  expect(view.description()).toMatch(answers);
});

test('one form can be shown alone, and the probe stays put for the next', () => {
  const view = drive(circles, { form: 'explicit' });
  view.handle('Explicit').move([0.3, 0.4]);
  view.press('Implicit');
  expect(view.description()).toBe('Implicit: f = −0.75, so the probe is inside the circle.');
});

test('editing x(t) leaves y(t) alone', () => {
  const view = drive(plots, { t: 0.5 });
  expect(lastValues(view, 2)).toEqual(near([3.40290179, 1.31584821]));
  view.handle('X1').move([1, 2]);
  const [x, y] = lastValues(view, 2);
  expect(x).toBeLessThan(2);
  expect(y).toBeCloseTo(1.31584821, 6);
});

test('the velocity points backwards, straight up, and jumps at a corner', () => {
  const velocity = (props) => lastValues(drive(plots, { velocity: true, ...props }), 3).slice(0, 2);
  expect(velocity({ t: 2 })).toEqual(near([-3.3125, 0.0625]));
  expect(velocity({ t: 1.216 })[0]).toBeCloseTo(0, 3);
  expect(velocity({ t: 0.99, route: 'straight' })).toEqual(near([5.5, 2]));
  expect(velocity({ t: 1.01, route: 'straight' })).toEqual(near([-1.5, 2.5]));
});

test.each([
  ['line', 0.25, [2, 1.5]],
  ['line', -0.5, [-1, 0]],
  ['ray', 1.5, [7, 4]],
  ['ray', -0.5, [1, 1]],
  ['segment', 1.5, [5, 3]],
])('a %s at t = %d', (extent, t, point) => {
  expect(lastValues(drive(lerpLine, { extent, t }), 2)).toEqual(point);
});

test('the speeds on the arch are π, 2πt and 6πt(1 − t)', () => {
  expect(lastValues(drive(speeds, { t: 1 }), 2)).toEqual(near([Math.PI, 2 * Math.PI]));
  expect(lastValues(drive(speeds, { t: 0.5, pace: 'eased' }), 1)).toEqual(near([1.5 * Math.PI]));
  expect(drive(speeds, { t: 0.5 }).description()).toMatch(/Q is at \(0, 1\).*R is at \(0\.71, 0\.71\)/);
});

test.each([
  [31, 100, 'Too few'],
  [32, 100, 'Enough'],
  [99, 1000, 'Too few'],
  [100, 1000, 'Enough'],
])('%d segments at radius %d', (segments, radius, verdict) => {
  const view = drive(error, { segments, radius });
  expect(lastValues(view, 2)).toEqual(near([radius * (1 - Math.cos(Math.PI / segments)), 2 * segments]));
  expect(view.text()).toContain(verdict);
});

test('one edit moves the corner and the waypoint together', () => {
  const view = drive(edit);
  view.handle('Corner').move([3, 6]);
  expect(view.handle('Waypoint').at).toEqual([3, 6]);
  expect(view.description()).toContain('the other 40 stay put');
});
