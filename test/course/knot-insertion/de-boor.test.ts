import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { test } from 'vitest';
import task from '../../../src/course/knot-insertion/tasks/de-boor.ts';
import { expectClose } from '../../support/close.ts';

test('the lesson’s code agrees with the engine on every case', () => {
  if (!('cases' in task)) throw new Error('The task has no cases.');
  const lesson = readFileSync('content/going-further/knot-insertion.mdx', 'utf8');
  const [, solution] = [...lesson.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
  const bsplinePoint = runInThisContext(`(${solution})`);
  for (const args of task.cases()) expectClose(bsplinePoint(...args), task.reference(...(args as never[])));
});
