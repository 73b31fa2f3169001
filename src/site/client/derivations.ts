import { onClick } from '../../kit/live/clicks.ts';
import { unfoldTo } from '../../kit/live/unfold.ts';

/** Shows the first `count` steps of a derivation. The first step is always shown. */
export function showSteps(derivation: Element, count: number): void {
  const steps = [...derivation.querySelectorAll('.step')];
  const shown = Math.max(1, Math.min(count, steps.length));
  steps.forEach((step, i) => step.toggleAttribute('data-shown', i < shown));
  derivation.toggleAttribute('data-complete', shown === steps.length);
  const progress = derivation.querySelector('[data-step-count]');
  if (progress) progress.textContent = `Step ${shown} of ${steps.length}`;
}

export const stepsShown = (derivation: Element): number =>
  derivation.querySelectorAll('.step[data-shown]').length;

/** A link into a fold, or into a step that is not shown yet, unfolds it. */
function revealTarget(): void {
  // While the page is still loading, nothing is the :target yet.
  const target = document.querySelector(':target') ?? document.getElementById(location.hash.slice(1));
  if (!target?.closest('.derivation, details')) return;
  const derivation = target.closest('.derivation');
  if (derivation) showSteps(derivation, Infinity);
  unfoldTo(target);
  target.scrollIntoView();
}

export function enableDerivations(): void {
  for (const derivation of document.querySelectorAll('.derivation')) showSteps(derivation, 1);
  onClick('[data-reveal]', (button) => {
    const derivation = button.closest('.derivation') as Element;
    const before = stepsShown(derivation);
    showSteps(derivation, button.dataset.reveal === 'all' ? Infinity : before + 1);
    // The buttons go away with the last step, so the focus moves to what was just revealed.
    if (derivation.hasAttribute('data-complete'))
      derivation.querySelectorAll<HTMLElement>('.step')[before]?.focus();
  });
  addEventListener('hashchange', revealTarget);
  revealTarget();
}
