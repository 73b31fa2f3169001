import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('hermite-value has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('hermite-value')) {
    const [, n, d] = /t = (\d)\/(\d)/.exec(asked(problem));
    const t = n / d;
    expectClose(
      answers(problem),
      mix(pointsIn(problem), [
        (1 + 2 * t) * (1 - t) ** 2,
        t * t * (3 - 2 * t),
        t * (1 - t) ** 2,
        t * t * (t - 1),
      ]),
    );
  }
});
