// The tags of exercises in a lesson's tree. What each kind is, practice/kinds/ says.
import type { Nodes } from 'mdast';
import type { AnyInnerTag, AnyKind, PlainProp, Values } from '../../practice/kind.ts';
import * as kinds from '../../practice/kinds/index.ts';
import { hasProp, isElement, textOf, type Element } from './nodes.ts';

/** Each kind, by its tag. */
export const KINDS = new Map<string, AnyKind>(Object.entries(kinds));

/** The tags that may stand inside a kind, at any depth. */
export const innerTagsOf = ({ inner }: AnyKind): AnyInnerTag[] =>
  inner ? [inner, ...(inner.inner ?? [])] : [];

/** Those of all kinds, by name. */
export const INNER_TAGS = new Map([...KINDS.values()].flatMap(innerTagsOf).map((tag) => [tag.name, tag]));

export const kindOf = (node: Nodes): AnyKind | undefined =>
  isElement(node) && !node.data?.isAuthorsOwn ? KINDS.get(node.name ?? '') : undefined;

/** Whether the tags inside it may use variables. */
export const hasVariables = (node: Nodes): boolean =>
  isElement(node) && Boolean(kindOf(node)?.variation) && hasProp(node, 'vary');

export const plainPropsOf =
  (node: Element): PlainProp =>
  (name) =>
    textOf(node, name) ?? (hasProp(node, name) || undefined);

/** What homework holds back until its solutions are out. */
export const isSolution = (node: Element): boolean =>
  node.name === 'Solution' ||
  (node.name === 'Deeper' && /^(solution|answer)s?$/i.test(textOf(node, 'title') ?? ''));

/** What sealed homework holds back too. */
export const isKey = (node: Element, parent: Nodes): boolean =>
  INNER_TAGS.get(node.name ?? '')?.key === 'whole' &&
  Boolean(kindOf(parent) ?? (isElement(parent) && INNER_TAGS.has(parent.name ?? '')));

/** Props that the compiler adds. No author's prop can have a name like these. */
export const IN_EXERCISE = 'in-exercise';
export const EXERCISE_CONTENT = 'exercise-content';
export const VARIED_CONTENT = 'varied-content';
/** Among the props of an inner tag: those of the tags inside it, by their name. */
export const DEEPER_TAGS = 'deeper-tags';
/** On a plot in a question: the variables that it uses. */
export const PLOT_VALUES = 'plot-values';

type Props = Record<string, unknown>;

/** What stands inside an exercise, as its component is told in the prop `EXERCISE_CONTENT`. */
export interface ExerciseContent {
  tag: string;
  /**
   * The props of each inner tag, which may depend on variables. The slot `inner-0` has the first one's content,
   * `inner-0-why` its prop `why`, and `inner-0-Option-1` the second <Option> inside it.
   */
  inner: Props[] | ((values: Values) => Props[]);
  /** The props of its first figure. */
  figure?: Props;
  code?: string;
  language?: string;
}

/** What changes with a question's variables, in the prop `VARIED_CONTENT`. Piece i goes in the place marked `data-varied="i"`. */
export interface VariedContent {
  /** The course's macros, and the formulas before the question that define more. */
  macros: Record<string, string | object>;
  definitions: string[];
  pieces: ({ source: string } & (
    { tex: string; kind: 'inline' | 'display' | 'command' } | { figure(values: Values): Props }
  ))[];
}
