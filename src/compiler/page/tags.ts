// The props of a lesson's components, as a script, so that they can be worked out without making the page.
import { parse as parseScript } from 'acorn';
import type { Program } from 'estree';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { isElement, textOf, type Element } from '../tree/nodes.ts';
import { lineOf, type Faults } from '../tree/faults.ts';

export interface Tag {
  name: string;
  line: number;
  /** It throws if a prop uses what only the page has, such as `frontmatter`. */
  props(): Record<string, unknown>;
}

/** An element's props as the source of an object. */
export function propsScript({ attributes }: Element): string {
  const entries = attributes.map((item) => {
    if (!('name' in item)) return item.value;
    const { name, value = null } = item;
    return `${JSON.stringify(name)}: ${typeof value === 'string' ? JSON.stringify(value) : value ? `(${value.value}\n)` : 'true'}`;
  });
  return `{ ${entries.join(', ')} }`;
}

/** Gives an element a prop in braces. */
export function setScript(node: Element, name: string, value: string, faults: Faults): void {
  let estree: Program;
  try {
    estree = parseScript(value, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
  } catch {
    faults.fail(
      node,
      `a prop inside this <${node.name}> holds a tag. Write text in quotes, or a value in braces.`,
    );
  }
  node.attributes.push({
    type: 'mdxJsxAttribute',
    name,
    value: { type: 'mdxJsxAttributeValueExpression', value, data: { estree } },
  });
}

/** The lesson's own imports and exports, and an expression for the list of its tags. `tree` has been transformed. */
export function tagsScript(tree: Root): { preamble: string; tags: string } {
  const tags: string[] = [];
  visit(tree, (node) => {
    if (!isElement(node) || !/^[A-Z]/.test(node.name ?? '') || !textOf(node, 'source')) return;
    tags.push(`{ name: '${node.name}', line: ${lineOf(node)}, props: () => (${propsScript(node)}) }`);
  });
  const preamble = tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? node.value : [])).join('\n');
  return { preamble, tags: `[${tags.join(',\n')}]` };
}
