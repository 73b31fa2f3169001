import type { Layout } from '../../engine/index.ts';
import { store } from './storage.ts';

const CHANGED = 'layout-change';

/** The page's head sets `data-layout` from storage before anything is painted. */
export const currentLayout = (): Layout => (document.documentElement.dataset.layout as Layout) ?? 'columns';

export function chooseLayout(layout: Layout): void {
  document.documentElement.dataset.layout = layout;
  store('layout', layout);
  document.dispatchEvent(new Event(CHANGED));
}

export function onLayoutChange(listener: (layout: Layout) => void): void {
  document.addEventListener(CHANGED, () => listener(currentLayout()));
}
