import drills from 'virtual:splinebook/drills';
import { render } from '../../kit/render.ts';
import { shapeOf } from '../../practice/answers/read.ts';
import { makeProblem } from '../../practice/drills/problem.ts';
import { answerFields, judgeProblem, paragraphs, workedSolution } from '../../practice/drills/view.ts';
import { enableCells } from '../../practice/live/cells.ts';
import { fieldOf, type Start } from '../../practice/live/controller.ts';
import { seedFor } from '../student.ts';
import { readingOf } from './reading.ts';

/** A drill whose numbers come from the student's ID. */
export const start: Start = async (form) => {
  const drill = await drills.load(form.dataset.drill ?? '');
  const showCells = enableCells(form);
  const isSealed = form.dataset.stage === 'sealed';
  const problem = (): ReturnType<typeof makeProblem> =>
    makeProblem(drill, seedFor(form.dataset.student ?? '', form.id));
  const typed = (i: number): string => fieldOf(form, `part${i}`)?.value ?? '';
  const show = (selector: string, parts: Parameters<typeof render>[1]): void => {
    const holder = form.querySelector(selector);
    if (holder) render(holder, form.dataset.student ? parts : []);
  };
  return {
    refresh() {
      const own = problem();
      show('[data-question]', paragraphs(own.question));
      show('[data-worked]', workedSolution(own));
      show('[data-fields]', answerFields(own));
      showCells();
      const readings = own.parts.map(
        (part, i) =>
          'value' in part && typed(i) !== '' && [part.label, ': ', readingOf(typed(i), shapeOf(part.value))],
      );
      show('.reading', isSealed ? paragraphs(readings.filter(Boolean)) : []);
    },
    check: () =>
      isSealed
        ? { state: 'open' }
        : judgeProblem(
            problem(),
            problem().parts.map((_, i) => typed(i)),
          ),
  };
};
