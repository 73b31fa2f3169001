import { interpolateNumber } from 'd3-interpolate';
import type { AnyFigure, AnyState } from '../figure.ts';

/** Values on the way are multiples of this share of the change, which keeps exact fractions short. */
const GRAIN = 256;

function between(from: unknown, to: unknown, share: number): unknown {
  if (from === to) return to;
  if (typeof from === 'number' && typeof to === 'number') return interpolateNumber(from, to)(share);
  const areAlike = Array.isArray(from) && Array.isArray(to) && from.length === to.length;
  return areAlike ? to.map((item, i) => between(from[i], item, share)) : to;
}

/** The state at `time` from 0 to 1 of the way, eased. What has no values in between, such as a choice, is at its end. */
export function stateBetween({ fields }: AnyFigure, from: AnyState, to: AnyState, time: number): AnyState {
  const share = Math.round(GRAIN * time * time * (3 - 2 * time)) / GRAIN;
  const entries = Object.entries(to).map(([key, end]) => {
    const value = between(from[key], end, share);
    return [
      key,
      fields[key].accepts(between(from[key], end, 0.37)) && fields[key].accepts(value) ? value : end,
    ];
  });
  return Object.fromEntries(entries);
}

const MOST_FADED = 120;

/** Runs `draw`, and fades in the words and marks that it adds or rewrites, so that the eye finds them. */
export function fadingIn(root: Element, draw: () => void): void {
  const observer = new MutationObserver(() => {});
  observer.observe(root.querySelector('.figure-body') ?? root, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  draw();
  const changed = new Set(
    observer
      .takeRecords()
      .flatMap(({ type, target, addedNodes }) => (type === 'childList' ? [...addedNodes] : target))
      .map((node) => (node instanceof Element ? node : node.parentElement)),
  );
  observer.disconnect();
  if (changed.size <= MOST_FADED)
    for (const element of changed) element?.animate({ opacity: 0.1, offset: 0 }, 400);
}
