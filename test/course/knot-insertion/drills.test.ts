import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('insert-a-knot has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('insert-a-knot')) {
    const [inner, end, t] = (/0, 0, 0, 0, (\d), (\d).* t = (\d)/.exec(asked(problem)) ?? [])
      .slice(1)
      .map(Number);
    const shares = [t / inner, t / end, t / end, (t - inner) / (end - inner)];
    const edges = t < inner ? [0, 1, 2] : [1, 2, 3];
    expectClose(
      answers(problem),
      edges.map((i) => mix(pointsIn(problem).slice(i), [1 - shares[i], shares[i]])),
    );
  }
});
