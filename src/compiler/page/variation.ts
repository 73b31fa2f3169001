// Takes what changes with a question's variables out of its tree: formulas with \var, and figures that use them.
// Each leaves a marked place, which the question's component fills once for each variant.
import type { Nodes, Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { hasVariables, kindOf, VARIED_CONTENT } from '../tree/exercise-tags.ts';
import { placeOf } from '../tree/faults.ts';
import { element, isElement, textOf, type Element } from '../tree/nodes.ts';
import { topLevelNames, unknownNames } from '../tree/script-names.ts';
import { equation, withReferences } from './maths.ts';
import type { Scope } from './scope.ts';
import { propsScript, setScript } from './tags.ts';

const USES_VAR = /\\var(?![a-zA-Z])/;
const DEFINES = /\\(\w*command|[gex]?def|let|DeclareMathOperator)(?![a-zA-Z])/;

/** The source of each piece of a `VariedContent`. */
function takePieces(question: Element, declared: Set<string>, scope: Scope): string[] {
  const pieces: string[] = [];
  scope.faults.visit(question as Nodes, (node, index = 0, parent) => {
    const { line, column } = placeOf(node);
    const source = JSON.stringify(`${scope.lesson.file}:${line}:${column}`);
    const replace = (tag: string, piece: string, wrap = (place: RootContent) => place): typeof SKIP => {
      const place = element(tag, {
        'data-varied': String(pieces.push(`{ source: ${source}, ${piece} }`) - 1),
      });
      (parent?.children as RootContent[])[index] = wrap(place);
      return SKIP;
    };
    // A title is shown in lists too, where there is no variant.
    if (isElement(node) && textOf(node, 'slot') === 'heading' && parent === question) return SKIP;
    if (
      node.type === 'tex' &&
      node.kind !== 'comment' &&
      node.kind !== 'unclosed' &&
      USES_VAR.test(node.source)
    ) {
      const piece = `tex: ${JSON.stringify(withReferences(node, scope))}, kind: '${node.kind}'`;
      return replace('span', piece, node.kind === 'display' ? (place) => equation(node, place) : undefined);
    }
    if (!isElement(node) || node.name !== 'LiveFigure' || !hasVariables(question)) return;
    const variables = unknownNames(node, declared);
    if (variables.length > 0) return replace('div', `figure: ({ ${variables} }) => (${propsScript(node)})`);
  });
  return pieces;
}

export function separateVaried(tree: Root, scope: Scope): void {
  const declared = topLevelNames(tree);
  const definitions: string[] = [];
  const note = (node: Nodes): void => {
    if (
      node.type === 'tex' &&
      node.kind !== 'comment' &&
      DEFINES.test(node.source) &&
      !USES_VAR.test(node.source)
    )
      definitions.push(node.source);
  };
  scope.faults.visit(tree, (node) => {
    note(node);
    if (!isElement(node) || !kindOf(node)?.variation) return;
    visit(node, note);
    const [macros, known] = [scope.course.settings.macros, definitions].map((value) => JSON.stringify(value));
    const value = `({ macros: ${macros}, definitions: ${known}, pieces: [${takePieces(node, declared, scope)}] })`;
    setScript(node, VARIED_CONTENT, value, scope.faults);
    return SKIP;
  });
}
