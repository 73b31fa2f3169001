import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('lerp-point has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('lerp-point')) {
    const t = Number(/t = ([\d.]+\d)/.exec(asked(problem))[1]);
    expectClose(answers(problem), mix(pointsIn(problem), [1 - t, t]));
  }
});
