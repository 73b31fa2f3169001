import type { Program } from 'estree';
import type { Root } from 'mdast';
import { isElement } from '../tree/nodes.ts';
import type { Scope } from './scope.ts';
import { declaredNames, namesIn } from '../tree/script-names.ts';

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

/** MDX would print "2" for {0, 0, 1, 2}. Braces that use nothing the lesson declares are prose, and stay as typed. */
export function keepBraces(tree: Root, { faults }: Scope): void {
  const known = new Set([...ALWAYS_KNOWN, ...declaredNames(tree)]);
  const unknownIn = (program: Program | null | undefined): string | undefined => {
    const { read, declared } = namesIn(program);
    return read.find((name) => !known.has(name) && !declared.includes(name));
  };

  faults.visit(tree, (node, index = 0, parent) => {
    if (isElement(node)) {
      for (const { value, data } of node.attributes) {
        const unknown = unknownIn(
          typeof value === 'object' ? value?.data?.estree : data && Reflect.get(data, 'estree'),
        );
        if (unknown)
          faults.fail(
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
      faults.fail(node, 'braces hold JavaScript, so the markup in these would be lost. Write \\{ and \\}.');
    const typed = { type: 'text', value: `{${node.value}}` } as const;
    parent.children[index] =
      node.type === 'mdxTextExpression' ? typed : { type: 'paragraph', children: [typed] };
  });
}
