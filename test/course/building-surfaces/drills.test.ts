import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { answers, asked, problemsOf } from '../../support/drills.ts';

test('catmull-clark-heights has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('catmull-clark-heights')) {
    const [[v], neighbours, faces] = [...asked(problem).matchAll(/heights? (\d(?:, \d)*)/g)].map(([, list]) =>
      list.split(', ').map(Number),
    );
    const k = neighbours.length;
    const [edge, moved] = answers(problem).flat(2);
    expect(edge).toBeCloseTo((v + neighbours[0] + faces[0] + faces[k - 1]) / 4, 12);
    // The rule's other usual form, with neighbours in place of midpoints.
    expect(moved).toBeCloseTo(((k - 2) * v + mean(neighbours) + mean(faces)) / k, 12);
  }
});
