import { expect, test } from 'vitest';
import { arcLength, bezier, elevateBezier } from '../../src/engine/index.ts';
import { smoothLength } from '../../src/engine/measure/smooth-length.ts';
import { expectClose } from '../support/close.ts';
import { randomStream } from '../support/random.ts';

test('a parabola has its closed form', () => {
  expectClose(
    smoothLength(
      bezier(
        elevateBezier([
          [0, 0],
          [0.5, 0],
          [1, 1],
        ]),
      ),
    ),
    Math.sqrt(5) / 2 + Math.asinh(2) / 4,
    1e-12,
  );
});

test('a cusp is left to the careful method', () => {
  expect(
    smoothLength(
      bezier([
        [0, 0],
        [1, 1],
        [0, 1],
        [1, 0],
      ]),
    ),
  ).toBeNaN();
});

test('it agrees with the careful method on random cubics', () => {
  const random = randomStream(3);
  const errors = Array.from({ length: 5000 }, (_, i) => {
    const curve = bezier(Array.from({ length: 4 }, () => Array.from({ length: 2 + (i % 2) }, random)));
    return Math.abs(smoothLength(curve) / arcLength(curve, 0, 1) - 1);
  }).filter((error) => error >= 0);
  expect(errors.length).toBeGreaterThan(4990);
  expect(Math.max(...errors)).toBeLessThan(1e-10);
});

test('both methods hold where the velocity and the acceleration nearly vanish together', () => {
  const curve = bezier([
    [9e-5, 5e-5],
    [14e-5, 7e-5],
    [3e-5, 5e-5],
    [1.00012, 1.0001],
  ]);
  // From mpmath, at 30 digits.
  for (const length of [smoothLength(curve), arcLength(curve, 0, 1)])
    expectClose(length, 1.4142702346223235, 1e-10);
  const random = randomStream(4);
  const errors = Array.from({ length: 5000 }, () => {
    const size = 10 ** (-2 - 3 * random());
    const nearby = bezier([0, 0, 0, 1].map((at) => [at + size * random(), at + size * random()]));
    return Math.abs(arcLength(nearby) / arcLength(nearby, 0, 1) - 1);
  });
  expect(Math.max(...errors)).toBeLessThan(2e-10);
});
