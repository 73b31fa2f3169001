// All that was released keeps working. A folder here is named after its release, and is never edited.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUILT } from '../browser/support/build.ts';
import { build } from '../support/astro.ts';
import { makeProject } from '../support/project.ts';
import { exportedNames } from './exports.ts';

const RELEASES = readdirSync('test/promises').filter((name) => /^[\da-f]{7}$/.test(name));

const pageAt = (site, route) => parseHTML(readFileSync(`${site}${route}index.html`, 'utf8')).document;
const tagOf = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const all = (within, selector, read) => [...within.querySelectorAll(selector)].map(read);

/** Lessons that use every name of a contract as an author would. The build refuses any that is gone or narrowed. */
function lessonsUsing({ components, figures, goals, drills, tasks }) {
  const withEveryValue = ([name, fields]) =>
    [
      `<${tagOf(name)} />`,
      ...Object.entries(fields).flatMap(([field, values]) =>
        values.map((value) => `<Try ${field}={${JSON.stringify(value)}}>set</Try>`),
      ),
    ].join('\n\n');
  const lessons = {
    props: Object.keys(components).map((name) => `<PropsOf name="${name}" />`),
    figures: Object.entries(figures).map(withEveryValue),
    goals: Object.entries(goals).map(
      ([goal, figure]) => `<Construct id="goal-${goal}" goal="${goal}">\n<${tagOf(figure)} />\n</Construct>`,
    ),
    drills: drills.map((kind) => `<Drill id="drill-${kind}" kind="${kind}" />`),
    tasks: Object.keys(tasks).map((task) => `<CodeCell id="task-${task}" task="${task}" />`),
  };
  return Object.fromEntries(
    Object.entries(lessons).map(([name, blocks]) => [`content/names/${name}.mdx`, blocks.join('\n\n')]),
  );
}

describe.each(RELEASES)('release %s', (release) => {
  const folder = `test/promises/${release}`;
  const contract = JSON.parse(readFileSync(`${folder}/contract.json`, 'utf8'));
  let site;

  beforeAll(async () => {
    const options = JSON.parse(readFileSync(`${folder}/course/options.json`, 'utf8'));
    const cwd = makeProject(`promise-${release}`, lessonsUsing(contract), options);
    cpSync(`${folder}/course`, cwd, { recursive: true });
    await build([], { cwd });
    site = `${cwd}/dist`;
  });

  test('its exports and types are still there', () => {
    const now = exportedNames();
    for (const [entry, names] of Object.entries(contract.exports))
      expect(names.filter((name) => !now[entry].includes(name))).toEqual([]);
  });

  test('its routes are still there', () => {
    const built = readdirSync(BUILT, { recursive: true }).map((file) => `/${file.replaceAll('\\', '/')}`);
    expect(contract.routes.filter((route) => !built.includes(`${route}index.html`))).toEqual([]);
  });

  test('its exercises keep their ids, their pages and their stored fields', () => {
    for (const [route, entries] of Map.groupBy(
      Object.entries(contract.exercises),
      ([, { route }]) => route,
    )) {
      const page = pageAt(BUILT, route);
      for (const [id, { fields }] of entries) {
        const names = all(page, `[data-exercise="${id}"] [name]`, (field) => field.getAttribute('name'));
        expect(names, id).toEqual(expect.arrayContaining(fields));
      }
    }
  });

  test('its components keep their props', () => {
    const page = pageAt(site, '/names/props/');
    for (const [name, props] of Object.entries(contract.components)) {
      const listed = all(page, `[aria-label="Props of ${name}"] dt`, (term) => term.textContent.trim());
      expect(listed, name).toEqual(expect.arrayContaining(props));
    }
  });

  test('its figures, goals, drills and tasks can be used by any course', () => {
    expect(
      all(pageAt(site, '/names/figures/'), 'figure[data-figure]', ({ dataset }) => dataset.figure),
    ).toEqual(Object.keys(contract.figures));
    for (const kind of ['goals', 'drills', 'tasks'])
      expect(pageAt(site, `/names/${kind}/`).querySelectorAll('[data-exercise][data-state]')).toHaveLength(
        Object.keys(contract[kind]).length,
      );
  });

  test('a course written against it keeps its meaning', () => {
    const [lesson, plain] = ['everything', 'plain'].map((name) => pageAt(site, `/basics/${name}/`));
    expect(lesson.documentElement.getAttribute('lang')).toBe('en-GB');
    expect(lesson.documentElement.getAttribute('data-layout')).toBe('rows');
    expect(lesson.querySelector('.kicker').textContent).toContain('Lesson 1 · The basics');
    expect(all(lesson, '[data-exercise]', ({ id }) => id.slice(4)).join()).toBe(
      'choice,number,point,matrix,basis,formula,goal,drill,task,free',
    );
    expect(lesson.querySelector('[data-figure=natural-spline] [data-value="23/28"]')).not.toBeNull();
    expect(
      all(lesson, '[data-figure=my-line] .plot-area [data-handle]', ({ dataset }) => dataset.at),
    ).toContain('4,2');
    expect(plain.querySelector('h1').textContent).toBe('A plain page');
    expect(all(plain, '.lesson a[href]', (link) => link.getAttribute('href'))).toEqual(
      expect.arrayContaining([
        '/basics/everything/#eq:mix',
        '/basics/everything/#fig:plot',
        '/basics/everything/#exercises',
        '/handout.txt',
      ]),
    );
  });
});
