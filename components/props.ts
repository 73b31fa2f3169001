import { CurveError, type Family } from '../src/engine/index.ts';
import { field, PropError, readFields, type Field, type Fields } from '../src/kit/fields.ts';

const id = field.text('', 'A name for \\ref and links, unique in the course.');
const title = field.text('', 'Its heading. It may hold maths.');

const FAMILY_NAMES: Record<Family, string> = {
  hermite: 'Hermite',
  bezier: 'Bézier',
  'catmull-rom': 'Catmull-Rom',
  bspline: 'Uniform B-spline',
  forward: 'Forward',
};
const family = field.required(field.choice<Family>('hermite', FAMILY_NAMES, 'The family of cubics.'));

export type ExactValue = number | { toFraction(): string } | readonly ExactValue[];
const isExact = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length > 0 && value.every(isExact)
    : Number.isFinite(value) || Object(value).toFraction !== undefined;
const exactValue: Field<ExactValue> = {
  initial: 0,
  required: true,
  about: 'What to show. A list is a point, and a list of lists a matrix.',
  expects: 'a number, a fraction from the engine, or a list of them',
  accepts: isExact,
};

/** The props of every component that is not a figure. */
export const PROPS = {
  Definition: { id, title },
  Example: { id, title },
  Pitfall: { id, title },
  Derivation: { id, title },
  Step: { title },
  Aside: { title },
  Recap: {},
  Figure: { id },
  CourseMap: {},
  BasisMatrix: { family },
  BlendingFunctions: {
    family,
    order: field.integer(0, { min: 0, max: 3 }, 'How many times to differentiate them.'),
    letter: field.text('B', 'The letter that names them.'),
  },
  Exact: {
    value: exactValue,
    digits: field.integer(0, { min: 0, max: 15 }, 'Shows decimals with this many places. 0 shows fractions.'),
    before: field.text('', 'TeX to set in front of the value, such as "Q(1) =".'),
    display: field.toggle(false, 'Sets it on a line of its own.'),
  },
};

/** What the build adds to every component's props: where it stands, and its number. */
export interface Placed {
  source?: string;
  number?: string;
  [prop: string]: unknown;
}

/** Runs `read`, and reports a bad prop with the file and line of the tag. */
export function atTag<T>(name: string, source: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PropError || error instanceof CurveError)) throw error;
    const problem = new Error(`${source}: <${name}>: ${error.message}`);
    throw Object.assign(problem, { name: 'LessonError', stack: problem.message });
  }
}

type Values<Name extends keyof typeof PROPS> = {
  [Key in keyof (typeof PROPS)[Name]]: (typeof PROPS)[Name][Key] extends Field<infer T> ? T : never;
};

export function propsOf<Name extends keyof typeof PROPS>(
  name: Name,
  { source, number, ...given }: Placed,
): Values<Name> & Pick<Placed, 'source' | 'number'> {
  return {
    ...atTag(name, source, () => readFields(PROPS[name] as Fields<Values<Name>>, given)),
    source,
    number,
  };
}
