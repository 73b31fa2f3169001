// The inputs on which several code tasks are tried.
import { hermite, type Curve, type Point } from 'splinebook/engine';

export const FIVE = [
  [0, 0],
  [1, 2],
  [3, 3],
  [6, 3],
  [8, 0],
];
export const SEGMENTS = [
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
export const ARCH = [
  [0, 0],
  [1, 4],
  [5, 3],
  [6, 0],
];
export const segment = (p0: Point, p1: Point, m0: Point, m1: Point): Curve => hermite([p0, p1], [m0, m1]);
