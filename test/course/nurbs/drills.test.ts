import { expect, test } from 'vitest';
import { bspline, continuityAt } from '../../../src/engine/index.ts';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

const listAfter = (problem, word) =>
  asked(problem)
    .match(new RegExp(`${word} ([\\d, ]+)`))[1]
    .split(',')
    .map(Number);

test('read-knots agrees with a spline built on the knots of its question', async () => {
  for (const problem of await problemsOf('read-knots')) {
    const [[degree], knots, [join]] = ['degree', 'knots', 'at the knot'].map((word) =>
      listAfter(problem, word),
    );
    const points = knots.slice(degree + 1).map((_, i) => [Math.sin(i * i), Math.cos(3 * i * i)]);
    const curve = bspline(points, { degree, knots });
    expect(answers(problem).flat(2)).toEqual([...curve.domain, continuityAt(curve, join).parametric]);
  }
});

test('rational-point has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('rational-point')) {
    const [w0, w1, w2] = listAfter(problem, 'weights');
    const shares = [w0, 2 * w1, w2].map((share) => share / (w0 + 2 * w1 + w2));
    expectClose(answers(problem).flat(2), mix(pointsIn(problem), shares));
    for (const entry of problem.parts[0].value.flat()) expect(entry.d).toBeLessThanOrEqual(10n);
  }
});

test.each(['read-knots', 'rational-point'])('%s never calls its answer a mistake', async (kind) => {
  for (const { parts } of await problemsOf(kind))
    for (const { value, mistakes } of parts)
      expect(mistakes.map(([slip]) => String(slip))).not.toContain(String(value));
});
