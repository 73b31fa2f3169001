import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ASTRO, run, startDevServer } from '../support/astro.ts';
import { makeProject, writeFiles } from '../support/project.ts';

const r = String.raw;
const HEAD = '---\ntitle: Faulty\n---\n\n```\n\\nonsense { <\n```\n\n';
const FIRST_LINE = 9;

/** What is typed, how many lines into it the fault is, and what the author is told. */
const FAULTS = [
  [r`Some $\fraction{1}{2}$.`, 0, r`unknown TeX command \fraction. Check its spelling`],
  ['> - $$\n>   a +\n>   \\oops\n>   $$', 2, r`unknown TeX command \oops`],
  [
    '<Example>\n\n\\begin{align}\na &= 1 \\\\\nb &= \\oops\n\\end{align}\n\n</Example>',
    4,
    r`unknown TeX command \oops`,
  ],
  [r`$\frac{1}{2$`, 0, 'this formula cannot be read'],
  [r`Uses $\elsewhere$ from another lesson.`, 0, r`unknown TeX command \elsewhere`],
  [r`$\includegraphics{x}$`, 0, 'Write ![description](file)'],
  [r`$\htmlStyle{color:red}{x}$`, 0, 'is not allowed in a formula'],
  [r`$\href{ftp://a}{x}$`, 0, 'cannot link to that address'],
  ['$x = 50%$', 0, r`For a percent sign, write \%`],
  ['$$\nx\n\nThe next paragraph goes on.', 0, '$$ is never closed. End it with $$'],
  ['\\begin{align}\nx', 0, r`End it with \end{align}`],
  [r`This is \textbf{bold}.`, 0, 'Write **bold**'],
  [r`See \eqref{eq:on}.`, 0, 'nothing has the label "eq:on". Did you mean eq:one?'],
  ['$$ a \\label{twice} $$\n\n$$ b \\label{twice} $$', 2, 'the label or id "twice" is used twice'],
  [
    '<Answer id="again" value="1">A</Answer>\n\n<Formula id="again" value="t">B</Formula>',
    2,
    '"again" is used twice',
  ],
  ['A [link](/goood/).', 0, 'leads nowhere. Did you mean /good/?'],
  ['A [link](/good/#nowhere).', 0, 'leads to no heading or label'],
  ['![An image](./missing.png)', 0, 'leads nowhere'],
  ['| a | b |\n| - | - |\n| $P(A|B)$ | c |', 2, r`write \mid`],
  ['| a | b | c |\n| - | - | - |\n| $P(A|B)$ | c |', 2, r`write \mid`],
  ['| $P(A|B)$ | b |\n| - | - |\n| a | c |', 0, r`write \mid`],
  ['One.\n\nIf a<b then, so.', 2, r`write \<`],
  ['A set {of words}.', 0, r`write \{ and \}`],
  ['<Example>\n\nNever closed.', 0, '<Example> is never closed'],
  ['<NaturalSplin />', 0, 'there is no component <NaturalSplin>. Did you mean NaturalSpline?'],
  ['<NaturalSpline end="natural" />', 0, '<NaturalSpline>: there is no prop "end"'],
  ['<NaturalSpline points={[[0, 0]]} />', 0, 'points must be a list of 2 to 12'],
  ['<NaturalSpline ends={clamped} />', 0, 'uses clamped, which is not defined'],
  ['<CurvePlot family="bspline" knots={[0, 1]} />', 0, 'knots must hold 9 numbers'],
  ['<NaturalSpline />\n\n<Try step={99}>go</Try>', 2, '<Try>: step must be a whole number'],
  ['<Pitfall titel="x">A</Pitfall>', 0, '<Pitfall>: there is no prop "titel"'],
  ['<Answer id="bad" value="1/0">A</Answer>', 0, 'the value "1/0" cannot be read'],
  ['<Answer value="1">A</Answer>', 0, 'the prop "id" is missing'],
  [
    '<Choice id="none">\nQ\n<Option why="a">A</Option>\n<Option why="b">B</Option>\n</Choice>',
    0,
    'and a right one',
  ],
  ['<Hint>Alone</Hint>', 0, 'Put it inside <Answer> or <Choice> or'],
  ['<Answer id="m" value="1/2">\nQ\n<Mistake value="0.5">No.</Mistake>\n</Answer>', 2, 'is the right answer'],
  [
    '<Choice id="w">\nQ\n<Option correct why="a">A</Option>\n<Option>B</Option>\n</Choice>',
    3,
    '<Option>: the prop "why" is missing',
  ],
  ['<Choice id="j">\nQ\n<Option correct why={<b>a</b>}>A</Option>\n</Choice>', 0, 'holds a tag'],
  ['<Construct id="c" goal="at-the-top">Q</Construct>', 0, 'nothing to drag'],
  ['<Construct id="d" goal="at-the-top">Q<NaturalSpline /></Construct>', 0, 'needs a <ArchPoint /> inside'],
  ['A <Term>nut</Term>.', 0, 'the glossary has no term "nut"'],
  [Buffer.from('Fine.\n\nB\xe9zier', 'latin1'), 2, 'Save it again with the encoding UTF-8'],
];

