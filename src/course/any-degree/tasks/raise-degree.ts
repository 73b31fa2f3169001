import { elevateBezier } from 'splinebook/engine';
import { defineTask } from 'splinebook/task';

export default defineTask({
  signature: 'raise(values)',
  reference: (values: number[]) => elevateBezier(values.map((value) => [value])).flat(),
  cases: (): [number[]][] => [[[0, 6, 0]], [[0, 3, 6]], [[2, 8]], [[4, 0, 8, -4]], [[0, 1, 3, 6, 8]]],
});
