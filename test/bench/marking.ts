import { readFileSync } from 'node:fs';
import { editionOf } from '../../src/compiler/outline/edition.ts';
import { courseIn } from '../../src/cli/course.ts';
import { COURSE, sheetWith } from '../homework/sheet.ts';
import { splinebook } from '../support/astro.ts';
import { makeProject, writeFiles } from '../support/project.ts';
import { heading, report } from './report.ts';

const MORE = `<Drill id="a" kind="natural-system" />\n\n<Drill id="b" kind="split-bezier" />\n\n<Answer id="c" value="(1, 2)">A point?</Answer>\n`;

/** Every student's code is different, and one in a hundred never ends. */
async function secondsFor(count) {
  const cwd = makeProject(`marking-${count}`, {
    ...COURSE,
    'content/week.mdx': `${sheetWith('true')}\n${MORE}`,
  });
  const frozen = JSON.parse(readFileSync('test/fixtures/hand-in-v1.json', 'utf8'));
  const edition = editionOf((await courseIn(cwd)).lessons.find(({ route }) => route === '/week/').tree);
  for (let i = 0; i < count; i++) {
    const code = `function twice(x) { ${i % 100 === 0 ? 'for (;;);' : ''} return 2 * x; } // ${i}`;
    const more = {
      a: { part0: '[2 1 0; 1 4 1; 0 1 2]', part1: '[1 2; 3 4; 5 6]' },
      b: { part0: '[1 2; 3 4; 5 6; 7 8]' },
      c: { answer: `(1, ${i})` },
    };
    writeFiles(cwd, {
      [`in/${i}.json`]: JSON.stringify({
        ...frozen,
        edition,
        student: `s${i}`,
        answers: { ...frozen.answers, ...more, 'q-code': { code } },
      }),
    });
  }
  const start = performance.now();
  const { output } = await splinebook(cwd, 'mark', 'in');
  if (!output.includes(`Marked ${count} `)) throw new Error(output);
  return (performance.now() - start) / 1000;
}

export default async function benchMarking() {
  heading('Marking: ten exercises, one of them code');
  const [few, many] = [await secondsFor(500), await secondsFor(5000)];
  report('500 hand-ins', few, 's', { atMost: 60 });
  report(`ten times as many (${many.toFixed(0)} s)`, many / few, '×', { atMost: 12 });
}