const lesson = (typed) => Buffer.concat([Buffer.from(HEAD), Buffer.from(typed)]);
const GOOD = { 'content/good.mdx': '$\\newcommand{\\elsewhere}{x}$\n\n$$ 1 \\label{eq:one} $$' };

describe('the development server', () => {
  let [root, server] = [];
  const until = (read) => expect.poll(read, { timeout: 60_000 });

  beforeAll(async () => {
    root = makeProject('problems', {
      ...GOOD,
      ...Object.fromEntries(FAULTS.map(([typed], i) => [`content/fault${i}.mdx`, lesson(typed)])),
    });
    server = await startDevServer(root);
  });
  afterAll(() => server?.stop());

  test.each(FAULTS.map((row, i) => [row[2], row[1], i]))('reports: %s', async (message, linesBelow, i) => {
    const reported = () =>
      server.log.split('\n').find((line) => line.includes(`content/fault${i}.mdx:`)) ?? '';
    await expect
      .poll(reported, { timeout: 60_000 })
      .toMatch(new RegExp(`content/fault${i}.mdx:${FIRST_LINE + linesBelow}:\\d+: `));
    expect(reported()).toContain(message);
  });

  test('still serves the other lessons, and follows edits and new files', async () => {
    const served = async (route) => (await fetch(server.address + route)).text();
    expect(await served('/good/')).toContain('id="eq:one"');
    writeFiles(root, {
      'content/fault0.mdx': 'Mended: \\eqref{eq:new}.',
      'content/new/added.md': '$$ 2 \\label{eq:new} $$',
    });
    await until(() => served('/new/added/')).toContain('id="eq:new"');
    await until(() => served('/fault0/')).toContain('href="/new/added/#eq:new"');
    writeFiles(root, { 'content/new/added.md': '$$ 1 \\label{eq:before} $$\n\n$$ 2 \\label{eq:new} $$' });
    await until(() => served('/fault0/')).toContain('Equation 2 in Added');
  });
});

// One fault from each stage at which the build can stop: reading, compiling and rendering.
test.each([10, 0, 23].map((i) => [FAULTS[i][2], FAULTS[i]]))(
  'the build stops: %s',
  async (message, [typed, linesBelow]) => {
    const cwd = makeProject('problem-build', { ...GOOD, 'content/part/faulty.mdx': lesson(typed) });
    const { ok, output } = await run(process.execPath, [ASTRO, 'build'], { cwd });
    expect(ok).toBe(false);
    expect(output).toContain(`content/part/faulty.mdx:${FIRST_LINE + linesBelow}:`);
    expect(output).toContain(message);
  },
);
