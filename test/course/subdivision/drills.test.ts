import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

/** The weights of the three new points, as Bernstein polynomials of degree 1, 2 and 3. */
function weightsFor(question) {
  const [, top, bottom] = question.match(/t = (\d)\/(\d)/);
  const t = top / bottom;
  const line = [1 - t, t];
  const parabola = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
  const cubic = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3];
  return question.includes('before the cut')
    ? [line, parabola, cubic]
    : [cubic, [0, ...parabola], [0, 0, ...line]];
}

test('split-bezier has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('split-bezier')) {
    expectClose(
      answers(problem),
      weightsFor(asked(problem)).map((weights) => mix(pointsIn(problem), weights)),
    );
  }
});

test('split-bezier names mistakes, and none is the answer', async () => {
  for (const { parts } of await problemsOf('split-bezier')) {
    for (const { value, mistakes } of parts) {
      expect(mistakes.length).toBeGreaterThan(0);
      expect(mistakes.map(([wrong]) => String(wrong))).not.toContain(String(value));
    }
  }
});
