// The tags of exercises in a lesson's tree. What each kind is, practice/kinds/ says.
import type { Nodes } from 'mdast';
import type { AnyKind, PlainProp } from '../../practice/kind.ts';
import * as kinds from '../../practice/kinds/index.ts';
import { hasProp, isElement, textOf, type Element } from './nodes.ts';

/** Each kind, by its tag. */
export const KINDS = new Map<string, AnyKind>(Object.entries(kinds));

export const kindOf = (node: Nodes): AnyKind | undefined =>
  isElement(node) ? KINDS.get(node.name ?? '') : undefined;

export const plainPropsOf =
  (node: Element): PlainProp =>
  (name) =>
    textOf(node, name) ?? (hasProp(node, name) || undefined);

/** Props that the compiler adds. No author's prop can have a name like these. */
export const IN_EXERCISE = 'in-exercise';
export const EXERCISE_CONTENT = 'exercise-content';

/** What stands inside an exercise, as its component is told in the prop `EXERCISE_CONTENT`. */
export interface ExerciseContent {
  tag: string;
  /** The props of each inner tag. The slot `inner-0` has the first one's content, and `inner-0-why` its prop `why`. */
  inner: Record<string, unknown>[];
  /** The props of its first figure. */
  figure?: Record<string, unknown>;
  code?: string;
}
