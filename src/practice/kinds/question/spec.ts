import type { Asked } from '../../answers/wanted.ts';
import { seedOf, type Seeded } from '../../drills/seed.ts';
import type { FormFields } from '../../progress/record.ts';
import type { ChoiceSpec } from '../choice/judge.ts';

/** A part that is typed, or one that is a choice. It is the same in every variant, and gives no key away. */
export type PartSpec = { name: string; points: number } & (Asked | Omit<ChoiceSpec, 'correct'>);

/** A variable as JSON: a number, a fraction as text, or lists of them. */
export type StoredValue = number | string | StoredValue[];

export interface PartKey {
  /** Of a typed part: text in the grammar of typed answers, over the variables and the earlier parts. */
  value: string;
  mistakes: string[];
  /** Of a choice. */
  correct?: number[];
}

export interface VariantKey {
  given: Record<string, StoredValue>;
  parts: PartKey[];
}

export interface QuestionSpec extends Seeded {
  parts: PartSpec[];
  /** What the whole question is worth. The parts share it in proportion to their own points. */
  points: number;
  /** How many variants there are. Nothing, if the question has no `vary`. */
  count?: number;
  /** By variant. A page has only that of the variant it shows, and a sealed one has none. */
  keys: Record<number, VariantKey | undefined>;
}

export const isTyped = (part: PartSpec): part is PartSpec & Asked => 'wanted' in part;

/** "(a)" for the first part. */
export const labelOf = (index: number): string => `(${index < 26 ? (index + 10).toString(36) : index + 1})`;

/** Seed 1 gives the first variant, seed 2 the second, and so on round. */
export const variantAt = ({ count = 1 }: QuestionSpec, seed: number): number => (seed + count - 1) % count;

/** Nothing, if the student has typed something that is not a seed. */
export function variantOf(spec: QuestionSpec, fields: FormFields, student: string): number | undefined {
  const seed = seedOf(spec, fields, student);
  return seed === undefined ? undefined : variantAt(spec, seed);
}
