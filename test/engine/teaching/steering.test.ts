import { expect, test } from 'vitest';
import { bezier, catmullRom } from '../../../src/engine/index.ts';
import { aimAhead, aimByChords, chase, steer } from '../../../src/engine/teaching/steering.ts';
import { expectClose } from '../../support/close.ts';

const road = bezier([
  [0, 0],
  [1, 0],
  [2, 0],
  [20, 0],
]);
const car = { position: [0, 0], heading: [2, 0] };
const motion = { stride: 0.5, radius: 2 };

test('the target is ahead by distance, and stops at an open end', () => {
  expectClose(aimAhead(road, [3, 2], 4).target, [7, 0]);
  expectClose(aimAhead(road, [19, 2], 4).target, [20, 0]);
});

test('the target passes the seam of a loop', () => {
  const square = catmullRom(
    [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
    ],
    { closed: true, tension: 1 },
  );
  expectClose(aimAhead(square, [-1, 1], 3).target, [2, 0]);
});

test('chords give nearly the same aim, on an open curve and past the seam of a loop', () => {
  const loop = catmullRom(
    [
      [0, 0],
      [6, 0],
      [5, 4],
      [1, 3],
    ],
    { closed: true },
  );
  for (const curve of [road, loop]) {
    const aim = aimByChords(curve, 2000);
    for (const position of [
      [3, -2],
      [-1, 1],
      [19, 2],
      [4, 3],
    ]) {
      const [rough, exact] = [aim(position, 4), aimAhead(curve, position, 4)];
      expectClose([rough.foot.distance], [exact.foot.distance], 1e-4);
      expectClose([...rough.foot.point, rough.foot.t], [...exact.foot.point, exact.foot.t], 1e-2);
      expectClose([...rough.target, rough.t], [...exact.target, exact.t], 1e-2);
    }
  }
});

test('chords of no length aim at their one point', () => {
  const still = catmullRom(Array(3).fill([1, 1]), { closed: true });
  expectClose(aimByChords(still, 6)([4, 5], 2).target, [1, 1]);
});

test('a step turns by at most stride/radius, either way', () => {
  for (const side of [1, -1])
    expectClose(steer(car, [0, side], motion).heading, [Math.cos(0.25), side * Math.sin(0.25)]);
  expectClose(steer(car, [24, 1], motion).position, [12 / Math.sqrt(577), 0.5 / Math.sqrt(577)]);
  expectClose(steer(car, [0, 0], motion).position, [0.5, 0]);
});

test('a follower settles on a straight road', () => {
  const run = chase(road, { ...car, position: [0, 2] }, { ...motion, lookAhead: 2, steps: 30 });
  expect(run).toHaveLength(31);
  expect(run[30].foot.distance).toBeLessThan(0.01);
});

test('bad arguments are named', () => {
  const options = { ...motion, lookAhead: 1, steps: 1 };
  expect(() => aimAhead(road, [0, 0], -1)).toThrow(/^lookAhead/);
  expect(() => steer({ ...car, heading: [0, 0] }, [1, 1], motion)).toThrow(/^heading/);
  expect(() => steer(car, [1, 1], { stride: 1, radius: 0 })).toThrow(/^radius/);
  expect(() => chase(road, car, { ...options, steps: 0.5 })).toThrow(/^steps/);
  expect(() => chase(bezier([[0], [1]]), car, options)).toThrow(/^curve/);
});
