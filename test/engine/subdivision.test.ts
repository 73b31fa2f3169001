import { describe, expect, test } from 'vitest';
import { clipBezier, hullVerdict } from '../../src/engine/teaching/clip.ts';
import { bezier } from '../../src/engine/index.ts';
import { lockedNeighbour } from '../../src/engine/teaching/join-lock.ts';
import { chordGap } from '../../src/engine/teaching/chord-gap.ts';
import { randomStream } from '../support/random.ts';

const BOX = { min: [0, 0], max: [4, 4] };

describe('clipping', () => {
  test('drops only points that are beyond the same edge, and counts an edge as inside', () => {
    expect(
      hullVerdict(
        [
          [0, 0],
          [4, 4],
        ],
        BOX,
      ),
    ).toBe('inside');
    expect(
      hullVerdict(
        [
          [-1, 5],
          [9, 6],
        ],
        BOX,
      ),
    ).toBe('outside');
    expect(
      hullVerdict(
        [
          [-1, 2],
          [5, 2],
        ],
        BOX,
      ),
    ).toBe('undecided');
  });

  test('covers every t, and never keeps or drops a point wrongly', () => {
    const random = randomStream(3);
    for (let trial = 0; trial < 100; trial++) {
      const points = [0, 1, 2, 3].map(() => [10 * random() - 3, 10 * random() - 3]);
      let reached = 0;
      for (const { from, to, depth, verdict } of clipBezier(points, BOX, 6)) {
        expect(from).toBe(reached);
        reached = to;
        if (verdict === 'undecided') expect(depth).toBe(6);
        else
          for (const t of [from, (from + to) / 2, to])
            expect(
              bezier(points)
                .at(t)
                .every((value) => value >= 0 && value <= 4),
            ).toBe(verdict === 'inside');
      }
      expect(reached).toBe(1);
    }
  });

  test('names a bad argument', () => {
    const line = [
      [0, 0],
      [1, 1],
    ];
    expect(() => clipBezier([], BOX, 1)).toThrow(/^points/);
    expect(() => clipBezier(line, BOX, -1)).toThrow(/^maxDepth/);
    expect(() => clipBezier(line, { min: [1, 1], max: [0, 2] }, 1)).toThrow(/^box.min/);
    expect(() => clipBezier(line, { min: [1, 1], max: [2] }, 1)).toThrow(/^box.max/);
  });
});

describe('the gap from a curve to its chords', () => {
  const parabola = bezier([
    [-1, 1],
    [0, -1],
    [1, 1],
  ]);

  test('is the sag of y = x²', () => {
    expect(chordGap(parabola, [0, 1])).toBeCloseTo(1, 12);
    expect(chordGap(parabola, [0, 0.5, 1])).toBeCloseTo(Math.SQRT2 / 8, 12);
  });

  test('names a bad argument', () => {
    expect(() => chordGap(parabola, [0])).toThrow(/^cuts/);
    expect(() => chordGap(parabola, [0, NaN])).toThrow(/^cuts\[1\]/);
    expect(() => chordGap(parabola, [0, 1], 1)).toThrow(/^steps/);
  });
});

describe('a lock on a join', () => {
  test('leaves, turns or mirrors the follower', () => {
    expect(lockedNeighbour([-1, 1], [1, 1], [4, 5], 'free')).toEqual([4, 5]);
    expect(lockedNeighbour([-1, 1], [1, 1], [4, 5], 'G1')).toEqual([6, 1]);
    expect(lockedNeighbour([-1, 1], [1, 1], [4, 5], 'C1')).toEqual([3, 1]);
  });

  test('has no direction to copy from a leader on the join', () => {
    expect(lockedNeighbour([1, 1], [1, 1], [4, 5], 'G1')).toEqual([4, 5]);
  });

  test('names a bad argument', () => {
    expect(() => lockedNeighbour([0, 0], [1], [2, 2], 'C1')).toThrow(/^join/);
    expect(() => lockedNeighbour([0], [1], [2], 'C2' as never)).toThrow(/^lock/);
  });
});
