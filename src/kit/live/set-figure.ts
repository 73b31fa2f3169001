import type { FigureElement } from './element.ts';
import { bringIntoView } from './in-view.ts';
import type { Session } from './session.ts';

export const figureOf = (control: Element): FigureElement =>
  document.getElementById(control.getAttribute('aria-controls') ?? '') as FigureElement;

/** Glides to the fields in `json`. The rest go back to the start, unless the control says to keep them. */
export function applyFields(session: Session, control: HTMLElement, json = '{}'): void {
  const base = control.hasAttribute('data-keep') ? {} : session.host.start;
  session.glide(() => session.set({ ...base, ...JSON.parse(json) }));
}

export async function setFigure(button: HTMLElement): Promise<void> {
  const session = await figureOf(button).wake();
  bringIntoView(figureOf(button), button);
  applyFields(session, button, button.dataset.try);
}
