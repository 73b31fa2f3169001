import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ASTRO, build, run } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { deadLinks, pageOf, sketchOf } from '../support/site-folder.ts';

const r = String.raw;
const [TICK, FENCE] = ['`', '```'];
const CLI = resolve('src/cli/main.ts');
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';
const BIB = r`@book{boor, author = {de Boor, Carl}, title = {A \& B}, publisher = {Springer}, year = 1978}
@article{pb, author = {B\'ezier, P. and Other, A. N.}, title = {Curves}, journal = {J. Curves}, volume = 2, pages = {1--9}, year = 1966}`;

/** What is typed, and the page: ⟨inline⟩, ⟦display⟧, {block} and <link>. Labels start with @@, which each file makes its own. */
const BOTH = [
  [
    'Expand it. $$\n\\begin{aligned} a &= b \\end{aligned}\n$$',
    r`Expand it. ⟦\begin{aligned} a &= b \end{aligned}⟧`,
  ],
  ['So $$\n\\begin{equation*} a \\end{equation*}\n$$ holds.', 'So ⟦a⟧ holds.'],
  ['> So $$a\n> - b % why\n> $$', 'So ⟦a - b⟧'],
  ['- So $a\n  + b$ too', 'So ⟨a + b⟩ too'],
  [`${FENCE}math\na*b*c\n${FENCE}\n\nAnd $${TICK}x_1*y${TICK}$.`, '⟦a*b*c⟧ And ⟨x_1*y⟩.'],
  ['> [!NOTE]\n> Mind $x$.\n\nAfter.', '{Note Mind ⟨x⟩.} After.'],
  ['> [!theorem] Of $n$\n> > [!tip]\n> > Inner.', '{Theorem 1 Of ⟨n⟩ {Tip Inner.}}'],
  [
    'A\n\n<br>\n\n<img src=knot.svg width=120>\n\n<input type="checkbox"> B [sheet](my%20sheet.pdf)',
    'A B <sheet>',
  ],
  [
    '## Knots {#sec-@@}\n\n$$ y $$ {#eq-@@}\n\n@eq-@@ in [@sec-@@], and [here](#sec-@@).',
    r`Knots ⟦y \tag{1}⟧ <Equation 1> in <Section 1>, and <here>.`,
  ],
  [
    `(@@)=\n## Ends\n\n${FENCE}{math}\n:label: e@@\nz\n${FENCE}\n\n{eq}${TICK}e@@${TICK}, {ref}${TICK}@@${TICK}`,
    r`Ends ⟦z \tag{1}⟧ <(1)>, <Ends>`,
  ],
  [
    '::: {.callout-warning}\n## Careful\nText.\n:::\n\n:::tip\nMore.\n:::',
    '{Warning Careful Text.} {Tip More.}',
  ],
  [
    `::::{prf:theorem} Big\n:label: @@\nIt is.\n:::{prf:proof}\nSo.\n:::\n::::\n\n${FENCE}{note}\nSee \\ref{@@}.\n${FENCE}`,
    '{Theorem 1 Big It is. {Proof So.}} {Note See <1>.}',
  ],
  ['1. Item\n   :::note\n   $$\n   a\n   $$\n   :::\n2. Next', 'Item {Note ⟦a⟧} Next'],
  ['[[Knot vectors]], [[Knot vectors#Open ends|ends]] ![[knot.svg|120]]', '<Knot vectors>, <ends>'],
  [
    '\\begin{lemma}[Small]\\label{@@}\n  It \\emph{is}.\n\\end{lemma}\n\\begin{proof}\nOne.\n\nTwo, by \\ref{@@}.\n\\end{proof}',
    '{Lemma 1 Small It is.} {Proof One. Two, by <1>.}',
  ],
  [
    '\\begin{itemize}\n\\item A\n\\item B\n\\begin{enumerate}\\item $c$\\end{enumerate}\n\\end{itemize}',
    'A B ⟨c⟩',
  ],
  [
    r`\cite{boor}, [@pb, p. 3; @boor], @boor and \citep[see][ch.~2]{pb}.`,
    '[<1>], [<2>, <1>, p. 3], de Boor [<1>] and [see <2>, ch. 2]. References Carl de Boor. A & B. Springer, 1978. P. Bézier and A. N. Other. Curves. J. Curves, 2, 1–9, 1966.',
  ],
  [
    '<Exercise title="Open">\nWhy?\n<Hint>Think.</Hint>\n<Solution>So.</Solution>\n</Exercise>',
    '{Exercise 1 Open Why? Hint Think. Solution So.}',
  ],
  ['A[^1].\n\n[^1]: Of $x$.', 'A<1>. Footnotes Of ⟨x⟩. <↩>'],
  // These came out right before any dialect was read.
  ['$$\na\n$$ (1)\n\nIn [[a, b]].', '⟦a⟧ (1) In [[a, b]].'],
  [
    `Rows [[1, 2], [3, 4]], a[[i]], me@boor.org, @nobody and ${TICK}[[x]] @eq-y${TICK}.`,
    'Rows [[1, 2], [3, 4]], a[[i]], <me@boor.org>, @nobody and [[x]] @eq-y.',
  ],
  [
    `~~~\n:::note\n% kept\n\\begin{proof}\n~~~\n\nAbout 50\n% of it.`,
    r`:::note % kept \begin{proof} About 50 % of it.`,
  ],
  [
    'export const rows = [[Math.PI]];\n\n<Exact value={[[rows.length]]} /> and $$ a = b $$ here, $c$.',
    '⟨1⟩ and ⟦a = b⟧ here, ⟨c⟩.',
  ],
];

