import drills from 'virtual:splinebook/drills';
import type { Matrix } from '../../../engine/index.ts';
import type { Part } from '../../../kit/part.ts';
import { render } from '../../../kit/render.ts';
import { shapeOf } from '../../answers/read.ts';
import { readingOf } from '../../answers/reading.ts';
import { makeProblem, randomSeed, type Problem } from '../../drills/problem.ts';
import { answerFields, paragraphs, workedSolution } from '../../drills/view.ts';
import { enableCells } from '../../live/cells.ts';
import { fieldOf, fieldsOf, typeInto, type Start } from '../../live/controller.ts';
import { noteOutcome } from '../../progress/misses.ts';
import { judge, seedOf, typedIn, type DrillSpec } from './judge.ts';

function enableNewNumbers(form: HTMLFormElement): void {
  const seedField = fieldOf(form, 'seed');
  seedField.addEventListener('input', () => {
    for (const answer of form.querySelectorAll<HTMLInputElement>('[name^=part]'))
      Object.assign(answer, answer.type === 'radio' ? { checked: false } : { value: '' });
    form.querySelector('.solution')?.removeAttribute('open');
  });
  form
    .querySelector('[data-new-numbers]')
    ?.addEventListener('click', () => typeInto(seedField, String(randomSeed())));
}

const readings = ({ parts }: Problem<Matrix>, typed: string[]): Part[] =>
  paragraphs(
    parts.flatMap((part, i) =>
      'value' in part && typed[i] !== ''
        ? [[part.label, ': ', readingOf(typed[i], shapeOf(part.value))]]
        : [],
    ),
  );

export const start: Start<DrillSpec> = async (form, spec) => {
  const drill = await drills.load(spec.drill);
  const isHomework = spec.homeworkId !== undefined;
  const student = (): string => form.dataset.student ?? '';
  const seed = (): number | undefined => seedOf(spec, fieldsOf(form), student());
  const showCells = enableCells(form);
  if (!isHomework) enableNewNumbers(form);

  function show(selector: string, parts: Part[]): void {
    const holder = form.querySelector(selector);
    // Homework has no problem to show until the student has given an ID.
    if (holder) render(holder, isHomework && student() === '' ? [] : parts);
  }
  let notedSeed: number | undefined;

  return {
    refresh() {
      const problem = makeProblem(drill, seed() ?? spec.seed);
      if (!isHomework) fieldOf(form, 'seed').ariaInvalid = String(seed() === undefined);
      show('[data-question]', paragraphs(problem.question));
      show('[data-worked]', workedSolution(problem));
      show('[data-fields]', answerFields(problem));
      showCells();
      if (spec.isSealed) show('.reading', readings(problem, typedIn(problem, fieldsOf(form))));
    },
    check: () => judge(spec, fieldsOf(form), { course: { drills }, student: student() }),
    // The review orders its drills by the first verdict on each problem of a lesson.
    judged({ state }) {
      if (isHomework || state === 'open' || notedSeed === seed()) return;
      notedSeed = seed();
      noteOutcome(spec.drill, state === 'right');
    },
  };
};
