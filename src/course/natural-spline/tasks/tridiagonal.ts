import {
  floatMatrix,
  hermite,
  solveTridiagonal,
  splineSystem,
  transpose,
  type Point,
} from 'splinebook/engine';
import { defineTask, steps } from 'splinebook/task';
import { FIVE } from '../../_shared/task-data.ts';

/** A spline's system for one coordinate, as lower, diagonal, upper and right. */
function bands(points: readonly Point[], axis: number): number[][] {
  const system = splineSystem(points);
  const [a, b] = [system.matrix, system.rightSide].map(floatMatrix);
  return [...[-1, 0, 1].map((offset) => a.map((row, i) => row[i + offset] ?? 0)), b.map((row) => row[axis])];
}

export default defineTask({
  signature: 'solveTridiagonal(lower, diagonal, upper, right)',
  reference(lower: number[], diagonal: number[], upper: number[], right: number[]) {
    const a = diagonal.map((entry, i) => diagonal.map((_, j) => [lower[i], entry, upper[i]][j - i + 1] ?? 0));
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
});
