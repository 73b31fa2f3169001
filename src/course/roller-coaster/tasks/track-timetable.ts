import { defineTask } from 'splinebook/task';
import { SMALL, STEPS, TRACK } from '../_steps.ts';

export default defineTask({
  signature: 'timetable(points, count, topSpeed)',
  hasVectors: true,
  reference: STEPS.timetable,
  cases: () => [
    [SMALL, 4, 2],
    [SMALL, 8, 5],
    [TRACK, 44, 3],
  ],
  draw: (call) => [call(TRACK, 88, 4).map((value, i) => [(i * TRACK.length) / 88, value])],
  isGraph: true,
});
