import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('bspline-join has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('bspline-join')) {
    const i = Number(/join t = (\d)/.exec(asked(problem))[1]);
    const three = pointsIn(problem).slice(i - 1, i + 2);
    const found = answers(problem).flat(2);
    expectClose(found, [...mix(three, [1 / 6, 4 / 6, 1 / 6]), ...mix(three, [-1 / 2, 0, 1 / 2])]);
    expect(found.every(Number.isInteger)).toBe(true);
    for (const { value, mistakes } of problem.parts)
      expect(mistakes.map(([wrong]) => String(wrong))).not.toContain(String(value));
  }
});
