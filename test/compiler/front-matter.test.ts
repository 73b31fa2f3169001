import { expect, test } from 'vitest';
import { readFrontMatter } from '../../src/compiler/parse/front-matter.ts';
import { clockIn, holdOn } from '../../src/compiler/sources/schedule.ts';
import { Faults } from '../../src/compiler/tree/faults.ts';

function read(yaml) {
  const faults = new Faults('a.mdx');
  const front = readFrontMatter(`---\n${yaml}\n---\n`, faults);
  return { front, faults: faults.list.map(({ line, problem }) => `${line}: ${problem}`) };
}

test.each([
  ['order: 2\ntitle: 1984', { order: 2, title: { text: '1984', line: 3 } }],
  ['terms:\n  knot: A joint.', { terms: new Map([['knot', { text: 'A joint.', line: 3 }]]) }],
  ['draft: Yes', { draft: true }],
  ['published: false', { draft: true }],
  ['published: 2001-01-01\ndraft: no\nlayout: post', { draft: false }],
  ['release: 2027-02-01', { release: '2027-02-01 00:00' }],
  ['homework: true', { homework: { feedback: 'after' } }],
  ['homework:', { homework: { feedback: 'after' } }],
  [
    'homework: { feedback: instant, solutions: 2027-02-01 09:00 }',
    { homework: { feedback: 'instant', solutions: '2027-02-01 09:00' } },
  ],
  ['bibliography: [a.bib, b.json]', { bibliography: ['a.bib'] }],
  ['just words', { terms: new Map() }],
])('%j is read', (yaml, front) => expect(read(yaml)).toMatchObject({ front, faults: [] }));

test.each(['homework: Read chapter 3', 'homework: [1, 2]', 'homework: false'])(
  '%j is no homework',
  (yaml) => {
    const { front, faults } = read(yaml);
    expect([front.homework, faults]).toEqual([undefined, []]);
  },
);

test.each([
  ['title: [a]', '2: title must be text.'],
  ['part: A\norder: first', '3: order must be a number.'],
  ['draft: maybe', '2: draft must be true or false.'],
  ['homework: instant', '2: homework must be written as homework: { feedback: instant }.'],
  ['homework:\n  feedback: soon', '3: homework.feedback must be instant or after.'],
  ['homework:\n  feedback: after\n  solution: 2027-01-01', '4: homework.solution must be left out.'],
  ['homework: { solutions: Monday }', '2: homework.solutions must be a date'],
  ['terms: knot', '2: terms must be a list of "term: definition" pairs'],
  ['terms:\n  a: Fine.\n  b: [x]', '4: terms.b must be text.'],
  ['title: a: b', '2: the front matter is not valid YAML'],
])('%j has a fault', (yaml, fault) => expect(read(yaml).faults).toEqual([expect.stringContaining(fault)]));

test('a page with a fault in one key is still a draft, and still homework', () => {
  const { front, faults } = read('terms: 3\norder: x\ndraft: true\nhomework: { feedback: soon }');
  expect([front.draft, front.homework, faults.length]).toEqual([true, { feedback: 'after' }, 3]);
});

test('a release date begins at midnight in the course’s time zone', () => {
  const holdIn = (zone) =>
    holdOn({ release: '2027-02-01 00:00' }, clockIn(zone, new Date('2027-02-01T00:17Z')));
  expect(['UTC', 'Asia/Tokyo', 'America/Chicago'].map(holdIn)).toEqual([
    undefined,
    undefined,
    'Opens on 2027-02-01',
  ]);
});
