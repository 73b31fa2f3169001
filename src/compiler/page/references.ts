// What \ref and \eqref stand for, when their targets are on the site and when they are not.
import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { element, isElement, text, type Tex } from '../tree/nodes.ts';
import { anchorOf } from '../outline/outline.ts';
import type { Scope } from './scope.ts';
import { suggestion } from '../tree/names.ts';

export const REFERENCE = /\\(?:(eq)|auto|[cC])?ref\s*\{([^{}]*)\}/g;

export interface Reference {
  number: string;
  kind: string;
  heading?: string;
  /** Without it, the target is not on the site, and `where` says where it is. */
  href?: string;
  title?: string;
  where?: string;
}

export function reference(name: string, node: Tex, { course, lesson, faults, borrowed }: Scope): Reference {
  const letter = borrowed?.get(name);
  if (letter)
    return { href: `#${anchorOf(name)}`, number: letter, kind: 'Equation', title: `Equation ${letter}` };
  const label = course.definitions.label(name, lesson);
  if (!label) {
    const linesBelow = node.source.split(`{${name}}`)[0].split('\n').length - 1;
    return faults.fail(
      node,
      `nothing has the label "${name}".${suggestion(name, course.definitions.labelNames()) || ` Add \\label{${name}} to an equation, or id="${name}" to a figure.`}`,
      linesBelow,
    );
  }
  const { home, number, kind, anchor, heading } = label;
  if (home.status !== 'served')
    return { number, kind, where: home.status === 'absent' ? ` of “${home.title}”` : ' of a page to come' };
  const isHere = home.route === lesson.route;
  return {
    href: `${isHere ? '' : course.url(home.route)}#${anchor}`,
    number,
    kind,
    heading,
    title: `${kind} ${number}${isHere ? '' : ` in ${home.title}`}`,
  };
}

/**
 * An equation of a lesson that was left out is shown under the first block that refers to it. It gets a letter, so
 * that the page's own numbers stay as they are. Returns each label's letter.
 */
export function borrowEquations(tree: Root, { course, lesson }: Scope): Map<string, string> {
  const letters = new Map<string, string>();
  const withBorrowed = (block: RootContent): RootContent[] => {
    if (isElement(block) && block.name === 'Deeper') {
      (block.children as RootContent[]) = (block.children as RootContent[]).flatMap(withBorrowed);
      return [block];
    }
    const shown: RootContent[] = [];
    visit(block, 'tex', (node) => {
      for (const [, , typed] of node.kind === 'comment' ? [] : node.source.matchAll(REFERENCE)) {
        const name = typed.trim();
        const label = course.definitions.label(name, lesson);
        if (letters.has(name) || !label?.tex || label.home.status !== 'absent') continue;
        const letter = (letters.size + 10).toString(36).toUpperCase();
        letters.set(name, letter);
        const source = label.tex.replace(/\\tag\{([^{}]*)\}/g, (_, number) =>
          number === label.number ? `\\tag{${letter}}` : '',
        );
        const origin = text(`From “${label.home.title}”, which is not part of this course:`);
        shown.push(
          element('div', { class: 'block aside borrowed' }, [
            { type: 'paragraph', children: [origin as never] },
            { ...node, kind: 'display', source, anchors: [anchorOf(name)] },
          ]),
        );
      }
    });
    return [block, ...shown];
  };
  tree.children = tree.children.flatMap(withBorrowed);
  return letters;
}
