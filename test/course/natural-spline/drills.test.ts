import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('natural-system has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('natural-system')) {
    expectClose(
      answers(problem)[2],
      [
        [-1.25, 1.5, -0.25],
        [-0.5, 0, 0.5],
        [0.25, -1.5, 1.25],
      ].map((w) => mix(pointsIn(problem), w)),
    );
  }
});

test('clamped-system has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('clamped-system')) {
    const [p, slopes] = [pointsIn(problem), answers(problem)[2]];
    expectClose([slopes[0], slopes[3]], p.slice(4));
    for (const i of [0, 1]) expectClose(mix(slopes.slice(i), [1, 4, 1]), mix(p.slice(i), [-3, 0, 3]));
  }
});
