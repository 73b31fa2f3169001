import drills from 'virtual:splinebook/drills';
import tasks from 'virtual:splinebook/tasks';
import { CurveError, type Family } from '../src/engine/index.ts';
import { field, PropError, readFields, type Field, type Fields } from '../src/kit/fields.ts';
import type { Stage } from '../src/markdown/homework.ts';
import { LARGEST_SEED } from '../src/practice/drills/problem.ts';
import { answerField, valueField } from './internal/values.ts';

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

const points = field.number(1, { min: 0, max: 1000 }, 'What it is worth, in homework and in a SCORM score.');
const exercise = {
  id: field.required(
    field.text('', 'Unique in the course. Progress is stored under it, so keep it for good.'),
  ),
  title,
  points,
};
const signatures = Object.fromEntries((await tasks.all()).map(([name, { signature }]) => [name, signature]));
const drillTitles = Object.fromEntries((await drills.all()).map(([name, drill]) => [name, drill.title]));

/** The props of every component that is not a figure. */
export const PROPS = {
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
  Exercise: { id, title, points },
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
  Choice: exercise,
  Option: {
    correct: field.toggle(false, 'Marks a right option. With several, the student must tick them all.'),
    why: field.required(field.text('', 'Why it is right or wrong. It may hold maths.')),
  },
  Answer: { ...exercise, value: answerField('The right number, point or matrix.') },
  Formula: {
    ...exercise,
    value: field.required(field.text('', 'The right polynomial, as a student would type it.')),
    variable: {
      ...field.text('t', 'Its variable.'),
      expects: 'one letter',
      accepts: (value: unknown) => typeof value === 'string' && /^\p{L}$/u.test(value),
    },
  },
  Mistake: { value: answerField('A wrong answer that gets this explanation.') },
  Construct: { ...exercise, goal: field.required(field.text('', 'The name of the goal to reach.')) },
  Drill: {
    ...exercise,
    kind: field.required(field.choice('', drillTitles, 'What to practise.')),
    seed: field.integer(1, { min: 0, max: LARGEST_SEED }, 'Chooses the first numbers.'),
  },
  CodeCell: {
    ...exercise,
    task: field.choice<string>(
      'free',
      { free: 'Any code', ...signatures },
      'The function to write, and to compare with the engine.',
    ),
    borrow: field.toggle(
      false,
      'Lets a student who is stuck use the engine’s version in later cells and figures.',
    ),
  },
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
    value: valueField('What to show.'),
    digits: field.integer(0, { min: 0, max: 15 }, 'Shows decimals with this many places. 0 shows fractions.'),
    before: field.text('', 'TeX to set in front of the value, such as "Q(1) =".'),
    display: field.toggle(false, 'Sets it on a line of its own.'),
  },
};

/** What the build adds to every component's props: where it stands, and its number. */
export interface Placed {
  source?: string;
  number?: string;
  /** Only in homework. */
  stage?: Stage;
  [prop: string]: unknown;
}

/** Runs `read`, and reports a bad prop with the file and line of the tag. */
export function atTag<T>(name: string, source: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PropError || error instanceof CurveError)) throw error;
    const problem = `<${name}>: ${error.message}`;
    const message = `${source}: ${problem}`;
    throw Object.assign(new Error(message), { name: 'LessonError', stack: message, problem });
  }
}

type Values<Name extends keyof typeof PROPS> = {
  [Key in keyof (typeof PROPS)[Name]]: (typeof PROPS)[Name][Key] extends Field<infer T> ? T : never;
};

export function propsOf<Name extends keyof typeof PROPS>(
  name: Name,
  { source, number, stage, ...given }: Placed,
): Values<Name> & Pick<Placed, 'source' | 'number' | 'stage'> {
  return {
    ...atTag(name, source, () => readFields(PROPS[name] as Fields<Values<Name>>, given)),
    source,
    number,
    stage,
  };
}
