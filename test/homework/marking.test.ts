import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { editionOf } from '../../src/compiler/outline/edition.ts';
import { marksCsv } from '../../src/homework/marking/csv.ts';
import { questionsOf } from '../../src/homework/marking/questions.ts';
import { report } from '../../src/homework/marking/report.ts';
import { sortOut } from '../../src/homework/marking/sort.ts';
import { writeHandIn } from '../../src/practice/homework/hand-in.ts';
import { courseOf } from '../support/course.ts';
import { EXAMPLES, propsFor, runHere } from '../support/exercises.ts';
import { sheetWith } from './sheet.ts';

const tagFor = (id, tag, points, innerWords = []) => ({
  title: '',
  innerWords,
  props: propsFor({ ...tag, id, phase: 'open', props: { ...tag.props, points } }),
});
const several = { tag: 'Choice', inner: [true, false, true].map((correct) => ({ correct, why: '' })) };
const questions = await questionsOf([
  tagFor('number', EXAMPLES.Answer.tag, 0.1, ['Three.', 'Upside down.']),
  tagFor('several', several, 0.2, ['First', 'Second', 'Third']),
  tagFor('top', EXAMPLES.Construct.tag, 2),
  tagFor('helper', { tag: 'CodeCell', props: { task: 'horner' } }, 0),
  tagFor('code', EXAMPLES.CodeCell.tag, 3),
  tagFor('essay', EXAMPLES.Exercise.tag, 4),
]);
const marksFor = (answers) =>
  Promise.all(
    questions.map(({ mark }) => mark({ student: 'a', answers: new Map(Object.entries(answers)) }, runHere)),
  );
const summary = (marks) => marks.map(({ state, points }) => `${state} ${points}`);

const GOOD = {
  number: { answer: '23/28' },
  several: { option1: '1', option3: '3' },
  top: { figure: '{"t":0.5}' },
  helper: { code: 'const horner = (a, b, c, d, t) => c * t + d;' },
  code: { code: 'const mix = (a, b, t) => a.map((x, i) => horner(0, 0, b[i] - x, x, t));' },
  essay: { answer: '<b>Because</b>' },
};
const BAD = {
  number: { answer: '28/23' },
  several: { option1: '1', option2: '2' },
  top: { figure: '{"t":' },
  code: { code: 'function mix() {}' },
  essay: { answer: ' \n' },
};

test('each answer earns its own points, and a cell may call the student’s earlier ones', async () =>
  expect(summary(await marksFor(GOOD))).toEqual([
    'right 0.1',
    'right 0.2',
    'right 2',
    'wrong 0',
    'right 3',
    'by hand 0',
  ]));

test('a cell cannot call a later one, as on the page', async () => {
  const code = { code: 'function later(a, b, c, d, t) { return ((a * t + b) * t + c) * t + d; }' };
  const marks = await marksFor({ helper: { code: 'const horner = (...args) => later(...args);' }, code });
  expect(marks[3]).toMatchObject({ state: 'wrong', remark: expect.stringContaining('later is not defined') });
});

test('wrong, damaged and untouched answers earn nothing, and mistakes are named', async () => {
  const marks = await marksFor(BAD);
  expect(summary(marks)).toEqual(['wrong 0', 'wrong 0', 'wrong 0', 'blank 0', 'blank 0', 'blank 0']);
  expect(marks.flatMap(({ mistakes = [] }) => mistakes)).toEqual([
    'Upside down.',
    'Chose: Second',
    'Left out: Third',
  ]);
  expect(marks[2].remark).toContain('could not be read');
  expect(summary(await marksFor({ number: { answer: '(((' } }))[0]).toBe('wrong 0');
});

describe('the results', async () => {
  const rows = [
    { student: '=Ada', file: 'a.json', score: 5.3, marks: await marksFor(GOOD) },
    { student: '<i>Bo</i>', file: 'b.json', score: 0, marks: await marksFor(BAD) },
  ];

  test('leave what is marked by hand out of the score, and keep names as text', () =>
    expect(marksCsv(questions, rows).split('\n')).toEqual([
      'student,score,out of,number,several,top,helper,code,essay (by hand; out of 4),file',
      `"'=Ada",5.3,5.3,0.1,0.2,2,0,3,,a.json`,
      '<i>Bo</i>,0,5.3,0,0,0,0,0,0,b.json',
      '',
    ]));

  test('are reported with their mean and shares, as text', () => {
    const { document } = parseHTML(report('Week', questions, rows, [{ file: '<u>.pdf', cause: 'No.' }]));
    expect(document.querySelector('main b, main i, main u')).toBeNull();
    expect(document.querySelector('main').textContent).toContain('The mean score is 2.65 of 5.3.');
    expect(
      [...document.querySelectorAll('.chart svg')].map((bar) => bar.getAttribute('aria-label')).slice(2),
    ).toEqual(['50% right, 50% wrong', '0% right, 50% wrong', '50% right, 0% wrong']);
  });
});

const sheetOf = (text) => courseOf('marking', { 'content/week.mdx': text }).lessons[0];

test.each([
  ['8641/7', '5', true],
  ['points={2}', 'points={3} title="New"', true],
  ['Upside zebra.', 'Other words.', true],
  ['<Option correct why="Right yak.">', '<Option why="No.">', true],
  ['Think.', 'Ponder.', true],
  ['A number?', 'Another number?', false],
  ['>Middle<', '>Right<', false],
  ['t={0.1}', 't={0.2}', false],
  ['kind="own-sum"', 'kind="lerp-point"', false],
])('changing %s to %s keeps the edition: %s', (before, after, isKept) => {
  const text = sheetWith('true');
  expect(editionOf(sheetOf(text.replace(before, after)).tree) === editionOf(sheetOf(text).tree)).toBe(isKept);
});

test('the newest file of each student is marked, and every other file has a cause', () => {
  const sheet = sheetOf(sheetWith('true'));
  const entry = (file, changes) => {
    const usual = {
      sheet: '/week/',
      edition: editionOf(sheet.tree),
      student: 'Ada',
      saved: '2027-01-02T00:00Z',
    };
    return { file, bytes: Buffer.from(writeHandIn({ ...usual, answers: new Map(), ...changes })) };
  };
  const entries = [
    entry('early', { saved: '2027-01-01T00:00Z' }),
    entry('late', { student: ' ADA' }),
    entry('undated', { saved: '' }),
    entry('other', { student: 'Bo', sheet: '/other/' }),
    entry('old', { student: 'Cy', edition: '0' }),
  ];
  const sorted = (anyVersion) => {
    const { handIns, refusals } = sortOut(entries, [sheet], { anyVersion });
    return [handIns, refusals].map((list) => list.map(({ file }) => file).sort());
  };
  expect(sorted(false)).toEqual([['late'], ['early', 'old', 'other', 'undated']]);
  expect(sorted(true)).toEqual([
    ['late', 'old'],
    ['early', 'other', 'undated'],
  ]);
});
