import type { AnyFigure, AnyState } from '../figure.ts';
import { readState } from '../figure.ts';
import type { Part } from '../part.ts';
import { partOf } from '../render.ts';
import { enableAnimation } from './animation.ts';
import { pinStage } from './in-view.ts';
import { listenToKeys } from './keys.ts';
import { chooseLayout, currentLayout, onLayoutChange } from './layout-choice.ts';
import { listenToPointers } from './pointer.ts';
import { Screen } from './screen.ts';
import { Session } from './session.ts';

/** Milliseconds of quiet after which a change counts as finished. */
const SETTLE = 350;

function delegate(root: HTMLElement, session: Session, type: 'click' | 'input' | 'change'): void {
  root.addEventListener(type, (event) => {
    for (
      let element = event.target as Element | null;
      element && element !== root;
      element = element.parentElement
    ) {
      const part: Part | undefined = partOf(element);
      const { value } = element as HTMLInputElement;
      if (!part?.[type]) continue;
      // A slider is dragged. Any other control jumps, so the picture glides after it.
      const act = (): void => part[type]?.(value);
      return type === 'input' || session.host.playing || part.advance ? act() : session.glide(act);
    }
  });
}

/** Makes a figure interactive, on the markup that the build left in `root`. */
export function mount(root: HTMLElement, figure: AnyFigure, props: AnyState): Session {
  const calm = matchMedia('(prefers-reduced-motion: reduce)').matches ? figure.calm : undefined;
  const session = new Session(figure, readState(figure, { ...props, ...calm }), root.id, currentLayout());
  const announcer = Object.assign(document.createElement('p'), {
    className: 'visually-hidden',
    ariaLive: 'polite',
  });
  root.after(announcer);
  const screen = new Screen(root, session);
  pinStage(root);
  root.addEventListener(
    'pointerdown',
    ({ target }) => (target as Element).closest('.plot-area') && screen.endGlide(),
    true,
  );

  const settled = (): boolean => root.dispatchEvent(new Event('figure-settled', { bubbles: true }));
  settled();

  let timer = 0;
  screen.drawn = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      // A screen reader has read the handle's name and place by now. The description tells what came of the move.
      const isInUse =
        root.contains(document.activeElement) || document.activeElement?.matches('[data-try], .reveal');
      if (isInUse) announcer.textContent = root.querySelector('[data-description]')?.textContent ?? '';
      settled();
    }, SETTLE);
  };

  for (const type of ['click', 'input', 'change'] as const) delegate(root, session, type);
  listenToPointers(root, session);
  listenToKeys(root, session);
  enableAnimation(root, session);
  session.host.share = async () => (await import('../share/dialog.ts')).openShareDialog(root, session);
  session.host.openInPlayground = async () => {
    const { writeLink } = await import('../share/link.ts');
    location.assign(
      `${document.documentElement.dataset.base}playground/${writeLink({ spline: figure.spline?.(session.state) })}`,
    );
  };
  session.host.chooseLayout = chooseLayout;
  onLayoutChange((layout) => session.configure({ layout }));
  return session;
}
