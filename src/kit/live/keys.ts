import type { Point } from '../../engine/index.ts';
import type { Grip } from '../part.ts';
import { partOf } from '../render.ts';
import type { Session } from './session.ts';

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const FARTHEST = 60;

/** Moves a handle to the next place that its figure allows, however many steps away that is. */
export function nudge(session: Session, grip: Grip, direction: Point, steps: number): void {
  const before = session.state;
  for (let reach = steps; reach <= FARTHEST && session.state === before; reach++) {
    grip.move(grip.placeAlong(direction, reach));
  }
}

export function listenToKeys(root: HTMLElement, session: Session): void {
  root.addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement;
    const grip = partOf(target)?.grip;
    const command = event.ctrlKey || event.metaKey;
    const letter = event.key.toLowerCase();
    if (command && (letter === 'z' || letter === 'y') && !target.matches('textarea, [type=text]')) {
      session.host[letter === 'y' || event.shiftKey ? 'redo' : 'undo']?.();
    } else if (grip && !command && !event.altKey && event.key in ARROWS) {
      nudge(session, grip, ARROWS[event.key], event.shiftKey ? 4 : 1);
    } else if (grip?.remove && (event.key === 'Delete' || event.key === 'Backspace')) {
      const place = [...root.querySelectorAll('[data-handle]')].indexOf(target);
      grip.remove();
      root.querySelectorAll<HTMLElement>('[data-handle]')[Math.max(0, place - 1)]?.focus();
    } else {
      return;
    }
    event.preventDefault();
  });
}
