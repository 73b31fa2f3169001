import { render } from '../../kit/render.ts';
import { LARGEST_SEED } from '../drills/drill.ts';
import { makeProblem, type DrillKind } from '../drills/index.ts';
import { answerFields, judgeProblem, paragraphs, workedSolution } from '../drills/view.ts';
import { fieldOf, typeInto, type Start } from './controller.ts';

/** Every seed of a kind has the same fields, so they outlive a change of numbers. */
export const start: Start = (form) => {
  const seedField = fieldOf(form, 'seed');
  const kind = form.dataset.drill as DrillKind;
  const seed = (): number | undefined =>
    /^\d{1,6}$/.test(seedField.value.trim()) ? Number(seedField.value) : undefined;
  const answers = [...form.querySelectorAll<HTMLInputElement>('[name^=part]')];

  seedField.addEventListener('input', () => {
    for (const answer of answers)
      Object.assign(answer, answer.type === 'radio' ? { checked: false } : { value: '' });
    form.querySelector('.solution')?.removeAttribute('open');
  });
  form
    .querySelector('[data-new-numbers]')
    ?.addEventListener('click', () =>
      typeInto(seedField, String(1 + Math.floor(Math.random() * LARGEST_SEED))),
    );

  return {
    refresh() {
      const problem = makeProblem(kind, seed() ?? Number(seedField.defaultValue));
      seedField.ariaInvalid = String(seed() === undefined);
      render(form.querySelector('[data-question]') as Element, paragraphs(problem.question));
      render(form.querySelector('[data-worked]') as Element, workedSolution(problem));
      render(form.querySelector('[data-fields]') as Element, answerFields(problem));
    },
    check() {
      const chosen = seed();
      if (chosen === undefined)
        return { state: 'open', message: `The seed must be a whole number from 0 to ${LARGEST_SEED}.` };
      const problem = makeProblem(kind, chosen);
      return judgeProblem(
        problem,
        problem.parts.map((_, i) => fieldOf(form, `part${i}`).value),
      );
    },
  };
};
