import { dirname, join, parse, posix } from 'node:path';
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { isFile } from '../../system/files.ts';
import type { Lesson } from '../outline/lesson.ts';
import { isElement, setText, textOf } from '../tree/nodes.ts';
import { attachment, fromWiki } from './neighbours.ts';
import type { Scope } from './scope.ts';
import { suggestion } from '../tree/names.ts';

const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

const anchorsOf = ({ sections, labels, anchors }: Lesson): string[] => [
  'top',
  ...anchors,
  ...[...sections, ...labels].map(({ anchor }) => anchor),
];

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * The address that a link of the lesson has on the built site.
 * Nothing, if its page is left out or not published yet. A link to nothing at all stops the build.
 */
function resolve(url: string, node: Nodes, scope: Scope): string | undefined {
  const { course, lesson, faults } = scope;
  if (url.startsWith('wiki:')) return fromWiki(url.slice(5), node, scope);
  if (isExternal(url)) return url;
  const [, typed, query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  const path = decoded(typed);
  const { root, routes } = course.settings;
  const fromFolder = posix
    .resolve('/', posix.dirname(lesson.file.replace(/^node_modules\/splinebook\//, '')), path)
    .replace(/^\/content/, '');
  const candidates = path.startsWith('/') ? [path] : [posix.resolve(lesson.route, path), fromFolder];

  for (const candidate of /\.mdx?$/.test(path) ? candidates.toReversed() : candidates) {
    const route = candidate.replace(/(\/index)?\.mdx?$/, '').replace(/\/?$/, '/');
    const target = [...course.lessons, ...course.withheld].find((other) => other.route === route);
    const anchor = decoded(hash.slice(1));
    if (target && anchor && target.problems.length === 0 && !anchorsOf(target).includes(anchor)) {
      const label = course.definitions.label(anchor, lesson);
      if (label?.home.status === 'served' && (path === '' || label.home.route === route))
        return `${label.home.route === lesson.route ? '' : course.url(label.home.route)}#${label.anchor}`;
      // The author has edited a page that a linked one points into, and cannot mend the link.
      if (lesson.origin !== 'project') return course.lessons.includes(target) ? course.url(route) : undefined;
      faults.fail(
        node,
        `the link ${url} leads to no heading or label of ${target.file}.${suggestion(anchor, anchorsOf(target)) || ' Check what follows the #.'}`,
      );
    }
    if (target && course.withheld.includes(target) && route !== '/') return undefined;
    if (target === lesson && path === '') return url;
    const isOwnPage = ['.astro', '/index.astro'].some((end) =>
      isFile(join(root, 'src/pages', route.slice(0, -1) + end)),
    );
    const isEmbed = [...course.vocabulary.figures.values()].some((name) => route === `/embed/${name}/`);
    if (isEmbed && !course.items.some(({ name }) => route === `/embed/${name}/`)) return undefined;
    if (target || isOwnPage || isEmbed || route === '/' || routes.includes(route))
      return course.url(route) + query + hash;
    if (isFile(join(root, 'public', candidate))) {
      scope.needs.add(`files${posix.normalize(candidate)}`);
      return course.url(candidate) + query + hash;
    }
    if (course.definitions.isShipped(route)) return undefined;
  }
  const beside = attachment(join(dirname(lesson.path), path), scope);
  if (beside) return beside + query + hash;
  const hint = suggestion(
    path,
    course.lessons.map(({ route }) => route),
  );
  return faults.fail(
    node,
    `the link ${url} leads nowhere.${hint || ' Link to a lesson as /folder/name/, to a file beside this one by its name, or to one in public/ as /name.'}`,
  );
}

export function resolveLinks(tree: Root, scope: Scope): void {
  /** The links that become plain words, and the names of definitions that lead to no page. */
  const unlinked = new Set<Nodes | string>();
  scope.faults.visit(tree, (node) => {
    // A lesson's own Astro component may use any file of public/.
    if (node.type === 'mdxjsEsm' && /\.astro['"]/.test(node.value)) scope.needs.add('files/*');
    // Astro publishes an image that lies beside its lesson.
    if (
      (node.type === 'image' || node.type === 'definition') &&
      /^[^/].*\.(png|jpe?g|gif|svg|webp|avif)$/i.test(node.url)
    ) {
      const path = join(dirname(scope.lesson.path), decoded(node.url));
      if (isFile(path)) return void scope.needs.add(`images/${parse(path).name}`);
    }
    if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
      const url = resolve(node.url, node, scope);
      if (url === undefined) unlinked.add(node.type === 'definition' ? node.identifier : node);
      node.url = url ?? '';
    }
    if (!isElement(node) || !/^[a-z]/.test(node.name ?? '')) return;
    for (const name of ['href', 'src', 'poster']) {
      const url = textOf(node, name);
      if (url !== undefined) setText(node, name, resolve(url, node, scope));
    }
    if (node.name === 'a' && textOf(node, 'href') === undefined && node.attributes.length === 0)
      unlinked.add(node);
  });
  visit(tree, (node, index = 0, parent) => {
    if (
      !parent ||
      !('children' in node) ||
      !unlinked.has(node.type === 'linkReference' ? node.identifier : node)
    )
      return;
    parent.children.splice(index, 1, ...(node.children as never[]));
    return index;
  });
}
