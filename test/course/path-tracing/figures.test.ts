import { expect, test } from 'vitest';
import lookup from '../../../src/course/path-tracing/figures/arc-length-lookup.ts';
import inSpace from '../../../src/course/path-tracing/figures/line-distance-in-space.ts';
import lineDistance from '../../../src/course/path-tracing/figures/line-distance.ts';
import nearestOnTrack from '../../../src/course/path-tracing/figures/nearest-on-track.ts';
import follower from '../../../src/course/path-tracing/figures/path-follower.ts';
import race from '../../../src/course/path-tracing/figures/track-race.ts';
import { expectClose } from '../../support/close.ts';
import { drive } from '../../support/drive.ts';

const numbers = (...given: Parameters<typeof drive>): number[] =>
  drive(...given)
    .values()
    .map(Number);

// Values on the track come from SciPy's CubicHermiteSpline, quad, brentq and minimize_scalar.
const LAP = 26.554609919;

test('the cars part on the way, and finish together', () => {
  expectClose(numbers(race), [1.4, 9.920555933, 4.821047604, 0.633969174, LAP / 5, LAP / 7], 1e-7);
  expect(drive(race, { lap: 1 }).text()).toContain('The cars are level.');
});

test('the table of chords closes in on s = 3t + 4t³', () => {
  expectClose(numbers(lookup, { chords: 4 }).slice(1, 6), [7, 0.849442745, 5, 6.93092169, 0.841978355], 1e-7);
  expectClose(numbers(lookup, { chords: 16 }).slice(4, 6), [6.99567565, 0.848964158], 1e-7);
});

test.each([
  ['line', [2, 4], [0.5, Math.sqrt(5), 3, 2]],
  ['line', [7, 2], [1.3, Math.sqrt(3.2), 6.2, 3.6]],
  ['segment', [7, 2], [1, Math.sqrt(5), 5, 3]],
  ['ray', [-1, 2], [0, Math.sqrt(5), 1, 1]],
])('the nearest point of a %s to %j', (extent, point, expected) => {
  expectClose(numbers(lineDistance, { extent, point }), expected);
});

test('a zero direction is explained', () => {
  for (const [figure, direction] of [
    [lineDistance, [0, 0]],
    [inSpace, [0, 0, 0]],
  ])
    expect(drive(figure, { direction }).text()).toContain('there is no line');
});

test('in space, d² = 18 − 9', () => {
  expectClose(numbers(inSpace).slice(-3), [18, 9, 9]);
});

test('the nearest point jumps across the track, and keeps its right angle', () => {
  expectClose(numbers(nearestOnTrack).slice(1, 4), [4.510113779, 1.412614837, 0], 1e-6);
  expectClose(numbers(nearestOnTrack, { point: [4, 0.9] }).slice(1, 4), [0.510845381, 1.430405601, 0], 1e-6);
});

test('too short a look-ahead, too long a one and a wide turning circle all stray further', () => {
  const worst = (props = {}): number => numbers(follower, props).at(-1) ?? NaN;
  for (const props of [{ lookAhead: 0.1 }, { lookAhead: 4 }, { radius: 1.5 }])
    expect(worst(props)).toBeGreaterThan(1.5 * worst());
});

test('car A can start alone, with nothing to show its speed', () => {
  const view = drive(race, { timed: false, rival: false });
  expect(view.values()).toEqual([]);
  expect(view.text()).not.toContain('Speed against time');
});

test('a quarter of V leaves F where it is, at four times the t', () => {
  expectClose(numbers(lineDistance, { direction: [1, 0.5] }), [2, Math.sqrt(5), 3, 2]);
  expect(drive(lineDistance, { direction: [1, 0.5], numbers: false }).text()).toContain('t = 2');
});
