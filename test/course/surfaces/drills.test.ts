import { expect, test } from 'vitest';
import { expectClose } from '../../support/close.ts';
import { answers, asked, problemsOf } from '../../support/drills.ts';

const bernstein = ([a, b, c, d]: number[], t: number): number =>
  a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t ** 2 * (1 - t) + d * t ** 3;

test('patch-height has the answer that the words of its question lead to', async () => {
  for (const problem of await problemsOf('patch-height')) {
    const words = asked(problem);
    const rows = /\d{16}/.exec(words)[0].match(/\d{4}/g);
    const [s, t] = [...words.matchAll(/[st] = (\d)\/(\d)/g)].map(([, n, d]) => Number(n) / Number(d));
    const riders = rows.map((row) => bernstein([...row].map(Number), s));
    expectClose(answers(problem), [...riders, bernstein(riders, t)]);
  }
});

test('patch-height has whole answers, and no named mistake is one of them', async () => {
  for (const problem of await problemsOf('patch-height')) {
    expect(answers(problem).flat(2).every(Number.isInteger)).toBe(true);
    for (const { value, mistakes } of problem.parts)
      for (const [mistake] of mistakes) expect(String(mistake)).not.toBe(String(value));
  }
});
