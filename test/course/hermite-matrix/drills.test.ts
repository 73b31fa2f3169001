import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('hermite-coefficients gives a cubic that meets the far end of its question', async () => {
  for (const problem of await problemsOf('hermite-coefficients')) {
    const [p0, p1, m0, m1] = pointsIn(problem);
    const [[a], [b]] = answers(problem);
    expectClose(mix([a, b, m0, p0], [1, 1, 1, 1]), p1);
    expectClose(mix([a, b, m0], [3, 2, 1]), m1);
  }
});

test('hermite-coefficients never calls a right answer a mistake', async () => {
  for (const { parts } of await problemsOf('hermite-coefficients'))
    for (const { value, mistakes } of parts)
      expect(mistakes.map(([wrong]) => String(wrong))).not.toContain(String(value));
});
