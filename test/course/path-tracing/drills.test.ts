import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, pointsIn, problemsOf } from '../../support/drills.ts';

test('length-look-up has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('length-look-up')) {
    const [, list, wanted] = /lengths ([\d, ]+)\..* s = (\d+)/.exec(asked(problem));
    let [left, t] = [Number(wanted), 0];
    for (const chord of list.split(', ').map(Number)) {
      const driven = Math.min(left, chord);
      [left, t] = [left - driven, t + driven / chord / 4];
    }
    expect(answers(problem).flat(2)).toEqual([t]);
  }
});

test('nearest-on-segment agrees with a search along the segment, clamped or not', async () => {
  const places = new Set();
  for (const problem of await problemsOf('nearest-on-segment')) {
    const [[sx, sy], [vx, vy], [px, py]] = pointsIn(problem);
    const [best] = Array.from({ length: 121 }, (_, i) => {
      const [x, y] = [sx + (i * vx) / 120, sy + (i * vy) / 120];
      return { i, found: [x, y, (x - px) ** 2 + (y - py) ** 2] };
    }).sort((a, b) => a.found[2] - b.found[2]);
    expectClose(answers(problem).flat(2), best.found);
    places.add(Math.sign(best.i) + Math.floor(best.i / 120));
  }
  expect(places.size).toBe(3);
});

test.each(['length-look-up', 'nearest-on-segment'])('no named mistake of %s is right', async (kind) => {
  for (const { value, mistakes } of (await problemsOf(kind)).flatMap(({ parts }) => parts))
    expect(mistakes.map(([wrong]) => String(wrong))).not.toContain(String(value));
});
