import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('timed-path-point has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('timed-path-point')) {
    const [t0, t1, t2, t] = /times (\d+), (\d+) and (\d+).*t = (\d+)/
      .exec(asked(problem))
      .slice(1)
      .map(Number);
    const [i, from, to] = t < t1 ? [0, t0, t1] : [1, t1, t2];
    const data = [i, i + 1, i + 3, i + 4].map((j) => pointsIn(problem)[j]);
    const h = to - from;
    expect(t).toBe(from + h / 2);
    expectClose(answers(problem), [
      [mix(data, [1 / 2, 1 / 2, h / 8, -h / 8])],
      [mix(data, [-1.5 / h, 1.5 / h, -1 / 4, -1 / 4])],
    ]);
  }
});

test('timed-path-point names no mistake that is the right answer', async () => {
  for (const problem of await problemsOf('timed-path-point')) {
    for (const { value, mistakes } of problem.parts)
      expect(mistakes.map(([wrong]) => String(wrong))).not.toContain(String(value));
  }
});
