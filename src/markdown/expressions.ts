import type { Node as Script, Program } from 'estree';
import { visit as visitScript } from 'estree-util-visit';
import type { Root } from 'mdast';
import { visit } from './faults.ts';
import { isElement } from './nodes.ts';
import type { Scope } from './scope.ts';

const ALWAYS_KNOWN = [
  'frontmatter',
  'props',
  'Math',
  'Array',
  'Number',
  'String',
  'JSON',
  'Object',
  'undefined',
  'NaN',
  'Infinity',
];

/** The names that some code reads, and those that it declares itself. */
function namesIn(program: Program | null | undefined): { read: string[]; declared: string[] } {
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

/** MDX would print "2" for {0, 0, 1, 2}. Braces that use nothing the lesson declares are prose, and stay as typed. */
export function keepBraces(tree: Root, { fail }: Scope): void {
  const known = new Set([...ALWAYS_KNOWN, ...declaredNames(tree)]);
  const unknownIn = (program: Program | null | undefined): string | undefined => {
    const { read, declared } = namesIn(program);
    return read.find((name) => !known.has(name) && !declared.includes(name));
  };

  visit(tree, (node, index = 0, parent) => {
    if (isElement(node)) {
      for (const { value, data } of node.attributes) {
        const unknown = unknownIn(
          typeof value === 'object' ? value?.data?.estree : data && Reflect.get(data, 'estree'),
        );
        if (unknown)
          fail(
            node,
            `<${node.name}> uses ${unknown}, which is not defined. For text, write "${unknown}" in quotes.`,
          );
      }
    }
    if (!parent || (node.type !== 'mdxTextExpression' && node.type !== 'mdxFlowExpression')) return;
    const program = node.data?.estree;
    const isComment = program?.body.length === 0 && node.value.trim() !== '';
    const isQuoted = /^\s*(['"`<]).*(\1|>)\s*$/s.test(node.value) && !/['"]\s*,/.test(node.value);
    const isCode = (isQuoted || namesIn(program).read.length > 0) && !unknownIn(program);
    if (isComment || isCode) return;
    if (/[$\\*`]/.test(node.value))
      fail(node, 'braces hold JavaScript, so the markup in these would be lost. Write \\{ and \\}.');
    const typed = { type: 'text', value: `{${node.value}}` } as const;
    parent.children[index] =
      node.type === 'mdxTextExpression' ? typed : { type: 'paragraph', children: [typed] };
  });
}
