import { range } from 'd3-array';
import {
  bezier,
  bsplineBasis,
  catmullRom,
  clampedKnots,
  floatMatrix,
  hermite,
  polynomialCurve,
  solveTridiagonal,
  splineSystem,
  transpose,
  type Point,
} from '../../engine/index.ts';

/** A function for the student to write, with the engine's own version of it. */
export interface Task {
  /** The function's name and parameters. */
  signature: string;
  reference(...args: never[]): number | Point;
  /** Argument lists, plainest first. The first one that differs is reported. */
  cases(): unknown[][];
  /** Polylines to plot, made by calling either version. */
  draw(call: (...args: unknown[]) => Point): Point[][];
  /** The picture is a graph of values, so its scales need not be equal. */
  isGraph?: boolean;
  points?: readonly Point[];
}

const steps = (end: number, count = 64): number[] => range(count + 1).map((i) => (end * i) / count);
const SOME_T = [0, 1, 0.5, 0.25, 0.75, 0.1];
const eachAt = (lists: unknown[][], ts = SOME_T): unknown[][] =>
  lists.flatMap((list) => ts.map((t) => [...list, t]));

const FIVE = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
const SEGMENTS = [
  [
    [0, 0],
    [4, 1],
    [2, 8],
    [5, -3],
  ],
  [
    [-1, 2],
    [3, -2],
    [0, -4],
    [-6, 1],
  ],
];
const ARCH = [
  [0, 0],
  [1, 4],
  [5, 3],
  [6, 0],
];
const KNOTS = clampedKnots(7);
const segment = (p0: Point, p1: Point, m0: Point, m1: Point): ReturnType<typeof hermite> =>
  hermite([p0, p1], [m0, m1]);

/** A spline's system for one coordinate, as lower, diagonal, upper and right. */
function bands(points: readonly Point[], axis: number): number[][] {
  const system = splineSystem(points);
  const [a, b] = [system.matrix, system.rightSide].map(floatMatrix);
  return [...[-1, 0, 1].map((offset) => a.map((row, i) => row[i + offset] ?? 0)), b.map((row) => row[axis])];
}

export const TASKS = {
  horner: {
    signature: 'horner(a, b, c, d, t)',
    reference: (a: number, b: number, c: number, d: number, t: number) =>
      polynomialCurve([[a, b, c, d]]).at(t)[0],
    cases: () =>
      eachAt(
        [
          [2, -3, 5, 1],
          [-1, 4, 0, -7],
        ],
        [...SOME_T, 2],
      ),
    draw: (call) => [steps(1).map((t) => [call(8, -12, 8, 0, t)[0], call(14, -24, 11, 0, t)[0]])],
  },
  'hermite-point': {
    signature: 'hermitePoint(p0, p1, m0, m1, t)',
    reference: (p0: Point, p1: Point, m0: Point, m1: Point, t: number) => segment(p0, p1, m0, m1).at(t),
    cases: () => eachAt(SEGMENTS),
    draw: (call) => [steps(1).map((t) => call(...SEGMENTS[0], t))],
    points: SEGMENTS[0].slice(0, 2),
  },
  'hermite-tangent': {
    signature: 'hermiteTangent(p0, p1, m0, m1, t)',
    reference: (p0: Point, p1: Point, m0: Point, m1: Point, t: number) =>
      segment(p0, p1, m0, m1).derivative(t),
    cases: () => eachAt(SEGMENTS),
    draw(call) {
      const curve = hermite(SEGMENTS[0].slice(0, 2), SEGMENTS[0].slice(2));
      const whiskers = steps(1, 6).map((t) => [
        curve.at(t),
        curve.at(t).map((value, axis) => value + call(...SEGMENTS[0], t)[axis] / 6),
      ]);
      return [steps(1).map((t) => curve.at(t)), ...whiskers];
    },
  },
  'de-casteljau': {
    signature: 'deCasteljau(points, t)',
    reference: (points: Point[], t: number) => bezier(points).at(t),
    cases: () => eachAt([[ARCH], [ARCH.slice(0, 2)], [ARCH.slice(1)], [FIVE]]),
    draw: (call) => [steps(1).map((t) => call(ARCH, t))],
    points: ARCH,
  },
  'catmull-rom-loop': {
    signature: 'loopPoint(points, t)',
    reference: (points: Point[], t: number) => catmullRom(points, { closed: true }).at(t),
    cases: () => [
      ...eachAt([[FIVE]], [1, 1.5, 2.25, 0, 0.5, 3.5, 4, 4.5, 5]),
      ...eachAt([[ARCH]], [0.25, 3.75]),
    ],
    draw: (call) => [steps(5, 100).map((t) => call(FIVE, t))],
    points: FIVE,
  },
  tridiagonal: {
    signature: 'solveTridiagonal(lower, diagonal, upper, right)',
    reference(lower: number[], diagonal: number[], upper: number[], right: number[]) {
      const a = diagonal.map((entry, i) =>
        diagonal.map((_, j) => [lower[i], entry, upper[i]][j - i + 1] ?? 0),
      );
      return floatMatrix(solveTridiagonal(a, transpose([right])).solution).flat();
    },
    cases: () => [
      bands(FIVE.slice(0, 2), 1),
      bands(FIVE, 0),
      bands(FIVE, 1),
      [
        [0, 2, -1, 3],
        [5, 7, 6, 8],
        [1, -3, 2, 0],
        [4, 0, -2, 9],
      ],
    ],
    draw(call) {
      const slopes = transpose([0, 1].map((axis) => call(...bands(FIVE, axis))));
      const curve = hermite(FIVE, slopes);
      return [steps(4).map((t) => curve.at(t))];
    },
    points: FIVE,
  },
  'cox-de-boor': {
    signature: 'basis(i, degree, knots, t)',
    reference(i: number, degree: number, knots: number[], t: number) {
      return bsplineBasis(knots.length - degree - 1, { degree, knots }).at(t)[i];
    },
    cases: () => [
      ...range(3).flatMap((i) => eachAt([[i, 1, [0, 1, 2, 4, 5]]], [1.5, 2, 3])),
      ...range(4).flatMap((i) => eachAt([[i, 3, [0, 1, 2, 3, 5, 6, 8, 9]]], [3, 4.5])),
      ...range(7).flatMap((i) => eachAt([[i, 3, KNOTS]], [0, 0.5, 2, 3.75])),
    ],
    draw: (call) => range(7).map((i) => steps(3.999).map((t) => [t, call(i, 3, KNOTS, t)[0]])),
    isGraph: true,
  },
} satisfies Record<string, Task>;

export type TaskName = keyof typeof TASKS;
