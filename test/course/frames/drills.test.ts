import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, problemsOf } from '../../support/drills.ts';

/** The product with Householder's matrix, I − 2ccᵀ/cᵀc. */
const mirrored = (v, c) =>
  c.map((ci, i) =>
    c.reduce((sum, cj, j) => sum + (Number(i === j) - (2 * ci * cj) / Math.hypot(...c) ** 2) * v[j], 0),
  );
const minus = (a, b) => a.map((x, i) => x - b[i]);

test('carry-up-vector has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('carry-up-vector')) {
    const [p0, e0, u0, p1, e1] = [...asked(problem).matchAll(/\((-?\d+), (-?\d+), (-?\d+)\)/g)].map((match) =>
      match.slice(1).map(Number),
    );
    const [e, u] = [e0, u0].map((vector) => mirrored(vector, minus(p1, p0)));
    expectClose(answers(problem), [[e], [u], [mirrored(u, minus(e1, e))]]);
  }
});
