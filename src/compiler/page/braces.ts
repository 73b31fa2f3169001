import type { Program } from 'estree';
import { visit as visitScript } from 'estree-util-visit';
import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { hasVariables, INNER_TAGS } from '../tree/exercise-tags.ts';
import { figureOf, isElement, type Element } from '../tree/nodes.ts';
import { lineOf } from '../tree/faults.ts';
import type { Scope } from './scope.ts';
import {
  declaredNames,
  freeNames,
  namesIn,
  scriptOfProp,
  topLevelNames,
  unknownNames,
} from '../tree/script-names.ts';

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

/** A name that is not defined, at the line on which it first stands. */
function refuseName(node: Element, name: string, advice: string, { faults }: Scope): never {
  const prop = node.attributes.find((item) => freeNames(scriptOfProp(item)).includes(name));
  const script = String(Object(prop?.value).value ?? prop?.value);
  const before = script.slice(
    0,
    script.search(new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`)),
  );
  const fix =
    script.trim() === name ? `For text, write "${name}" in quotes.` : 'Check its spelling, or import it.';
  const linesBelow =
    (prop?.position?.start.line ?? lineOf(node)) - lineOf(node) + before.split('\n').length - 1;
  return faults.fail(node, `<${node.name}> uses ${name}, which is not defined. ${advice || fix}`, linesBelow);
}

/** In JavaScript, 4^2 is 6. */
function refuseCarets(node: Element, { faults }: Scope): void {
  for (const prop of node.attributes) {
    const script = scriptOfProp(prop);
    if (!script) continue;
    visitScript(script, (inner) => {
      if (inner.type !== 'BinaryExpression' || inner.operator !== '^') return;
      const line =
        (prop.position?.start.line ?? 0) +
        (inner.loc?.start.line ?? 0) -
        (script.body[0].loc?.start.line ?? 0);
      faults.add(
        line,
        `<${node.name}>: braces hold JavaScript, in which ^ is not a power. Write ** in its place.`,
      );
    });
  }
}

/** MDX would print "2" for {0, 0, 1, 2}. Braces that use nothing the lesson declares are prose, and stay as typed. */
export function keepBraces(tree: Root, scope: Scope): void {
  const { faults, course } = scope;
  const [declared, topLevel] = [declaredNames(tree), topLevelNames(tree)];
  const unknownIn = (program: Program | null | undefined): string | undefined =>
    freeNames(program).find((name) => !declared.has(name) && !ALWAYS_KNOWN.includes(name));
  const inQuestion = new Set<Nodes>();
  visit(tree, (node) => {
    if (hasVariables(node)) visit(node, (inner) => void (inner !== node && inQuestion.add(inner)));
  });

  faults.visit(tree, (node, index = 0, parent) => {
    if (isElement(node)) {
      if (node.data?.plot || hasVariables(node) || inQuestion.has(node)) refuseCarets(node, scope);
      const takesVariables = INNER_TAGS.has(node.name ?? '') || figureOf(node, course.vocabulary.figures);
      const [unknown] = inQuestion.has(node) && takesVariables ? [] : unknownNames(node, topLevel);
      const advice =
        'Only a figure, a part and the tags inside a part can take variables. Elsewhere, write \\var{…}.';
      if (unknown) refuseName(node, unknown, inQuestion.has(node) ? advice : '', scope);
    }
    if (!parent || (node.type !== 'mdxTextExpression' && node.type !== 'mdxFlowExpression')) return;
    const program = node.data?.estree;
    const isComment = program?.body.length === 0 && node.value.trim() !== '';
    const isQuoted = /^\s*(['"`<]).*(\1|>)\s*$/s.test(node.value) && !/['"]\s*,/.test(node.value);
    const isCode = (isQuoted || namesIn(program).read.length > 0) && !unknownIn(program);
    if (isComment || isCode) return;
    if (inQuestion.has(node) && /^[a-z]\w*$/i.test(node.value))
      faults.fail(
        node,
        `{${node.value}} would be printed as it is. For a variable, write \\var{${node.value}}. For braces, write \\{ and \\}.`,
      );
    if (/[$\\*`]/.test(node.value))
      faults.fail(node, 'braces hold JavaScript, so the markup in these would be lost. Write \\{ and \\}.');
    const typed = { type: 'text', value: `{${node.value}}` } as const;
    parent.children[index] =
      node.type === 'mdxTextExpression' ? typed : { type: 'paragraph', children: [typed] };
  });
}
