import { parse as parseScript } from 'acorn';
import type { Program } from 'estree';
import type { Root, RootContent } from 'mdast';
import type { AnyKind } from '../../practice/kind.ts';
import { parsePhrase } from '../parse/parse.ts';
import { EXERCISE_CONTENT, kindOf } from '../tree/exercise-tags.ts';
import { lineOf } from '../tree/faults.ts';
import { childrenNamed, element, isElement, phraseIn, setText, textOf, type Element } from '../tree/nodes.ts';
import type { Scope } from './scope.ts';
import { propsScript } from './tags.ts';

/** What any exercise may hold, and the slot that each is shown in. */
export const HELP_SLOTS = { Hint: 'hints', Solution: 'solution' };

const slot = (name: string, children: RootContent[]): RootContent =>
  element('Fragment', { slot: name }, children);

/** The slots for the content of an inner tag, and for each of its props that is prose and not sealed. */
function innerSlots(
  tag: Element,
  index: number,
  { inner }: AnyKind,
  { faults, phase }: Scope,
): RootContent[] {
  const prose = (inner?.prose ?? []).filter((prop) => phase !== 'sealed' || !inner?.key.includes(prop));
  return [
    slot(`inner-${index}`, phraseIn(tag)),
    ...prose.map((prop) =>
      slot(`inner-${index}-${prop}`, parsePhrase(textOf(tag, prop) ?? '', faults, lineOf(tag))),
    ),
  ];
}

function scriptOf(source: string, node: Element, { faults }: Scope): Program {
  try {
    return parseScript(source, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
  } catch {
    return faults.fail(
      node,
      `a prop inside this <${node.name}> holds a tag. Write text in quotes, or a value in braces.`,
    );
  }
}

function arrange(node: Element, kind: AnyKind, scope: Scope): void {
  const children = node.children as RootContent[];
  const inner = kind.inner ? childrenNamed(node, kind.inner.name) : [];
  const [figure] = kind.takesFigure ? childrenNamed(node, 'LiveFigure') : [];
  const code = kind.takesCode ? children.find((child) => child.type === 'code') : undefined;
  const help = Object.entries(HELP_SLOTS).map(([tag, name]) => ({ name, tags: childrenNamed(node, tag) }));

  const moved: unknown[] = [code, ...inner, ...help.flatMap(({ tags }) => tags)];
  (node.children as RootContent[]) = [
    ...children.filter((child) => !moved.includes(child)),
    ...inner.flatMap((tag, i) => innerSlots(tag, i, kind, scope)),
    ...help.flatMap(({ name, tags }) => (tags.length > 0 ? slot(name, tags) : [])),
  ];

  // Props are JavaScript, so those of the tags inside are passed on as an expression: an `ExerciseContent`.
  const value = `({ tag: '${node.name}', inner: [${inner.map(propsScript)}], figure: ${figure && propsScript(figure)}, code: ${JSON.stringify(code?.value)} })`;
  node.attributes.push({
    type: 'mdxJsxAttribute',
    name: EXERCISE_CONTENT,
    value: { type: 'mdxJsxAttributeValueExpression', value, data: { estree: scriptOf(value, node, scope) } },
  });
  setText(node, 'phase', scope.phase);
}

/** Sorts what stands in each exercise into the slots and props of the one component that shows them all. */
export function arrangeExercises(tree: Root, scope: Scope): void {
  scope.faults.visit(tree, (node) => {
    const kind = kindOf(node);
    // A lesson may import a component of the same name. That one has no source.
    if (kind && isElement(node) && textOf(node, 'source')) arrange(node, kind, scope);
  });
}