/** What is typed, and the page in a .md file and in an .mdx file. */
const DIFFERENT = [
  [r`\\(a*b + c*d\\)`, '⟨a*b + c*d⟩', r`\(ab + cd\)`],
  ['Take $$n$$ points', 'Take ⟨n⟩ points', 'Take ⟦n⟧ points'],
  ['One.\n\n% ask this in the exam\n\nTwo.', 'One. Two.', 'One. % ask this in the exam Two.'],
  ['A %%private%% b', 'A b', 'A %%private%% b'],
];

const ROWS = [...BOTH.map(([typed, page]) => [typed, page, page]), ...DIFFERENT].flatMap(
  ([typed, md, mdx], i) => [
    [typed, 'md', md, `md${i}`],
    [typed, 'mdx', mdx, `mdx${i}`],
  ],
);

describe('notes in other dialects', () => {
  let site;
  beforeAll(async () => {
    const cwd = makeProject('dialects', {
      ...Object.fromEntries(
        ROWS.map(([typed, ending, , name]) => [
          `content/notes/${name}.${ending}`,
          typed.replaceAll('@@', `n${name}`),
        ]),
      ),
      'content/knots.md': '# Knot vectors\n\n## Open ends',
      'content/notes/knot.svg': SVG,
      'content/notes/my sheet.pdf': '%PDF',
      'content/notes/key.pdf': '%PDF',
      'content/notes/draft.md': '---\ndraft: true\n---\n[key](key.pdf)',
      'content/works.bib': BIB,
    });
    await build([], { cwd });
    site = `${cwd}/dist`;
  });

  test.each(ROWS)('%j in a .%s file', (_typed, _ending, page, name) =>
    expect(sketchOf(pageOf(site, `notes/${name}`))).toBe(page),
  );

  test('publish the files that pages link to, and no others', () => {
    expect(deadLinks(site)).toEqual([]);
    expect(
      ['knot.svg', 'my sheet.pdf', 'key.pdf'].map((name) => existsSync(`${site}/notes/${name}`)),
    ).toEqual([true, true, false]);
  });
});

describe('all faults', () => {
  const FILES = {
    'content/a.mdx': r`If a<b then.

Some $\oops$ and {two words} and \eqref{none}.

<NaturalSpline end="natural" />

<Answer id="x" value="1/0">A</Answer> [link](/nowhere/)

<Example>

Never closed, [@nokey].`,
    'content/b.md': `:::note\nSo $$\n\\begin{aligned} a \\end{aligned}\n$$\n:::\n\n% gone\n$\\nope$\n\n${FENCE}{mystery}\n${FENCE}\n\n!!! note`,
    'content/c.mdx': '---\norder: first\nappendix: 3\n---\n\n<Hint>Alone</Hint>',
    'content/old notes.tex': '',
    'content/z.ipynb': '',
  };
  const LISTED = [
    'a.mdx:1:5: "<" starts a tag',
    r`a.mdx:3:6: unknown TeX command \oops`,
    'a.mdx:3:18: braces hold JavaScript',
    'a.mdx:3:34: nothing has the label "none"',
    'a.mdx:5:1: <NaturalSpline>: there is no prop "end"',
    'a.mdx:7:1: <Answer>: the value "1/0"',
    'a.mdx:7:39: the link /nowhere/',
    'a.mdx:9:1: <Example> is never closed',
    'a.mdx:11:15: warning: "[@nokey" would be printed',
    r`b.md:8:1: unknown TeX command \nope`,
    'b.md:10:1: warning: "```{mystery}"',
    'b.md:13:1: warning: "!!! note"',
    'c.mdx:2:1: order must be a number',
    'c.mdx:3:1: appendix must be',
    'c.mdx:6:1: <Hint> stands alone',
    'old notes.tex:1:1: warning: this file is not a page, so it is ignored. Convert it with: npx splinebook import "content/old notes.tex"',
    'z.ipynb:1:1: warning',
  ];

  test.each([
    ['check', [CLI, 'check']],
    ['the build', [ASTRO, 'build']],
  ])('are listed in order by %s', async (_, args) => {
    const cwd = makeProject('all-faults', FILES);
    const { ok, output } = await run(process.execPath, args, { cwd });
    const lines = [...new Set(output.match(/(?<=^\s*content\/).*/gm))];
    expect(lines.map((line, i) => line.slice(0, LISTED[i]?.length))).toEqual(LISTED);
    expect([ok, existsSync(`${cwd}/dist`)]).toEqual([false, false]);
  });

  test('are none in the course itself', async () => {
    expect(await run(process.execPath, [CLI, 'check'])).toEqual({
      ok: true,
      output: expect.stringContaining('No faults'),
    });
  });
});
