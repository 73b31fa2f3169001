import { expect, test } from 'vitest';
import { pointsIn, problemsOf } from '../../support/drills.ts';

test('classify-join has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('classify-join')) {
    const [[q, r], [dq, dr], [ddq, ddr]] = problem.solution
      .slice(0, 3)
      .map((line) => pointsIn({ question: line }));
    const same = (a, b) => a.join() === b.join();
    const isAligned = dq[0] * dr[1] === dq[1] * dr[0] && dq[0] * dr[0] + dq[1] * dr[1] > 0;
    expect(problem.parts[0].correct).toBe(
      [same(q, r), isAligned, same(dq, dr), same(ddq, ddr), false].indexOf(false),
    );
  }
});
