import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('derive-and-raise has the answers that the two formulas give', async () => {
  for (const problem of await problemsOf('derive-and-raise')) {
    const b = pointsIn(problem);
    const n = b.length - 1;
    const [i, j] = problem.parts.map(({ label }) => Number(/\d/.exec(label)));
    expectClose(answers(problem), [
      mix(b.slice(i), [-n, n]),
      mix(b.slice(j - 1), [j / (n + 1), 1 - j / (n + 1)]),
    ]);
  }
});
