import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, problemsOf } from '../../support/drills.ts';

test('monotone-slopes has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('monotone-slopes')) {
    const [p, t] = [...asked(problem).matchAll(/(?:values|times) ([-\d, ]+)/g)].map(([, list]) =>
      list.split(',').map(Number),
    );
    const slopes = [1, 2].map((i) => {
      const [h, k] = [t[i] - t[i - 1], t[i + 1] - t[i]];
      const [d, e] = [(p[i] - p[i - 1]) / h, (p[i + 1] - p[i]) / k];
      return d * e > 0 ? (3 * (h + k) * d * e) / ((2 * h + k) * d + (h + 2 * k) * e) : 0;
    });
    expectClose(answers(problem).flat(2), slopes);
  }
});
