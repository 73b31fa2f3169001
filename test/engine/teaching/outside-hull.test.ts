import { describe, expect, test } from 'vitest';
import { bezier, chain } from '../../../src/engine/index.ts';
import { isInHull, stretchesOutsideHull } from '../../../src/engine/teaching/outside-hull.ts';

const SQUARE = [
  [0, 0],
  [2, 2],
  [2, 0],
  [0, 2],
];
const near = (ranges) => ranges.map((range) => range.map((t) => expect.closeTo(t, 7)));

describe('isInHull', () => {
  test('counts edges and corners as inside', () => {
    const points = [
      [1, 1],
      [2, 1],
      [0, 0],
      [2.001, 1],
      [-1, 3],
    ];
    expect(points.map((point) => isInHull(point, SQUARE))).toEqual([true, true, true, false, false]);
  });

  test('handles a hull that is a segment or a point', () => {
    const segment = [
      [0, 0],
      [1, 1],
      [2, 2],
    ];
    expect(
      [
        [1.5, 1.5],
        [3, 3],
        [1, 0],
      ].map((point) => isInHull(point, segment)),
    ).toEqual([true, false, false]);
    expect(
      [
        [1, 1],
        [1, 2],
      ].map((point) => isInHull(point, [[1, 1]])),
    ).toEqual([true, false]);
  });

  test('names a bad argument', () => {
    expect(() => isInHull([NaN, 0], SQUARE)).toThrow(/point\[0\]/);
    expect(() => isInHull([0, 0], [])).toThrow(/points/);
  });
});

describe('stretchesOutsideHull', () => {
  test('finds none for a Bézier curve and its own points', () => {
    expect(stretchesOutsideHull(bezier(SQUARE), SQUARE)).toEqual([]);
  });

  test('finds both ends of a line through the hull', () => {
    expect(
      stretchesOutsideHull(
        bezier([
          [-1, 1],
          [3, 1],
        ]),
        SQUARE,
      ),
    ).toEqual(
      near([
        [0, 0.25],
        [0.75, 1],
      ]),
    );
  });

  test('joins a stretch that crosses a knot', () => {
    const thereAndBack = chain([
      bezier([
        [1, 1],
        [3, 1],
      ]),
      bezier([
        [3, 1],
        [1, 1],
      ]),
    ]);
    expect(stretchesOutsideHull(thereAndBack, SQUARE)).toEqual(near([[0.5, 1.5]]));
  });

  test('refuses a curve in space', () => {
    expect(() =>
      stretchesOutsideHull(
        bezier([
          [0, 0, 0],
          [1, 1, 1],
        ]),
        SQUARE,
      ),
    ).toThrow(/in the plane/);
  });
});
