import type { Layout } from '../../engine/index.ts';
import { onClick } from './clicks.ts';
import { chooseLayout, currentLayout, onLayoutChange } from './layout-choice.ts';

/** The controls outside figures: words that set a figure's state, predictions, and the layout switch under a matrix. */
export function enableProseControls(): void {
  onClick('[data-try]', async (button) => (await import('./set-figure.ts')).setFigure(button));
  onClick('[data-predict] :is([data-guess], [data-place], summary)', async (control) =>
    (await import('./predict.ts')).act(control),
  );

  const showLayout = (layout: Layout): void => {
    for (const button of document.querySelectorAll<HTMLElement>('[data-choose-layout]')) {
      button.ariaPressed = String(button.dataset.chooseLayout === layout);
    }
  };
  onClick('[data-choose-layout]', (button) => chooseLayout(button.dataset.chooseLayout as Layout));
  onLayoutChange(showLayout);
  showLayout(currentLayout());
}
