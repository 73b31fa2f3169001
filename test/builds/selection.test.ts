import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ASTRO, build, run, startDevServer } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { deadLinks, filesOf, pageOf, textsOf } from '../support/site-folder.ts';

const r = String.raw;
const image = (words) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><title>${words}</title></svg>`;
const guideFile = (path) => readFileSync(`src/course/guide/${path}`, 'utf8');

const OPTIONS = {
  title: 'Curves <b>101</b>',
  lessons: [
    'hermite-matrix',
    'bezier',
    'mine',
    'hermite-paths',
    { lesson: 'nurbs', release: '2999-01-01' },
    'reference',
  ],
  author: 'A <i>Teacher</i>',
  institution: 'A College',
  logo: 'logo.svg',
  accent: 'gold',
  footer: '<script>alert(1)</script>',
  editUrl: 'https://example.org/edit/main',
};
const FILES = {
  'content/own/mine.mdx': r`---
terms:
  tangent: My own words.
---
A <Term>tangent</Term>, a <Term>pivot</Term> and a <Term>zebra</Term>. See [lesson one](/foundations/parametric-forms/),
[week five][five], Figure \ref{fig:lerp-line}, \eqref{eq:secret} and \eqref{eq:lerp}.

Again \eqref{eq:lerp}. ![Logo](/logo.svg)

<Answer id="my-first" value="1">An id that the guide has too.</Answer>

[five]: ./draft.mdx`,
  'content/own/draft.mdx': r`---
title: Secret title
draft: true
terms:
  zebra: Secret stripes.
---
Secret words. ![a](./secret.svg) ![b](/secret-public.svg) ![c](/logo.svg)

$$ \text{Secret sum} \label{eq:secret} $$

<HiddenArch />`,
  'content/own/broken.md': '---\npublished: false\n---\nSecret <Unclosed',
  'content/own/later.mdx': '---\nrelease: 2999-01-01 09:00\n---\nSecret later.',
  'content/own/earlier.mdx': '---\nrelease: 2001-01-01\npublished: 2001-01-01\n---\nOpen now.',
  'content/own/secret.svg': image('Secret picture'),
  'content/hermite-curves/hermite-paths.mdx': '# My own paths',
  'figures/hidden-arch.ts': guideFile('figures/arch-point.ts').replace('A point on an arch', 'Secret arch'),
  'drills/my-drill.ts': guideFile('drills/lerp-point.ts').replace('A point on a line', 'My drill'),
  'public/secret-public.svg': image('Secret plot'),
  'public/logo.svg': image('Logo'),
  'public/social-card.png': '',
};

describe('a built selection', () => {
  let site, mine;
  beforeAll(async () => {
    const cwd = makeProject('selection', FILES, OPTIONS);
    await build([], { cwd, env: { SITE: 'https://example.org' } });
    site = `${cwd}/dist`;
    mine = pageOf(site, 'own/mine');
  });

  test('has its lessons in its own order, a local file in place of ours, and no dead link', () => {
    expect(textsOf(pageOf(site, ''), '.course-map a > strong')).toEqual([
      'The Hermite matrix',
      'Bézier curves',
      'Mine',
      'My own paths',
      'Earlier',
      'Reference',
    ]);
    expect([deadLinks(site), existsSync(`${site}/guide`)]).toEqual([[], false]);
  });

  test('shows the terms and equations of lessons that are left out, and their links as words', () => {
    const [own, borrowed, ...rest] = textsOf(mine, '.popup');
    expect([own, borrowed, rest]).toEqual([
      'My own words.',
      'The diagonal entry of a row, which elimination divides by.',
      [],
    ]);
    expect(textsOf(mine, '.lesson > p a')).toEqual(['(A)', '(A)']);
    expect(mine.querySelector('.lesson > p').textContent).toMatch(
      /See lesson one,\sweek five, Figure\s\d of “.*”, \(1\) of a page to come/,
    );
    expect(textsOf(mine, '.borrowed annotation')).toEqual([expect.stringMatching(/\(1 - t\).*\\tag\{A\}/s)]);
  });

  test('holds nothing of drafts and later weeks, in any file', () => {
    expect(
      filesOf(site).filter(
        (file) =>
          /secret|hidden-arch|using-and-extending.nurbs/i.test(file.slice(site.length)) ||
          /Secret |secret-public/.test(readFileSync(file, 'latin1')),
      ),
    ).toEqual([]);
    expect(existsSync(`${site}/logo.svg`)).toBe(true);
  });

  test('starts its worksheet with the drills that it teaches, and its own', () => {
    const titles = textsOf(pageOf(site, 'worksheet'), '.problems h3').join();
    expect(titles).toMatch(/Hermite to Bézier.*My drill/);
    expect(titles).not.toContain('natural');
  });

  test('carries its author’s name as text, and its metadata', () => {
    const meta = (name) => mine.querySelector(`meta[property="${name}"]`).getAttribute('content');
    expect(textsOf(mine, '.site-foot > *')).toEqual([
      'A <i>Teacher</i> · A College',
      OPTIONS.footer,
      'Edit this page',
    ]);
    expect(mine.querySelector('.site-foot a').href).toBe(
      'https://example.org/edit/main/content/own/mine.mdx',
    );
    expect(pageOf(site, 'bezier-curves/bezier').querySelector('.site-foot a')).toBeNull();
    expect(mine.querySelector('.site-name img').getAttribute('src')).toBe('/logo.svg');
    expect(mine.documentElement.getAttribute('style')).toMatch(
      /--accent-light:#[67].{5};--accent-dark:#ffd700/,
    );
    expect(['og:site_name', 'og:url', 'og:image'].map(meta)).toEqual([
      OPTIONS.title,
      'https://example.org/own/mine/',
      'https://example.org/social-card.png',
    ]);
    expect(readFileSync(`${site}/sitemap.xml`, 'utf8')).toContain(
      '<loc>https://example.org/own/earlier/</loc>',
    );
  });
});

describe('the development server', () => {
  let server;
  beforeAll(async () => void (server = await startDevServer(makeProject('selection-dev', FILES, OPTIONS))));
  afterAll(() => server?.stop());

  test.each([
    ['/own/draft/', 'class="hold">Draft'],
    ['/own/later/', 'Opens on 2999-01-01 09:00'],
    ['/using-and-extending/nurbs/', 'Opens on 2999-01-01'],
    ['/guide/first-lesson/', 'data-exercise="my-first"'],
    ['/guide/own-figures/', 'defineDrill'],
    ['/own/mine/', 'href="/own/draft/"'],
  ])('shows %s', async (route, markup) =>
    expect(await (await fetch(server.address + route)).text()).toContain(markup),
  );
});

test.each([
  [{ logo: 'none.png' }, 'there is no public/none.png'],
  [{ lessons: ['beizer'] }, 'there is no lesson "beizer"'],
])('a slip in the options stops the build: %j', async (options, message) => {
  const cwd = makeProject('selection-slip', {}, { title: 'A', ...options });
  expect(await run(process.execPath, [ASTRO, 'build'], { cwd })).toEqual({
    ok: false,
    output: expect.stringContaining(message),
  });
});
