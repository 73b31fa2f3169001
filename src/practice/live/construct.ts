import goals from 'virtual:splinebook/goals';
import { changedFields, PropError } from '../../kit/fields.ts';
import { readState } from '../../kit/figure.ts';
import type { FigureElement } from '../../kit/live/element.ts';
import { fieldOf, typeInto, type Start } from './controller.ts';

/** A figure to drag until a goal holds. A hidden field keeps its changes, so that they are saved like any answer. */
export const start: Start = async (form) => {
  const element = form.querySelector('spline-figure') as FigureElement;
  // Sealed homework names no goal.
  const { goal: name } = form.dataset;
  const [session, goal] = await Promise.all([element.wake(), name ? goals.load(name) : undefined]);
  const field = fieldOf(form, 'figure');
  const { start: initial } = session.host;
  const changes = (): string => JSON.stringify(changedFields(session.state, initial));
  let known = '{}';
  const record = (): void => {
    if (changes() !== known) typeInto(field, (known = changes()));
  };
  element.addEventListener('figure-settled', record);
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
      if (!goal) return { state: 'open' };
      const message = goal.fault(session.state, initial);
      return { state: message ? 'wrong' : 'right', message };
    },
  };
};
