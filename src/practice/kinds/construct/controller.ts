import figures from 'virtual:splinebook/figures';
import goals from 'virtual:splinebook/goals';
import { changedFields, PropError } from '../../../kit/fields.ts';
import { readState } from '../../../kit/figure.ts';
import type { FigureElement } from '../../../kit/live/element.ts';
import { fieldOf, fieldsOf, typeInto, type Start } from '../../live/controller.ts';
import { judge, UNCHANGED, type ConstructSpec } from './judge.ts';

/** Keeps the figure's changes in a hidden field, so that they are saved and judged like any answer. */
export const start: Start<ConstructSpec> = async (form, spec) => {
  const element = form.querySelector('spline-figure') as FigureElement;
  const [session, goal] = await Promise.all([element.wake(), spec.key && goals.load(spec.key.goal)]);
  const field = fieldOf(form, 'figure');
  const { start: initial } = session.host;
  const changes = (): string => JSON.stringify(changedFields(session.state, initial));
  let known = UNCHANGED;
  element.addEventListener('figure-settled', () => {
    if (changes() !== known) typeInto(field, (known = changes()));
  });
  form
    .querySelector('[data-solve]')
    ?.addEventListener('click', () => session.set({ ...initial, ...goal?.solve(initial) }));

  return {
    refresh() {
      if (field.value === known) return;
      try {
        session.set(readState(session.figure, JSON.parse(field.value), initial));
      } catch (error) {
        // Saved work that no longer fits the figure leaves it as it is.
        if (!(error instanceof PropError || error instanceof SyntaxError || error instanceof TypeError))
          throw error;
      }
      field.value = known = changes();
    },
    check() {
      field.value = known = changes();
      return judge(spec, fieldsOf(form), { course: { goals, figures } });
    },
  };
};
