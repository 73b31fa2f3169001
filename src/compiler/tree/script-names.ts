import type { Node as Script, Program } from 'estree';
import { visit as visitScript } from 'estree-util-visit';
import type { Root } from 'mdast';

/** The names that some code reads, and those that it declares itself. */
export function namesIn(program: Program | null | undefined): { read: string[]; declared: string[] } {
  const names = { read: [] as string[], declared: [] as string[] };
  if (!program) return names;
  const declare = (pattern: Script): void =>
    visitScript(pattern, (node) => void (node.type === 'Identifier' && names.declared.push(node.name)));
  visitScript(program, (node, key, _, ancestors) => {
    const isKey = (key === 'property' || key === 'key') && !Reflect.get(ancestors.at(-1) ?? {}, 'computed');
    if (key === 'params' || key === 'id' || key === 'local') declare(node as Script);
    else if (node.type === 'Identifier' && !isKey) names.read.push(node.name);
  });
  return names;
}

/** The names that a lesson imports or exports. */
export function declaredNames(tree: Root): Set<string> {
  return new Set(
    tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? namesIn(node.data?.estree).declared : [])),
  );
}
