import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { build, splinebook } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { deadLinks, pageOf, sketchOf } from '../support/site-folder.ts';

const r = String.raw;
const FENCE = '```';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';

const LATEX = r`\documentclass{article}
\newcommand{\norm}[2][2]{\lVert #2\rVert_#1}\newcommand{\term}[1]{\emph{#1}}
\newtheorem{satz}{Satz}\graphicspath{{my figures/}}
\title{Bézier \\ Week 1}
\begin{document}\maketitle
\section{Knots}\label{sec:k} % the exam asks this
A \term{knot}\footnote{Or a break.} costs \$5 [sic], a < b, \{x\} \cite[p.~3]{boor}.
\begin{satz}[Norms]\label{thm}
\begin{equation}\norm{x}\label{eq:n}\end{equation}
\end{satz}
\begin{proof}By \eqref{eq:n}.

See \ref{elsewhere} and $\oops x$.\end{proof}
\input{parts/more}
\begin{figure}[h]\caption{A knot.}\label{fig}\includegraphics[clip=]{knot}\end{figure}
\begin{tikzpicture}\draw (0,0);\end{tikzpicture}

\includegraphics{old.eps} \includegraphics{gone} \includegraphics{../secret.svg} \includegraphics{linked.svg}
\input{../secret.tex}

A brace that never closes {\bf

The end, after \autoref{fig}.
\bibliography{works}
\end{document}`;
const PART = r`\begin{itemize}\item[Key] $|a|$ \end{itemize}
\begin{tabular}{lr} $|a|$ & 2 \\ \multicolumn{2}{c}{both} \end{tabular}
\mystery{x}`;

const QUARTO = `---\ntitle: "Slopes: $m$"\ndraft: false\n---\n\n# One {#sec-one}\n\n::: {#thm-a}\n## Named\nBy @sec-one and [notes](week%201.tex), not [that](other.qmd).\n:::\n
${FENCE}{r}\nsystem("touch ran")\n${FENCE}\n\n${FENCE}{r include=FALSE}\nsecret\n${FENCE}\n\n$$ \\Q $$ {#eq:n}\n\nimport this, <b>bold</b> <name>.\n\n<script>alert(1)</script>`;

const NOTEBOOK = JSON.stringify(
  {
    cells: [
      {
        cell_type: 'markdown',
        source: ['# Cells\n', 'With $ x $2 and ![](attachment:a)'],
        attachments: { a: { 'image/svg+xml': SVG } },
      },
      {
        cell_type: 'code',
        source: 'f({a: 1})',
        outputs: [
          { text: ['\u001b[31mred ```\n'] },
          { data: { 'text/latex': '$\\displaystyle x^2$', 'text/plain': 'x**2' } },
          { data: { 'text/html': '<table><tr><th>a|b</th></tr><tr><td>$1 *x*</td></tr></table>' } },
          { data: { 'image/svg+xml': [SVG.replace('4', '5')] } },
          { data: { 'application/javascript': 'alert(1)' } },
        ],
      },
    ],
  },
  null,
  1,
);

let [cwd, report] = [];
const importing = (...files) => splinebook(cwd, 'import', ...files);
const sketch = (route) => sketchOf(pageOf(`${cwd}/dist`, route));

beforeAll(async () => {
  cwd = makeProject('import', {
    'notes/_quarto.yml': '',
    'notes/week 1.tex': Buffer.from(LATEX.replaceAll('\n', '\r\n'), 'latin1'),
    'notes/parts/more.tex': PART,
    'notes/macros.sty': r`\newcommand{\Q}{\mathbb{Q}}`,
    'notes/my figures/knot.svg': SVG,
    'notes/old.eps': '%!PS',
    'notes/works.bib':
      '@book{boor, author = {de Boor, Carl}, title = {Splines}}\n@book{unused, title = {Unused}}',
    'notes/slopes.qmd': Buffer.from(`\ufeff${QUARTO}`, 'utf16le'),
    'notes/cells.ipynb': NOTEBOOK,
    'notes/cut.ipynb': NOTEBOOK.slice(0, 99),
    'notes/empty.md': '',
    'secret.svg': SVG,
    'secret.tex': 'Classified',
  });
  symlinkSync(`${cwd}/secret.svg`, `${cwd}/notes/linked.svg`);
  report = await importing(
    ...['week 1.tex', 'cut.ipynb', 'slopes.qmd', 'cells.ipynb', 'empty.md', 'none.tex'].map(
      (name) => `notes/${name}`,
    ),
  );
  await build([], { cwd });
});

