import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('lerp-and-ray has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('lerp-and-ray')) {
    const [, top, bottom] = asked(problem).match(/at t = (-?\d+)\/(\d+)/);
    const t = top / bottom;
    expectClose(
      answers(problem).flat(2),
      [
        [1 - t, t],
        [-1, 1],
      ].flatMap((w) => mix(pointsIn(problem), w)),
    );
    expect(answers(problem).flat(2).every(Number.isInteger)).toBe(true);
  }
});

test('no named mistake of lerp-and-ray is the right answer', async () => {
  for (const { value, mistakes } of (await problemsOf('lerp-and-ray')).flatMap(({ parts }) => parts))
    for (const [wrong] of mistakes) expect(String(wrong)).not.toBe(String(value));
});
