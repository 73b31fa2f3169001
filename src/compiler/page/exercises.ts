import type { Root, RootContent } from 'mdast';
import type { AnyInnerTag, AnyKind } from '../../practice/kind.ts';
import { parsePhrase } from '../parse/parse.ts';
import { DEEPER_TAGS, EXERCISE_CONTENT, hasVariables, kindOf } from '../tree/exercise-tags.ts';
import { lineOf } from '../tree/faults.ts';
import { childrenNamed, element, isElement, phraseIn, setText, textOf, type Element } from '../tree/nodes.ts';
import { topLevelNames, unknownNames } from '../tree/script-names.ts';
import type { Scope } from './scope.ts';
import { propsScript, setScript } from './tags.ts';

/** What any exercise may hold, and the slot that each is shown in. */
export const HELP_SLOTS = { Hint: 'hints', Solution: 'solution' };

const slot = (name: string, children: RootContent[]): RootContent =>
  element('Fragment', { slot: name }, children);

/** Takes the children of one name out of an element. */
function take(node: Element, name: string): Element[] {
  const taken = childrenNamed(node, name);
  (node.children as RootContent[]) = node.children.filter((child) => !taken.includes(child as Element));
  return taken;
}

const helpSlots = (node: Element, prefix = ''): RootContent[] =>
  Object.entries(HELP_SLOTS).flatMap(([tag, name]) => {
    const tags = take(node, tag);
    return tags.length > 0 ? slot(prefix + name, tags) : [];
  });

/** An inner tag taken apart: its slots, the source of its props, and itself with the tags inside it. */
interface Arranged {
  slots: RootContent[];
  script: string;
  tags: Element[];
}

function arrangeInner(tag: Element, name: string, definition: AnyInnerTag, scope: Scope): Arranged {
  const deeper = (definition.inner ?? []).map((inner) => ({
    name: inner.name,
    all: take(tag, inner.name).map((child, i) =>
      arrangeInner(child, `${name}-${inner.name}-${i}`, inner, scope),
    ),
  }));
  const help = definition.inner ? helpSlots(tag, `${name}-`) : [];
  const prose = (definition.prose ?? []).filter(
    (prop) => scope.phase !== 'sealed' || !definition.key.includes(prop),
  );
  const lists = deeper.map(({ name, all }) => `${name}: [${all.map(({ script }) => script)}]`);
  return {
    slots: [
      slot(name, phraseIn(tag)),
      ...prose.map((prop) =>
        slot(`${name}-${prop}`, parsePhrase(textOf(tag, prop) ?? '', scope.faults, lineOf(tag))),
      ),
      ...help,
      ...deeper.flatMap(({ all }) => all.flatMap(({ slots }) => slots)),
    ],
    script: definition.inner
      ? `{ ...${propsScript(tag)}, '${DEEPER_TAGS}': { ${lists} } }`
      : propsScript(tag),
    tags: [tag, ...deeper.flatMap(({ all }) => all.flatMap(({ tags }) => tags))],
  };
}

function arrange(node: Element, kind: AnyKind, declared: Set<string>, scope: Scope): void {
  const tags = kind.inner ? childrenNamed(node, kind.inner.name) : [];
  const inner = tags.map((tag, i) => arrangeInner(tag, `inner-${i}`, kind.inner as AnyInnerTag, scope));
  const [figure] = kind.takesFigure ? childrenNamed(node, 'LiveFigure') : [];
  const code = kind.takesCode ? node.children.find((child) => child.type === 'code') : undefined;
  const help = helpSlots(node);
  const staying = (node.children as RootContent[]).flatMap((child) => {
    if (!tags.includes(child as Element)) return child === code ? [] : child;
    return kind.inner?.staysInPlace ? element('template', { 'data-in-place': '' }) : [];
  });
  (node.children as RootContent[]) = [...staying, ...inner.flatMap(({ slots }) => slots), ...help];

  // Props are JavaScript, so those of the tags inside are passed on as an expression: an `ExerciseContent`.
  const variables = new Set(inner.flatMap(({ tags }) => tags.flatMap((tag) => unknownNames(tag, declared))));
  const list = `${hasVariables(node) ? `({ ${[...variables]} }) => ` : ''}[${inner.map(({ script }) => script)}]`;
  const [text, language] = [code?.value, code?.lang ?? undefined].map((value) => JSON.stringify(value));
  const value = `({ tag: '${node.name}', inner: ${list}, figure: ${figure && propsScript(figure)}, code: ${text}, language: ${language} })`;
  setScript(node, EXERCISE_CONTENT, value, scope.faults);
  setText(node, 'phase', scope.phase);
}

/** Sorts what stands in each exercise into the slots and props of the one component that shows them all. */
export function arrangeExercises(tree: Root, scope: Scope): void {
  const declared = topLevelNames(tree);
  scope.faults.visit(tree, (node) => {
    const kind = kindOf(node);
    if (kind && isElement(node)) arrange(node, kind, declared, scope);
  });
}
