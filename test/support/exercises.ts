// Exercises without a page: as the compiler passes them on, and with a course that judges can ask.
import tasks from 'virtual:splinebook/tasks';
import { courseCode } from '../../components/internal/course-code.ts';
import { readExercise } from '../../components/internal/read-exercise.ts';
import { EXERCISE_CONTENT } from '../../src/compiler/tree/exercise-tags.ts';
import { lent, run } from '../../src/homework/marking/in-sandbox.ts';
import { Dice } from '../../src/practice/drills/problem.ts';

lent.set('horner', (await tasks.load('horner')).reference);

/** It stands in for every drill: a sum, and then a pick. */
const SUM = {
  title: 'A sum',
  make(dice) {
    const [a, b] = [dice.between(1, 1e6), dice.between(1, 1e6)];
    const pick = {
      label: 'Sign',
      options: ['Positive', 'Negative'],
      correct: 0,
      help: () => 'Both are positive.',
    };
    return { question: [`Add ${a} and ${b}.`], parts: [{ label: 'Sum', value: a + b }, pick], solution: [] };
  },
};

export function sumAsked(seed) {
  const dice = new Dice(seed);
  return { part0: String(dice.between(1, 1e6) + dice.between(1, 1e6)), part1: '0' };
}

/** The tests' own code needs no sandbox. */
export const runHere = async (job) => run(JSON.parse(job));

export const contextFor = (more) => ({
  course: { ...courseCode, drills: { load: async () => SUM } },
  student: '',
  earlier: [],
  innerWords: [],
  runSafely: runHere,
  ...more,
});

export const propsFor = ({ tag, id = 'q', props, inner = [], figure, code, phase }) => ({
  id,
  ...props,
  phase,
  source: 'a.mdx:1:1',
  [EXERCISE_CONTENT]: { tag, inner, figure, code },
});

export async function read(tag) {
  const exercise = await readExercise(propsFor(tag));
  if (Array.isArray(exercise)) throw exercise[0];
  return exercise;
}

export const RIGHT_MIX = 'const mix = (a, b, t) => a.map((x, i) => x + t * (b[i] - x));';

/** For each kind: a tag, answers to it, and what would give its key away. */
export const EXAMPLES = {
  Answer: {
    tag: { tag: 'Answer', props: { value: '23/28' }, inner: [{ value: 3 }, { value: '28/23' }] },
    right: { answer: '46/56' },
    wrong: { answer: '1' },
    secret: /23|28/,
  },
  Formula: {
    tag: { tag: 'Formula', props: { value: '37u^2', variable: 'u' } },
    right: { answer: 'u·37u' },
    wrong: { answer: '37u' },
    secret: /37/,
  },
  Choice: {
    tag: { tag: 'Choice', inner: [{ why: 'a' }, { why: 'b', correct: true }] },
    right: { option: '2' },
    wrong: { option: '1' },
    secret: /correct|Yes\./,
  },
  Construct: {
    tag: { tag: 'Construct', props: { goal: 'at-the-top' }, figure: { figure: 'arch-point', t: 0.1 } },
    right: { figure: '{"t":0.5}' },
    wrong: { figure: '{"t":0.9}' },
    secret: /at-the-top/,
  },
  Drill: {
    tag: { tag: 'Drill', props: { kind: 'lerp-point', seed: 7 } },
    right: sumAsked(7),
    wrong: sumAsked(8),
  },
  CodeCell: {
    tag: { tag: 'CodeCell', props: { task: 'mix-points' }, code: 'function mix() {}' },
    right: { code: RIGHT_MIX },
    wrong: { code: 'const mix = (a) => a;' },
    secret: /mix-points/,
  },
  Question: {
    tag: {
      tag: 'Question',
      props: { vary: () => ({ a: 37 }) },
      inner: [
        { name: 'twice', value: '2a' },
        { name: 'more', value: 'twice + 1' },
      ],
    },
    right: { twice: '74', more: '75' },
    wrong: { twice: '1', more: '1' },
    secret: /37|74|2a/,
  },
  Exercise: { tag: { tag: 'Exercise' }, wrong: { answer: 'Because.' } },
};
