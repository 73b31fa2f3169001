import { existsSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Lesson } from './lesson.ts';
import { isElement, setText, textOf } from './nodes.ts';
import { suggestion } from './problem.ts';
import type { Scope } from './scope.ts';

const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

const anchorsOf = ({ sections, labels, anchors }: Lesson): string[] => [
  'top',
  ...anchors,
  ...[...sections, ...labels].map(({ anchor }) => anchor),
];

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The address that a link of the lesson has on the built site. A link to nothing stops the build. */
function resolve(url: string, node: Nodes, { course, lesson, fail }: Scope): string {
  if (isExternal(url)) return url;
  const [, typed, query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  const path = decoded(typed);
  const { root, routes } = course.settings;
  const fromFolder = posix.resolve('/', posix.dirname(lesson.file), path).replace(/^\/content/, '');
  const candidates = path.startsWith('/') ? [path] : [posix.resolve(lesson.route, path), fromFolder];

  for (const candidate of /\.mdx?$/.test(path) ? candidates.toReversed() : candidates) {
    const route = candidate.replace(/(\/index)?\.mdx?$/, '').replace(/\/?$/, '/');
    const target = course.lessons.find((other) => other.route === route);
    const anchor = decoded(hash.slice(1));
    if (target && anchor && !target.problem && !anchorsOf(target).includes(anchor)) {
      fail(
        node,
        `the link ${url} leads to no heading or label of ${target.file}.${suggestion(anchor, anchorsOf(target)) || ' Check what follows the #.'}`,
      );
    }
    if (target === lesson && path === '') return url;
    const isOwnPage = ['.astro', '/index.astro'].some((end) =>
      isFile(join(root, 'src/pages', route.slice(0, -1) + end)),
    );
    const isEmbed = [...course.vocabulary.figures.values()].some((name) => route === `/embed/${name}/`);
    if (target || isOwnPage || isEmbed || route === '/' || routes.includes(route))
      return course.url(route) + query + hash;
    if (isFile(join(root, 'public', candidate))) return course.url(candidate) + query + hash;
  }
  const hint = suggestion(
    path,
    course.lessons.map(({ route }) => route),
  );
  return fail(
    node,
    `the link ${url} leads nowhere.${hint || ' Link to a lesson as /folder/name/, or to a file in public/ as /name.'}`,
  );
}

export function resolveLinks(tree: Root, scope: Scope): void {
  visit(tree, (node) => {
    // Astro publishes an image that lies beside its lesson.
    if (
      (node.type === 'image' || node.type === 'definition') &&
      /^[^/].*\.(png|jpe?g|gif|svg|webp|avif)$/i.test(node.url)
    ) {
      if (isFile(join(dirname(scope.lesson.path), decoded(node.url)))) return;
    }
    if (node.type === 'link' || node.type === 'image' || node.type === 'definition')
      node.url = resolve(node.url, node, scope);
    if (!isElement(node) || !/^[a-z]/.test(node.name ?? '')) return;
    for (const name of ['href', 'src', 'poster']) {
      const url = textOf(node, name);
      if (url !== undefined) setText(node, name, resolve(url, node, scope));
    }
  });
}
