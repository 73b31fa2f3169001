import { test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, mix, pointsIn, problemsOf } from '../../support/drills.ts';

test('catmull-rom-tangents has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('catmull-rom-tangents')) {
    const p = pointsIn(problem);
    const padded = asked(problem).includes('closed') ? [p[4], ...p, p[0]] : [p[0], ...p, p[4]];
    expectClose(
      answers(problem),
      problem.parts.map(({ label }) => mix(padded.slice(Number(/\d/.exec(label))), [-0.5, 0, 0.5])),
    );
  }
});
