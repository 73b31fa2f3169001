import { noteOutcome } from '../progress/misses.ts';
import type { Judgement } from '../verdict.ts';
import { fieldOf, isTickable, namedFields, typeInto } from './controller.ts';

/** Another seed is another problem, so the answers go and the help is folded. `nextSeed` may fail to give one. */
export function enableNewNumbers(
  form: HTMLFormElement,
  nextSeed: () => number | Promise<number | undefined>,
): void {
  const seedField = fieldOf(form, 'seed');
  seedField.addEventListener('input', () => {
    for (const answer of namedFields(form))
      if (answer !== seedField)
        Object.assign(answer, isTickable(answer) ? { checked: false } : { value: '' });
    for (const fold of form.querySelectorAll('.solution, .hint')) fold.removeAttribute('open');
  });
  form.querySelector('[data-new-numbers]')?.addEventListener('click', async () => {
    const seed = await nextSeed();
    if (seed !== undefined) typeInto(seedField, String(seed));
  });
}

/** The review puts missed kinds first. It goes by the first verdict on each problem of a lesson. */
export function notingOutcomes(kind: string, seed: () => number | undefined): (judgement: Judgement) => void {
  let noted: number | undefined;
  return ({ state, isUnfinished }) => {
    if (state === 'open' || isUnfinished || noted === seed()) return;
    noted = seed();
    noteOutcome(kind, state === 'right');
  };
}
