import { existsSync, readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { beforeAll, describe, expect, test } from 'vitest';
import { build } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';

const r = String.raw;
const TICK = '`';

/** What is typed, and the page's text with ⟨inline⟩ and ⟦display⟧ maths. */
const CASES = [
  [r`\(x+y\) and \[x+y\] end`, '⟨x+y⟩ and ⟦x+y⟧ end'],
  [r`${TICK}\(x\) $y$ {z}${TICK} end`, r`\(x\) $y$ {z} end`],
  [`~~~\n\\[ a \\] $$ \\begin{align}\n~~~`, r`\[ a \] $$ \begin{align}`],
  ['$$ x + y $$\n\nNext.', '⟦x + y⟧ Next.'],
  [
    '$$\\begin{aligned}\na &= b \\\\\n- c &= d\n\\end{aligned}$$\n\nNext.',
    r`⟦\begin{aligned} a &= b \\ - c &= d \end{aligned}⟧ Next.`,
  ],
  ['Before\n$$\na\n=\n+ b\n$$ and after.', 'Before ⟦a = + b⟧ and after.'],
  ['\\begin{equation*}\nx_{i} < y\n\\end{equation*}', '⟦x_{i} < y⟧'],
  ['from $50 to $100', 'from $50 to $100'],
  ['$5, $6.50 or $7-$9, and $x$', '$5, $6.50 or $7-$9, and ⟨x⟩'],
  [
    r`$2t$, $ a + b $, $3 + x$, \$x\$ and $\text{if $y$}$`,
    r`⟨2t⟩, ⟨a + b⟩, ⟨3 + x⟩, $x$ and ⟨\text{if $y$}⟩`,
  ],
  ['$a*b*c$ and $x_1 + y_1$', '⟨a*b*c⟩ and ⟨x_1 + y_1⟩'],
  ['Knots {0, 0, 1, 2} and {P0, P1}.', 'Knots {0, 0, 1, 2} and {P0, P1}.'],
  ['{1}', '{1}'],
  ['If a <= 10 or b < 3 or c<2.', 'If a <= 10 or b < 3 or c<2.'],
  ['One <!-- $ { note --> two.\n\n<!--\n\nlong\n-->\n\nThree<br>four', 'One two. Three four'],
  [r`In C:\Users too`, r`In C:\Users too`],
];

const indent = (text, first, rest) =>
  text
    .split('\n')
    .map((line, i) => (i ? rest : first) + line)
    .join('\n');
const PLACES = {
  alone: (text) => text,
  list: (text) => indent(text, '- ', '  '),
  quote: (text) => indent(text, '> ', '> '),
  component: (text) => `<Recap>\n${indent(text, '  ', '  ')}\n</Recap>`,
};

const BODY = 'Bézier $x$.\n\n$$\ny\n$$\n\n<Pitfall>Mind.</Pitfall>\n';
const WITH_FRONT = `---\ntitle: Same\n---\n\n${BODY}`;
const SAME = {
  'plain.mdx': WITH_FRONT,
  'bom.mdx': `\ufeff${WITH_FRONT}`,
  'crlf.mdx': WITH_FRONT.replaceAll('\n', '\r\n'),
  'markdown.md': WITH_FRONT,
  'heading.mdx': `# Same\n\n${BODY}`,
  'utf16.mdx': Buffer.from(`\ufeff${WITH_FRONT}`, 'utf16le'),
};

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';
let root;

beforeAll(async () => {
  const placed = Object.entries(PLACES).map(([name, place]) => [
    `content/cases/${name}.mdx`,
    CASES.map(([typed]) => `<section>\n\n${place(typed)}\n\n</section>`).join('\n\n'),
  ]);
  root = makeProject(
    'rendering',
    {
      ...Object.fromEntries(placed),
      ...Object.fromEntries(Object.entries(SAME).map(([name, text]) => [`content/same/${name}`, text])),
      'content/a/numbers.mdx': r`
Ahead: \eqref{c}, \ref{tagged}, $\eqref{a}$.

## The matrix $M^{-1}$
\label{sec}

\begin{equation} x \label{a} \end{equation}

\begin{align}
a &= \begin{cases} 1 \\ 2 \end{cases} \\
b &= 2 \nonumber \\
c &= 3 \label{c} \\
d &= 4 \tag{A} \label{tagged}
\end{align}

\begin{align*} e &= 5 \end{align*}

$$ f \label{f} $$

$\newcommand{\R}{\mathbb{R}}\newcommand{\twice}[1]{#1#1}$
\DeclareMathOperator{\tr}{tr}

Then $\twice{z} \tr \R \course$.`,
      'content/a/links.mdx': r`See \eqref{f}, Section~\ref{sec}, [next](/a/numbers/), [near](../numbers/#the-matrix-m-1), [file](./numbers.mdx), <a href="/notes.txt">notes</a>.

![public](/shared.svg) ![beside](./beside.svg)`,
      'content/a/scripted.mdx': `export const bank = [1, 2];

{bank.map((n) => <>
  <Answer id={'n' + n} value={n}>Number {n}?</Answer>
  <Choice id={'c' + n}>Which?{bank.map((k) => <Option correct={k === n} why={'<' + k}>Option {k}</Option>)}</Choice>
  <Pitfall>Mind.</Pitfall>
</>)}`,
      'content/a/beside.svg': SVG,
      'public/shared.svg': SVG,
      'public/notes.txt': 'notes',
    },
    { title: 'Kurven', language: 'de', layout: 'rows', macros: { course: 'K' } },
  );
  await build([], { cwd: root, env: { BASE_PATH: '/repo' } });
});

const read = (path) => readFileSync(`${root}/dist/${path}`, 'utf8');
const page = (route) => parseHTML(read(`${route}/index.html`)).document;
const texts = (within, selector) =>
  [...within.querySelectorAll(selector)].map((node) => node.textContent.trim());

function readable(node) {
  if (node.nodeType === 3) return node.data;
  const tex = () => node.querySelector('annotation').textContent.trim();
  if (node.matches('.katex-display')) return ` ⟦${tex()}⟧ `;
  if (node.matches('.katex')) return `⟨${tex()}⟩`;
  const inside = [...node.childNodes].map(readable).join('');
  return node.matches('p, br') ? ` ${inside} ` : inside;
}

describe.each(Object.keys(PLACES))('%s', (place) => {
  test.each(CASES.map((row, i) => [...row, i]))('%j', (_, expected, i) => {
    const section = page(`cases/${place}`).querySelectorAll('.lesson > section')[i];
    expect(readable(section).replace(/\s+/g, ' ').trim()).toBe(expected);
  });
});

test('equations are numbered as LaTeX would, and references link to them', () => {
  const document = page('a/numbers');
  expect(texts(document, '.katex-tag').map((text) => text.replaceAll('\u200b', ''))).toEqual([
    '(1)',
    '(2)(3)(A)',
    '(4)',
  ]);
  const links = [...document.querySelectorAll('.lesson > p:first-of-type a')];
  expect(links.map((link) => [link.textContent, link.getAttribute('href')])).toEqual([
    ['(3)', '#c'],
    ['A', '#tagged'],
    ['(1)', '#a'],
  ]);
  for (const id of ['a', 'c', 'tagged'])
    expect(document.getElementById(id).closest('.equation')).toBeTruthy();
});

test('macros hold for the rest of the lesson, and the options for the course', () => {
  const document = page('a/numbers');
  expect(texts(document, '.katex-html').at(-1)).toBe('zztrRK');
  expect([document.documentElement.lang, document.documentElement.dataset.layout, document.title]).toEqual([
    'de',
    'rows',
    'Numbers · Kurven',
  ]);
});

test('a heading with maths has one readable copy in the contents and in search', () => {
  const document = page('a/numbers');
  expect(document.querySelector('h2 .katex')).toBeTruthy();
  expect(texts(document, '.sections a')).toEqual(['The matrix M⁻¹']);
  expect(
    JSON.parse(read('search.json')).find(({ url }) => url === '/repo/a/numbers/#the-matrix-m-1').heading,
  ).toBe('The matrix M⁻¹');
});

test('links, images and fonts resolve under the base path', () => {
  const document = page('a/links');
  expect(
    [...document.querySelectorAll('.lesson p a')].map(
      (link) => `${link.textContent} ${link.getAttribute('href')}`,
    ),
  ).toEqual([
    '(4) /repo/a/numbers/#f',
    '1 /repo/a/numbers/#the-matrix-m-1',
    'next /repo/a/numbers/',
    'near /repo/a/numbers/#the-matrix-m-1',
    'file /repo/a/numbers/',
    'notes /repo/notes.txt',
  ]);
  const css = read(document.querySelector('link[rel=stylesheet]').getAttribute('href').replace('/repo/', ''));
  const fonts = [...css.matchAll(/url\("?([^)"]+\.woff2)/g)].map(([, url]) => url);
  const images = [...document.querySelectorAll('img')].map((image) => image.getAttribute('src'));
  expect([images.length, fonts.length > 3]).toEqual([2, true]);
  for (const url of [...images, ...fonts])
    expect(existsSync(url.replace(/^\/repo/, `${root}/dist`)), url).toBe(true);
});

test.each(Object.keys(SAME).slice(1))('%s gives the same page', (name) => {
  const content = (route) =>
    page(route)
      .querySelector('.lesson')
      .innerHTML.replace(/Lesson \d+/, '');
  expect(content(`same/${name.split('.')[0]}`)).toBe(content('same/plain'));
  expect(content('same/plain')).toContain('Bézier');
});

test('a lesson’s own JavaScript can make exercises and blocks', () => {
  const document = page('a/scripted');
  const specs = [...document.querySelectorAll('[data-exercise]')].map((form) =>
    JSON.parse(form.getAttribute('data-spec')),
  );
  expect(specs).toMatchObject([
    { key: { value: '1' } },
    { correct: [1] },
    { key: { value: '2' } },
    { correct: [2] },
  ]);
  expect(texts(document, '#c2 :is(label, .why)')).toEqual(['Option 1', 'No. <1', 'Option 2', 'Yes. <2']);
  expect(texts(document, '.pitfall')).toHaveLength(2);
});
