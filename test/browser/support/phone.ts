export const UPRIGHT = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
export const SIDEWAYS = { viewport: { width: 667, height: 375 }, hasTouch: true, isMobile: true };

/** Runs in the page: opens every fold and derivation. */
export function unfoldAll() {
  document.querySelectorAll('[data-reveal=all]').forEach((button) => button.click());
  document.querySelectorAll('details.deeper').forEach((fold) => (fold.open = true));
}

/** Runs in the page: lays out all of it, which browsers otherwise do only near the screen. */
export function layOutAll() {
  document.querySelectorAll('.lesson > *').forEach((block) => (block.style.contentVisibility = 'visible'));
}

/** Runs in the page: the controls, numbers and caption links that cannot be reached with their figure's picture in view. */
export async function blindControls() {
  const frames = () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  const faults = new Set();
  for (const live of document.querySelectorAll('spline-figure, #playground')) {
    live.scrollIntoView();
    await live.wake?.();
    await frames();
    const [figure, name] = [live.closest('figure') ?? live, live.dataset.name ?? live.id];
    const stage = figure.querySelector('.stage');
    if (!stage) {
      faults.add(`${name} has no stage`);
      continue;
    }
    const ceiling = () => Math.max(0, document.querySelector('.site-head').getBoundingClientRect().bottom);
    const isUsable = (control) => {
      const [picture, own] = [stage, control].map((part) => part.getBoundingClientRect());
      const hit = document.elementFromPoint(own.x + own.width / 2, own.y + own.height / 2);
      const isReached =
        control.contains(hit) ||
        (control.dataset.handle && hit?.dataset.handle) ||
        (control.dataset.value && hit?.closest('.number, td'));
      return isReached && picture.top >= ceiling() - 1 && picture.bottom <= innerHeight + 1;
    };
    for (const control of figure.querySelectorAll(
      'button, input, select, [data-handle], .number[data-value]',
    )) {
      if (!control.checkVisibility() || control.closest('.popup')) continue;
      const canBeUsed = [0.9, 0.5, 0.7, 0.3, 0.1].some((share) => {
        control.scrollIntoView({ block: 'center', inline: 'center' });
        scrollBy(0, control.getBoundingClientRect().bottom - share * innerHeight);
        if (stage.contains(control)) stage.scrollIntoView({ block: 'center' });
        return isUsable(control);
      });
      if (!canBeUsed) faults.add(`${name}: ${control.ariaLabel ?? control.textContent.slice(0, 30)}`);
    }
    if (innerHeight > innerWidth && stage.offsetHeight > 0.56 * innerHeight)
      faults.add(`${name}: its stage is ${stage.offsetHeight} px high`);
  }
  return [...faults];
}
