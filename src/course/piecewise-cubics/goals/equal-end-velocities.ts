import { distance, norm, polynomialCurve, scale, transpose, type Point } from 'splinebook/engine';
import type figure from '../figures/cubic-coefficients.ts';
import { sayPoint } from 'splinebook/kit';
import { defineGoal } from 'splinebook/goal';

/** Less than one step of the figure's grid. */
const TOLERANCE = 0.2;

const areParallel = (u: Point, v: Point): boolean => Math.abs(u[0] * v[1] - u[1] * v[0]) < 1e-6;

export default defineGoal<typeof figure>({
  figure: 'cubic-coefficients',
  about: 'The segment starts and finishes with the same velocity, and is not straight.',
  fault({ columns }) {
    const curve = polynomialCurve(transpose(columns));
    const [first, last] = [curve.derivative(0), curve.derivative(1)];
    if (distance(first, last) > TOLERANCE)
      return `It starts with velocity ${sayPoint(first)}, but finishes with ${sayPoint(last)}. The difference is $3a + 2b$.`;
    const [, b, c] = columns;
    if (areParallel(b, c))
      return 'The velocities agree, but the curve is straight. Keep $b$ and $c$ away from zero, and on different lines.';
    return undefined;
  },
  // Q′(1) − Q′(0) = 3a + 2b. A start that would end up straight gets a new b, across c.
  solve({ columns: [, givenB, givenC, d] }) {
    const c = norm(givenC) > 0 ? givenC : [1, 1];
    const b = areParallel(givenB, c) ? scale([c[1], -c[0]], 1.5) : givenB;
    return { columns: [scale(b, -2 / 3), b, c, d] };
  },
});
