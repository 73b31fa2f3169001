// The seed of an exercise whose numbers vary: a drill or a question.
import { field } from '../../kit/fields.ts';
import { h, type Part } from '../../kit/part.ts';
import { seedFor } from '../homework/student.ts';
import type { FormFields } from '../progress/record.ts';
import { NOT_JUDGED, type Judgement } from '../verdict.ts';
import { LARGEST_SEED } from './problem.ts';

export interface Seeded {
  /** In a lesson, the seed until the student chooses another. */
  seed: number;
  /** In homework, the exercise's id. The seed comes from that and the student's ID. */
  homeworkId?: string;
}

/** Nothing, if the student has typed something that is not a seed. */
export function seedOf(spec: Seeded, fields: FormFields, student: string): number | undefined {
  if (spec.homeworkId !== undefined) return seedFor(student, spec.homeworkId);
  if (fields.seed === undefined) return spec.seed;
  return /^\d{1,6}$/.test(fields.seed.trim()) ? Number(fields.seed) : undefined;
}

export const BAD_SEED: Judgement = {
  ...NOT_JUDGED,
  message: `The seed must be a whole number from 0 to ${LARGEST_SEED}.`,
};

export const seedProp = (): ReturnType<typeof field.integer> =>
  field.integer(1, { min: 0, max: LARGEST_SEED }, 'Chooses the first numbers.');

export const seedControls = (seed: number): Part[] => [
  h('button', { type: 'button', class: 'button', 'data-new-numbers': true }, 'New numbers'),
  h(
    'label',
    { class: 'menu' },
    'Seed',
    h('input', { type: 'text', name: 'seed', value: seed, inputmode: 'numeric', size: 6 }),
  ),
];
