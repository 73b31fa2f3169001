// Keeps a figure's stage where the reader can see it.
import { unfoldTo } from './unfold.ts';

/** Pixels beyond the screen that a figure's change of height may bring into view. */
const MARGIN = 100;

const stageOf = (root: Element): Element => root.querySelector('.stage') ?? root;

/** The styles pin the stage within its figure. This keeps it pinned to the end of the caption, and scrolls a focused control out from under it. */
export function pinStage(root: HTMLElement): void {
  const figure = root.closest('figure') ?? root;
  const below = [root.querySelector('.figure-tools'), figure.querySelector('figcaption')].filter(
    (part) => part !== null,
  );
  const observer = new ResizeObserver(() => {
    const height = figure.getBoundingClientRect().bottom - below[0].getBoundingClientRect().top;
    if (height > 0) root.style.setProperty('--below', `${Math.floor(height)}px`);
  });
  if (figure !== root) for (const part of below) observer.observe(part);
  figure.addEventListener('focusin', ({ target }) =>
    requestAnimationFrame(() => {
      const stage = stageOf(root);
      if (!(target instanceof Element) || stage.contains(target) || !target.matches(':focus-visible')) return;
      const [cover, box] = [stage, target].map((part) => part.getBoundingClientRect());
      if (
        box.top < cover.bottom &&
        box.bottom > cover.top &&
        box.left < cover.right &&
        box.right > cover.left
      )
        scrollBy(0, box.top - cover.bottom - 12);
    }),
  );
}

function isInView(root: Element): boolean {
  const { top, bottom, height } = stageOf(root).getBoundingClientRect();
  const ceiling = Math.max(0, document.querySelector('.site-head')?.getBoundingClientRect().bottom ?? 0);
  return (
    height > 0 &&
    Math.min(bottom, innerHeight) - Math.max(top, ceiling) >= 0.85 * Math.min(height, innerHeight - ceiling)
  );
}

/** A button that returns to the words that the reader left. It goes once they are on screen again. */
function offerWayBack(from: HTMLElement, top: number): void {
  document.querySelector('.way-back')?.remove();
  const button = Object.assign(document.createElement('button'), {
    className: 'button primary way-back',
    textContent: 'Back to the text',
  });
  const observer = new IntersectionObserver(
    ([{ isIntersecting }]) => isIntersecting && (button.remove(), observer.disconnect()),
    { rootMargin: '-15% 0px' },
  );
  button.addEventListener('click', () => {
    // Blocks on the way may have been laid out since, so the place is measured again.
    from.scrollIntoView();
    scrollBy(0, from.getBoundingClientRect().top - top);
    from.focus({ preventScroll: true });
  });
  document.body.append(button);
  button.focus({ preventScroll: true });
  observer.observe(from);
}

/** Scrolls a figure's stage into view, because a link in the text, `from`, is about to change it. */
export function bringIntoView(root: HTMLElement, from: HTMLElement): void {
  if (document.documentElement.hasAttribute('data-presenting') || isInView(root)) return;
  const { top } = from.getBoundingClientRect();
  unfoldTo(root);
  stageOf(root).scrollIntoView({ block: 'nearest' });
  const now = from.getBoundingClientRect();
  if (now.top < 50 || now.bottom > innerHeight) offerWayBack(from, top);
}

/**
 * In every frame, a browser lays out and paints what is near the screen, and the figure's hidden description. This
 * spares it that for what cannot be seen, until `done` or a scroll.
 */
export function skipWhatIsUnseen(root: Element, done: AbortSignal): void {
  const offScreen = [...document.querySelectorAll('.lesson > *')].filter((block) => {
    const { top, bottom } = block.getBoundingClientRect();
    return bottom < -MARGIN || top > innerHeight + MARGIN;
  });
  const unseen = [...offScreen, ...root.querySelectorAll('[data-description]')];
  const skip = (isSkipped: boolean): void =>
    unseen.forEach((element) => element.toggleAttribute('data-skipped', isSkipped));
  skip(true);
  addEventListener('scroll', () => skip(false), { once: true, signal: done });
  done.addEventListener('abort', () => skip(false));
}
