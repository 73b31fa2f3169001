import type { AnyFigure, AnyState } from '../figure.ts';
import { readState } from '../figure.ts';
import type { Part } from '../part.ts';
import { partOf, render } from '../render.ts';
import { writeLink } from '../share/link.ts';
import { enableAnimation } from './animation.ts';
import { listenToKeys } from './keys.ts';
import { chooseLayout, currentLayout, onLayoutChange } from './layout-choice.ts';
import { listenToPointers } from './pointer.ts';
import { Session } from './session.ts';

/** Milliseconds of quiet after which a change counts as finished. */
const SETTLE = 350;

function delegate(root: HTMLElement, type: 'click' | 'input' | 'change'): void {
  root.addEventListener(type, (event) => {
    for (
      let element = event.target as Element | null;
      element && element !== root;
      element = element.parentElement
    ) {
      const part: Part | undefined = partOf(element);
      if (part?.[type]) return part[type]((element as HTMLInputElement).value);
    }
  });
}

/** Brings a figure to life on the markup that the build left in `root`. */
export function mount(root: HTMLElement, figure: AnyFigure, props: AnyState): Session {
  const session = new Session(figure, readState(figure, props), root.id, currentLayout());
  const announcer = Object.assign(document.createElement('p'), {
    className: 'visually-hidden',
    ariaLive: 'polite',
  });
  root.after(announcer);
  render(root, [session.tree]);

  const settled = (): boolean => root.dispatchEvent(new Event('figure-settled', { bubbles: true }));
  settled();

  let timer = 0;
  session.show = (tree) => {
    render(root, [tree]);
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      // The handle has said its own name and place by now. This is the outcome.
      const isInUse = root.contains(document.activeElement) || document.activeElement?.matches('[data-try]');
      if (isInUse) announcer.textContent = root.querySelector('[data-description]')?.textContent ?? '';
      settled();
    }, SETTLE);
  };

  for (const type of ['click', 'input', 'change'] as const) delegate(root, type);
  listenToPointers(root, session);
  listenToKeys(root, session);
  enableAnimation(root, session);
  session.host.share = async () => (await import('../share/dialog.ts')).openShareDialog(root, session);
  session.host.openInPlayground = () =>
    location.assign(
      `${document.documentElement.dataset.base}playground/${writeLink({ spline: figure.spline?.(session.state) })}`,
    );
  session.host.chooseLayout = chooseLayout;
  onLayoutChange((layout) => session.configure({ layout }));
  return session;
}
