// Links to the files that lie beside lessons, and links that give only a name.
import { basename, join, relative } from 'node:path';
import type { Nodes } from 'mdast';
import { filesIn, isFile, isInside } from '../../system/files.ts';
import { slugOf, suggestion } from '../tree/names.ts';
import type { Scope } from './scope.ts';
import { placeOf } from '../tree/faults.ts';

/** Publishes a file under content/ at its own place, and gives its address. A lesson's source is never published. */
export function attachment(path: string, { course, needs, attachments }: Scope): string | undefined {
  const folder = join(course.settings.root, 'content');
  if (/\.mdx?$/.test(path) || !isFile(path) || !isInside(folder, path)) return undefined;
  const route = `/${relative(folder, path).replaceAll('\\', '/')}`;
  attachments.set(route, path);
  needs.add(`files${route}`);
  return course.url(route).replace(/[#?]/g, encodeURIComponent);
}

/** [[Knot vectors#Open ends]] finds a page by its file or its title, and ![[knot.png]] a file anywhere in content/. */
export function fromWiki(typed: string, node: Nodes, scope: Scope): string | undefined {
  const { course, lesson, faults } = scope;
  const [path, heading] = typed.split('#');
  const name = slugOf(basename(path).replace(/\.mdx?$/, ''));
  const pages = [...course.lessons, ...course.withheld];
  const page =
    path === ''
      ? lesson
      : (pages.find(({ route }) => slugOf(basename(route)) === name) ??
        pages.find(({ title }) => slugOf(title) === name));
  if (page && node.type !== 'image') {
    const section = page.sections.find(({ text }) => slugOf(text) === slugOf(heading ?? ''));
    return course.withheld.includes(page)
      ? undefined
      : course.url(page.route) + (section ? `#${section.anchor}` : '');
  }
  const folder = join(course.settings.root, 'content');
  const file = filesIn(folder, /\.\w+$/).find((candidate) => `/${candidate}`.endsWith(`/${path}`));
  const address = file && attachment(join(folder, file), scope);
  if (address) return address;
  if (node.type === 'image')
    faults.fail(node, `there is no image "${path}" in content/. Put it beside the lesson.`);
  const hint =
    suggestion(
      path,
      pages.map(({ title }) => title),
    ) || ' Add that page, or remove the brackets.';
  faults.warn(placeOf(node), `[[${typed}]] names no page, so it is shown as plain words.${hint}`);
  return undefined;
}
