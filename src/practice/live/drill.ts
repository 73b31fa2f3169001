import drills from 'virtual:splinebook/drills';
import { render } from '../../kit/render.ts';
import { LARGEST_SEED, makeProblem } from '../drills/problem.ts';
import { answerFields, judgeProblem, paragraphs, workedSolution } from '../drills/view.ts';
import { noteOutcome } from '../progress/misses.ts';
import { enableCells } from './cells.ts';
import { fieldOf, typeInto, type Start } from './controller.ts';

export const start: Start = async (form) => {
  const seedField = fieldOf(form, 'seed');
  const drill = await drills.load(form.dataset.drill ?? '');
  const seed = (): number | undefined =>
    /^\d{1,6}$/.test(seedField.value.trim()) ? Number(seedField.value) : undefined;
  const showCells = enableCells(form);

  seedField.addEventListener('input', () => {
    for (const answer of form.querySelectorAll<HTMLInputElement>('[name^=part]'))
      Object.assign(answer, answer.type === 'radio' ? { checked: false } : { value: '' });
    form.querySelector('.solution')?.removeAttribute('open');
  });
  form
    .querySelector('[data-new-numbers]')
    ?.addEventListener('click', () =>
      typeInto(seedField, String(1 + Math.floor(Math.random() * LARGEST_SEED))),
    );

  /** Only the first verdict on each problem says how well its kind is known. */
  let noted: number | undefined;

  return {
    judged({ state }) {
      if (state === 'open' || noted === seed()) return;
      noted = seed();
      noteOutcome(form.dataset.drill ?? '', state === 'right');
    },
    refresh() {
      const problem = makeProblem(drill, seed() ?? Number(seedField.defaultValue));
      seedField.ariaInvalid = String(seed() === undefined);
      render(form.querySelector('[data-question]') as Element, paragraphs(problem.question));
      render(form.querySelector('[data-worked]') as Element, workedSolution(problem));
      render(form.querySelector('[data-fields]') as Element, answerFields(problem));
      showCells();
    },
    check() {
      const chosen = seed();
      if (chosen === undefined)
        return { state: 'open', message: `The seed must be a whole number from 0 to ${LARGEST_SEED}.` };
      const problem = makeProblem(drill, chosen);
      return judgeProblem(
        problem,
        problem.parts.map((_, i) => fieldOf(form, `part${i}`).value),
      );
    },
  };
};