test('LaTeX comes across, with placeholders for the rest', () => {
  const page = sketch('week-1');
  for (const part of [
    'Knots A knot<1> costs $5 [sic], a < b, {x} [<1>, p. 3].',
    r`{Satz 1 Norms ⟦\lVert x\rVert_2`,
    r`{Proof By <(1)>. See ‹Missing A reference to elsewhere, which was not imported.› and ⟨{\missing{oops}} x⟩.}`,
    r`Key ⟨|a|⟩ ⟨\vert a\vert⟩ 2 both`,
    'A knot. ‹Missing A TikZ picture',
    'The end, after <Figure 1>. References Carl de Boor. Splines. Footnotes Or a break.',
  ])
    expect(page).toContain(part);
  expect(page).not.toMatch(/exam|Classified|SPLINEBOOK/);
  expect(pageOf(`${cwd}/dist`, 'week-1').querySelector('h1').textContent).toBe('Bézier');
});

test('Quarto comes across, and nothing is run', () => {
  const page = sketch('slopes');
  expect(page).toContain(
    'One {Theorem 1 Named By <Section 1> and <notes>, not ‹Missing A link to other.qmd, which was not imported: that›.} system("touch ran") ‹Missing The output',
  );
  expect(page).toContain(r`⟦\Q \tag{1}⟧ import this, bold <name>. ‹Missing An HTML <script>`);
  expect(page).not.toContain('secret');
});

test('a notebook brings its saved outputs', () => {
  expect(sketch('cells')).toMatch(
    /^With ⟨x⟩2 and f\(\{a: 1\}\) red ``` ⟦x\^2⟧ a\|b \$1 \*x\* ‹Missing An output that needs Jupyter/,
  );
  expect(pageOf(`${cwd}/dist`, 'cells').querySelectorAll('.lesson img').length).toBe(2);
});

test('each loss is listed with its line, and each refused file with its cause', () => {
  for (const line of [
    'week 1.tex:13: A reference to elsewhere',
    r`week 1.tex:13: KaTeX has no \oops`,
    'week 1.tex:16: A TikZ picture',
    'week 1.tex:18: The image old.eps is in a format',
    'week 1.tex:18: The image gone was not found',
    'week 1.tex:18: The image ../secret.svg lies outside',
    'week 1.tex:18: The image linked.svg lies outside',
    'week 1.tex:19: The file ../secret.tex lies outside',
    'week 1.tex:21: LaTeX that could not be read',
    r`more.tex:3: \mystery has no counterpart`,
    'slopes.qmd:13: The output of this code',
    'slopes.qmd:17: Code that the notes hide',
    'cut.ipynb was not imported: it is not valid JSON',
    'empty.md was not imported: it is empty',
    'none.tex was not imported: there is no such file',
  ])
    expect(report.output).toContain(line);
  expect([report.ok, report.output.includes('would refuse')]).toEqual([false, false]);
});

test('only what is used is copied, and no link is dead', () => {
  expect(readdirSync(`${cwd}/content/week-1-files`)).toEqual(['knot.svg', 'references.bib']);
  expect(readFileSync(`${cwd}/content/week-1-files/references.bib`, 'utf8')).not.toContain('Unused');
  expect(deadLinks(`${cwd}/dist`)).toEqual([]);
});

test('no file is overwritten', async () => {
  const before = readFileSync(`${cwd}/content/slopes.mdx`, 'utf8');
  expect((await importing('notes/slopes.qmd')).output).toContain('content/slopes.mdx is already there');
  expect(readFileSync(`${cwd}/content/slopes.mdx`, 'utf8')).toBe(before);
});
