import {
  add,
  coefficientMatrix,
  distance,
  dot,
  floatMatrix,
  rotate,
  subtract,
  transpose,
  unit,
} from 'splinebook/engine';
import { controlsOf } from '../../_shared/hermite-data.ts';
import type figure from '../figures/hermite-segment.ts';
import { sayPoint } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

/** Half a step of the handles' grid, so that data off the grid can reach the goal too. */
const TOLERANCE = 0.13;

export default defineGoal<typeof figure>({
  figure: 'hermite-segment',
  about: 'The segment is part of a parabola: it bends, but has no t³ term.',
  fault(state, start) {
    if (distance(state.p0, state.p1) <= distance(start.p0, start.p1) / 4)
      return 'The two ends are too close together. Pull them apart.';
    const [a, b] = transpose(floatMatrix(coefficientMatrix(controlsOf(state), 'hermite')));
    if (a.some((entry) => Math.abs(entry) > TOLERANCE))
      return `The coefficient of $t^3$ is still ${sayPoint(a)}. Whatever you add to either tangent is added to it.`;
    const across = rotate(unit(subtract(state.p1, state.p0)), Math.PI / 2);
    if (Math.abs(dot(b, across)) < 2 * TOLERANCE)
      return 'The $t^3$ term has gone, but the segment is straight, or nearly so. Move the two diamonds equally far in opposite directions, to bend it.';
    return undefined;
  },
  solve({ p0, p1 }) {
    const gap = subtract(p1, p0);
    const across = [-gap[1], gap[0]];
    return { m0: add(gap, across), m1: subtract(gap, across) };
  },
});
