import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('hermite-to-bezier has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('hermite-to-bezier')) {
    expectClose(
      answers(problem),
      [
        [1, 0, 1 / 3],
        [0, 1, 0, -1 / 3],
      ].map((w) => mix(pointsIn(problem), w)),
    );
  }
});

test('bezier-to-hermite has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('bezier-to-hermite')) {
    expectClose(
      answers(problem),
      [
        [-3, 3],
        [0, 0, -3, 3],
      ].map((w) => mix(pointsIn(problem), w)),
    );
  }
});
