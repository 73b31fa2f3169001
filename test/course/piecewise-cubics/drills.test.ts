import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('cubic-at-half has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('cubic-at-half')) {
    const [, top, bottom] = asked(problem).match(/at t = (\d+)\/(\d+)/);
    const t = top / bottom;
    const weights = [
      [t ** 3, t ** 2, t, 1],
      [3 * t ** 2, 2 * t, 1, 0],
    ];
    expectClose(
      answers(problem).flat(2),
      weights.flatMap((w) => mix(pointsIn(problem), w)),
    );
    expect(answers(problem).flat(2).every(Number.isInteger)).toBe(true);
  }
});

test('no named mistake of cubic-at-half is the right answer', async () => {
  for (const { value, mistakes } of (await problemsOf('cubic-at-half')).flatMap(({ parts }) => parts))
    for (const [wrong] of mistakes) expect(String(wrong)).not.toBe(String(value));
});
