import { describe, expect, test } from 'vitest';
import { joinCubics, joinSides } from '../../../src/engine/teaching/join.ts';
import { polynomialCurve } from '../../../src/engine/index.ts';
import { osculatingCircle } from '../../../src/engine/measure/osculating-circle.ts';

const near = (point) => point.map((coordinate) => expect.closeTo(coordinate, 10));
const BEFORE = { position: [1, 2], velocity: [3, -1], acceleration: [0.5, 4], farEnd: [-5, 0] };
const AFTER = { position: [2, 2], velocity: [0, 1], acceleration: [-2, 3], farEnd: [7, 1] };

describe('joinCubics', () => {
  test('evaluates both pieces in the same t', () => {
    const curve = joinCubics([[1, 2, 3, 4]], [[-1, 0, 1, 5]], 3);
    expect(curve.domain).toEqual([-3, 3]);
    expect([curve.at(-2), curve.at(0, 'left'), curve.at(0), curve.at(2)].flat()).toEqual(
      near([-2, 4, 5, -1]),
    );
  });

  test('names a bad argument', () => {
    const row = [0, 0, 1, 0];
    expect(() => joinCubics([row], [row], 0)).toThrow(/^duration/);
    expect(() => joinCubics([], [], 1)).toThrow(/^before/);
    expect(() => joinCubics([row], [row, row], 1)).toThrow(/^after/);
    expect(() => joinCubics([row], [[1, 2]], 1)).toThrow(/^after\[0\]/);
  });
});

describe('joinSides', () => {
  test.each([
    ['left', BEFORE, -1.5],
    ['right', AFTER, 1.5],
  ] as const)('meets the four conditions on the %s', (side, wanted, far) => {
    const curve = joinSides(BEFORE, AFTER, 1.5);
    expect(curve.at(0, side)).toEqual(near(wanted.position));
    expect(curve.derivative(0, 1, side)).toEqual(near(wanted.velocity));
    expect(curve.derivative(0, 2, side)).toEqual(near(wanted.acceleration));
    expect(curve.at(far)).toEqual(near(wanted.farEnd));
  });

  test('names a bad argument', () => {
    expect(() => joinSides(BEFORE, { ...AFTER, velocity: [1, 2, 3] }, 1)).toThrow(/^after.velocity/);
    expect(() => joinSides({ ...BEFORE, farEnd: [NaN, 0] }, AFTER, 1)).toThrow(/^before.farEnd/);
  });
});

describe('osculatingCircle', () => {
  test('has its centre on the evolute of y = x², (−4t³, 3t² + ½)', () => {
    const circle = osculatingCircle(
      polynomialCurve([
        [0, 1, 0],
        [1, 0, 0],
      ]),
      1,
    );
    expect(circle?.centre).toEqual(near([-4, 3.5]));
    expect(circle?.radius).toBeCloseTo(5 ** 1.5 / 2, 10);
  });

  test('is missing on a line and at rest', () => {
    expect(
      osculatingCircle(
        polynomialCurve([
          [0.1, 1, 0],
          [0.3, 3, 0],
        ]),
        0.3,
      ),
    ).toBeUndefined();
    expect(
      osculatingCircle(
        polynomialCurve([
          [1, 0, 0, 0],
          [0, 1, 0, 0],
        ]),
        0,
      ),
    ).toBeUndefined();
  });
});
