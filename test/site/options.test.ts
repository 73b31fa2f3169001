import { expect, test } from 'vitest';
import { readOptions } from '../../src/site/options.ts';
import { refusalOf } from '../support/course.ts';

const r = String.raw;

test('options get their defaults, and one spelling', () => {
  const given = {
    title: 'A',
    macros: { R: 'x', '\\N': 'y' },
    logo: './public/a.svg',
    editUrl: 'https://example.org/edit',
    author: null,
    lessons: ['bezier', { lesson: 'nurbs', release: '2027-02-01T09:30:00' }],
  };
  expect(readOptions(given)).toEqual({
    title: 'A',
    language: 'en',
    layout: 'columns',
    timeZone: 'UTC',
    worksheetKey: true,
    macros: { '\\R': 'x', '\\N': 'y' },
    logo: 'a.svg',
    editUrl: 'https://example.org/edit/',
    ...{ author: '', institution: '', accent: '', footer: '' },
    lessons: [
      { lesson: 'bezier', draft: false },
      { lesson: 'nurbs', draft: false, release: '2027-02-01 09:30' },
    ],
  });
  expect(readOptions({ title: 'A', lessons: 'all' }).lessons).toBe('all');
});

test.each([
  [undefined, "title must be the name of the course, as in { title: 'My course' }, but is missing."],
  [{ title: ' ' }, 'title must be the name'],
  [{ title: 'A', titel: 'B' }, 'there is no option "titel". Use one of: title, language,'],
  [{ title: 'A', language: 'English' }, 'language must be a tag such as "en" or "pt-BR", but is "English".'],
  [{ title: 'A', layout: 'row' }, 'layout must be one of columns, rows, ascending, but is "row".'],
  [{ title: 'A', macros: { R: 1 } }, 'macros.R must be TeX in quotes, but is 1.'],
  [{ title: 'A', lessons: 'bezier' }, "lessons must be 'all', or a list"],
  [{ title: 'A', lessons: ['a', { lesson: 'b', drafts: true }] }, 'lessons[1] must be a name, or like'],
  [{ title: 'A', lessons: [{ lesson: 'b', release: '2027-02-30' }] }, 'lessons[0].release must be a date'],
  [{ title: 'A', accent: 'red;x:y' }, 'accent must be a colour'],
  [{ title: 'A', timeZone: 'Mars' }, 'timeZone must be a name'],
  [{ title: 'A', editUrl: 'javascript:x' }, 'editUrl must be an address'],
  [
    { title: 'A', footer: 3, worksheetKey: 'no' },
    'footer must be text in quotes, but is 3. worksheetKey must be',
  ],
])('%j is refused', (options, message) => expect(() => readOptions(options)).toThrow(message));

test.each([
  [{ lessons: ['beizer'] }, '', 'there is no lesson "beizer". Did you mean bezier?'],
  [{ lessons: ['bezier', 'bezier-curves/bezier'] }, '', 'is listed twice'],
  [{}, '---\nrelease: 2027-02-30\n---', 'content/a.mdx:2:1: release must be a date'],
  [{ lessons: ['bezier'] }, r`\eqref{eq:lrep}`, 'nothing has the label "eq:lrep"'],
  [{ lessons: ['bezier'] }, '[a](/foundations/continuty/)', 'leads nowhere'],
  [{}, r`\eqref{eq:lerp}`, 'nothing has the label "eq:lerp"'],
])('a selection does not hide a slip: %j %j', async (options, lesson, message) =>
  expect(await refusalOf('slip', { 'content/a.mdx': lesson }, options)).toContain(message),
);
