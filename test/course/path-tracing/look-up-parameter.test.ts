import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import task from '../../../src/course/path-tracing/tasks/look-up-parameter.ts';
import { runCell } from '../../../src/practice/kinds/code/run.ts';

const lesson = readFileSync('content/using-and-extending/path-tracing.mdx', 'utf8');
const [starter, solution] = [...lesson.matchAll(/```js([^`]*)```/g)].map(([, code]) => code);
const stateOf = (code: string): string => runCell(code, task, () => {}).state;

test('the lesson’s solution passes, and its starter does not', () => {
  expect([starter, solution].map(stateOf)).toEqual(['wrong', 'right']);
});

test.each([
  ['swapped weights', '(1 - share) * ts[i] + share *', 'share * ts[i] + (1 - share) *'],
  ['equal steps taken for granted', '(1 - share) * ts[i] + share * ts[i + 1]', '(i + share) / 4'],
  ['no stop at the start', 'if (s <= totals[0]) return ts[0];', ''],
  ['no stop at the end', 'if (s >= totals.at(-1)) return ts.at(-1);', ''],
])('a look-up with %s is refused', (_, right, wrong) => {
  expect(stateOf(solution.replace(right, wrong))).toBe('wrong');
});
