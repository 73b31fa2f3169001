import type { Root } from 'mdast';
import { componentName } from '../../kit/figure.ts';
import { isElement, textOf } from '../tree/nodes.ts';
import type { Vocabulary } from './outline.ts';
import { parse } from '../parse/parse.ts';
import { Faults, lineOf } from '../tree/faults.ts';
import { suggestion } from '../tree/names.ts';

const FENCE = '```';

/** <Gallery of="…" /> becomes a section for each figure of those shipped lessons, or without `of`, of the project. */
export function expandGalleries(tree: Root, faults: Faults, { galleries }: Vocabulary): void {
  // A lesson may bring a component of its own by this name.
  if (tree.children.some((node) => node.type === 'mdxjsEsm' && /\bGallery\b/.test(node.value))) return;
  faults.visit(tree, (node, index = 0, parent) => {
    if (
      !parent ||
      !isElement(node) ||
      node.name !== 'Gallery' ||
      galleries.get(undefined)?.some(({ name }) => name === 'gallery')
    )
      return;
    const known = [...galleries.keys()].filter((name) => name !== undefined);
    const figures = (
      textOf(node, 'of')
        ?.trim()
        .split(/[\s,]+/) ?? [undefined]
    ).flatMap((lesson) =>
      lesson && !known.includes(lesson)
        ? faults.fail(node, `<Gallery>: there is no lesson "${lesson}".${suggestion(lesson, known)}`)
        : (galleries.get(lesson) ?? []),
    );
    const sections = figures
      .map(({ name }) => componentName(name))
      .map((tag) => `## ${tag}\n\n${FENCE}mdx live\n<${tag} />\n${FENCE}\n\n<PropsOf name="${tag}" />`);
    parent.children.splice(
      index,
      1,
      ...(parse(sections.join('\n\n'), faults, lineOf(node)).children as never[]),
    );
    return index;
  });
}
