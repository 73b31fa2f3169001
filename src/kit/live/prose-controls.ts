import type { Layout } from '../../engine/index.ts';
import { onClick } from './clicks.ts';
import type { FigureElement } from './element.ts';
import { chooseLayout, currentLayout, onLayoutChange } from './layout-choice.ts';

/** The buttons outside figures: words that set a figure's state, and the layout switch under a matrix. */
export function enableProseControls(): void {
  onClick('[data-try]', async (button) => {
    const figure = document.getElementById(button.getAttribute('aria-controls') ?? '') as FigureElement;
    const session = await figure.wake();
    session.set({ ...session.host.start, ...JSON.parse(button.dataset.try ?? '{}') });
    const { top } = figure.getBoundingClientRect();
    const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth';
    if (top < 0 || top > innerHeight / 2) figure.scrollIntoView({ block: 'start', behavior });
  });

  const showLayout = (layout: Layout): void => {
    for (const button of document.querySelectorAll<HTMLElement>('[data-choose-layout]')) {
      button.ariaPressed = String(button.dataset.chooseLayout === layout);
    }
  };
  onClick('[data-choose-layout]', (button) => chooseLayout(button.dataset.chooseLayout as Layout));
  onLayoutChange(showLayout);
  showLayout(currentLayout());
}
