import drills from 'virtual:splinebook/drills';
import type { Matrix } from '../../../engine/index.ts';
import type { Part } from '../../../kit/part.ts';
import { render } from '../../../kit/render.ts';
import { shapeOf } from '../../answers/read.ts';
import { readingOfGrid } from '../../answers/reading-grid.ts';
import { makeProblem, randomSeed, type Problem } from '../../drills/problem.ts';
import { seedOf } from '../../drills/seed.ts';
import { answerFields, paragraphs, workedSolution } from '../../drills/view.ts';
import { enableCells } from '../../live/cells.ts';
import { fieldOf, fieldsOf, type Start } from '../../live/controller.ts';
import { enableNewNumbers, notingOutcomes } from '../../live/new-numbers.ts';
import { judge, typedIn, type DrillSpec } from './judge.ts';

const readings = ({ parts }: Problem<Matrix>, typed: string[]): Part[] =>
  paragraphs(
    parts.flatMap((part, i) =>
      'value' in part && typed[i] !== ''
        ? [[part.label, ': ', readingOfGrid(typed[i], shapeOf(part.value))]]
        : [],
    ),
  );

export const start: Start<DrillSpec> = async (form, spec) => {
  const drill = await drills.load(spec.drill);
  const isHomework = spec.homeworkId !== undefined;
  const student = (): string => form.dataset.student ?? '';
  const seed = (): number | undefined => seedOf(spec, fieldsOf(form), student());
  const showCells = enableCells(form);
  if (!isHomework) enableNewNumbers(form, randomSeed);

  function show(selector: string, parts: Part[]): void {
    const holder = form.querySelector(selector);
    // Homework has no problem to show until the student has given an ID.
    if (holder) render(holder, isHomework && student() === '' ? [] : parts);
  }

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
    judged: isHomework ? undefined : notingOutcomes(spec.drill, seed),
  };
};
