import { INNER_TAGS, KINDS } from '../src/compiler/tree/exercise-tags.ts';
import type { Family } from '../src/engine/index.ts';
import { field, readFields, type Field } from '../src/kit/fields.ts';
import type { AnyState } from '../src/kit/figure.ts';
import { PLOT_PROPS } from '../src/kit/plot/props.ts';
import { isGiven, type Given } from '../src/practice/answers/given.ts';
import { atTag } from './internal/at-tag.ts';
import { courseCode } from './internal/course-code.ts';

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

const exactValue: Field<Given> = {
  initial: 0,
  required: true,
  about: 'What to show.',
  expects: 'a number or a fraction from the engine, a list of them for a point, or a list of rows',
  accepts: isGiven,
};

/** The props that every exercise has. */
const EXERCISE_PROPS = {
  id: field.required(
    field.text('', 'Unique in the course. Progress is stored under it, so keep it for good.'),
  ),
  title,
  points: field.number(1, { min: 0, max: 1000 }, 'What it is worth, in homework and in a SCORM score.'),
};

/** The props of each tag that is neither a figure nor an exercise. */
const BLOCKS = {
  Definition: { id, title },
  Example: { id, title },
  Theorem: {
    id,
    title,
    kind: field.text('Theorem', 'Another name for it, such as "Claim". Each name counts from 1.'),
  },
  Lemma: { id, title },
  Corollary: { id, title },
  Proposition: { id, title },
  Proof: { id, title },
  Bibliography: {},
  Missing: { what: field.required(field.text('', 'What should stand here, and why it does not.')) },
  NewSlide: {},
  OnSlides: {},
  OffSlides: {},
  Pitfall: { id, title },
  Derivation: { id, title },
  Step: { title },
  Aside: { title, kind: field.text('Aside', 'Another name for it, such as "Warning".') },
  Deeper: {
    id: field.text('', 'A name for links. Left out, it is made from the title.'),
    title: field.required(title),
  },
  Predict: {
    point: field.point([0, 0], 'Asks the reader to place a point on the figure. This is where it really is.'),
  },
  Guess: { correct: field.toggle(false, 'Marks the guess that comes true.') },
  Recap: {},
  Figure: {
    id,
    kind: field.text('Figure', 'Another name for it, such as "Table". Each name counts from 1.'),
  },
  CourseMap: {},
  PropsOf: { name: field.required(field.text('', 'A component, such as "Answer" or "NaturalSpline".')) },
  GoalList: {},
  FamilyTable: {},
  Hint: {},
  Solution: {},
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

/** The props of every tag that is not one of the course's figures. */
export const PROPS: Record<string, Record<string, Field<unknown>>> = {
  ...BLOCKS,
  Plot: { id, ...PLOT_PROPS },
};
for (const [tag, kind] of KINDS) {
  PROPS[tag] = { ...EXERCISE_PROPS, ...(await kind.props(courseCode)) };
}
for (const [name, tag] of INNER_TAGS) PROPS[name] = tag.props;

/** The prop that tells a component which of its several tags was written. */
export const TAG = 'written-tag';

/** What the build adds to every component's props: where it stands, and its number. */
export interface Placed {
  source?: string;
  number?: string;
  [prop: string]: unknown;
}

type Values<Name extends keyof typeof BLOCKS> = {
  [Key in keyof (typeof BLOCKS)[Name]]: (typeof BLOCKS)[Name][Key] extends Field<infer T> ? T : never;
};

/** The props that an author gave a tag, checked and with their defaults. */
export const readProps = (name: string, { source, number: _number, ...given }: Placed): AnyState =>
  atTag(name, source, () => readFields(PROPS[name], given));

export function propsOf<Name extends keyof typeof BLOCKS>(
  name: Name,
  placed: Placed,
): Values<Name> & Pick<Placed, 'source' | 'number'> {
  return { ...(readProps(name, placed) as Values<Name>), source: placed.source, number: placed.number };
}
