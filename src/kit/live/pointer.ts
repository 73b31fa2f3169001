import { minIndex } from 'd3-array';
import { add, distance, subtract, type Point } from '../../engine/index.ts';
import { allParts, areasIn, type Backdrop, type Part } from '../part.ts';
import { partOf } from '../render.ts';
import { skipWhatIsUnseen } from './in-view.ts';
import type { Session } from './session.ts';
import { steadyNumbers } from './steady-numbers.ts';

/** Pixels that a press may wander and still be a tap. */
const TAP = 3;

const place = (event: MouseEvent): Point => [event.clientX, event.clientY];

function sharesOf(area: Element, [x, y]: Point): Point {
  const box = area.getBoundingClientRect();
  return [(x - box.left) / box.width, (y - box.top) / box.height];
}

function centre(handle: Element): Point {
  const box = handle.getBoundingClientRect();
  return [box.left + box.width / 2, box.top + box.height / 2];
}

/** The handle nearest to a press, with any others that lie on the same spot. */
function handlesAt(area: Element, press: Point): HTMLElement[] {
  const handles = [...area.querySelectorAll<HTMLElement>('[data-handle]')].map((handle) => ({
    handle,
    at: centre(handle),
  }));
  const nearest = handles[minIndex(handles, ({ at }) => distance(at, press))];
  return handles.filter(({ at }) => distance(at, nearest.at) < TAP).map(({ handle }) => handle);
}

/** Follows one pointer until it lifts, wherever it goes. */
function follow(
  down: PointerEvent,
  captor: Element,
  move: (to: Point) => void,
  end: (isTap: boolean) => void,
): void {
  const stop = new AbortController();
  let moved = false;
  captor.setPointerCapture(down.pointerId);
  const listen = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    act: (event: PointerEvent) => void,
  ): void =>
    document.addEventListener(type, (event) => event.pointerId === down.pointerId && act(event), {
      signal: stop.signal,
    });
  listen('pointermove', (event) => {
    moved ||= distance(place(event), place(down)) >= TAP;
    if (moved) move(place(event));
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    listen(type, () => {
      stop.abort();
      end(!moved && type === 'pointerup');
    });
  }
}

/** Gives the newest part for a plot's area. While numbers are held back, the part on the page is older. */
function tracking(session: Session, area: Element): () => Part | undefined {
  const index = [...(area.closest('.figure-body')?.querySelectorAll('.plot-area') ?? [])].indexOf(area);
  return () => areasIn(session.tree)[index];
}

function dragHandle(event: PointerEvent, area: Element, session: Session): void {
  const pile = handlesAt(area, place(event));
  const focused = pile.findIndex((handle) => handle === document.activeElement);
  const handle = pile.at(focused) as HTMLElement;
  // Measured once: if the page reflows under a drag, the handle still follows the pointer's own motion.
  const box = area.getBoundingClientRect();
  const start = partOf(handle)?.grip?.shown ?? [0, 0];
  const [latest, id] = [tracking(session, area), handle.dataset.handle];
  event.preventDefault();
  handle.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  const move = (to: Point): void => {
    const [dx, dy] = subtract(to, place(event));
    const grip = (latest()?.children as Part[] | undefined)?.find((part) => part.grip?.id === id)?.grip;
    grip?.move(grip.placeAt(add(start, [dx / box.width, dy / box.height])));
  };
  // Tapping a pile again passes the focus, and so the next drag, to the handle below.
  follow(
    event,
    handle,
    move,
    (isTap) => isTap && focused >= 0 && pile.at(focused - 1)?.focus({ preventScroll: true }),
  );
}

/** Drags, taps and pinches on the empty part of a plot. `fingers` holds each pointer's last place. */
function dragBackdrop(
  event: PointerEvent,
  area: Element,
  fingers: Map<number, Point>,
  session: Session,
): void {
  const latest = tracking(session, area);
  const backdrop = (): Backdrop | undefined => latest()?.backdrop;
  let pinched = fingers.size > 0;
  fingers.set(event.pointerId, place(event));
  const move = (to: Point): void => {
    const from = fingers.get(event.pointerId) ?? to;
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    fingers.set(event.pointerId, to);
    if (!other) backdrop()?.drag?.(subtract(sharesOf(area, to), sharesOf(area, from)));
    else backdrop()?.zoom?.((distance(to, other) + 1) / (distance(from, other) + 1), sharesOf(area, other));
  };
  follow(event, area, move, (isTap) => {
    pinched ||= fingers.size > 1;
    fingers.delete(event.pointerId);
    if (isTap && !pinched) backdrop()?.tap?.(sharesOf(area, place(event)));
  });
}

function zoomByWheel(event: WheelEvent): void {
  const area = (event.target as Element).closest('.plot-area');
  const backdrop = area && partOf(area)?.backdrop;
  if (!area || !backdrop?.zoom || !(backdrop.ownsGestures || event.ctrlKey)) return;
  event.preventDefault();
  backdrop.zoom(
    2 ** (-Math.sign(event.deltaY) * Math.min(0.3, Math.abs(event.deltaY) / 150)),
    sharesOf(area, place(event)),
  );
}

export function listenToPointers(root: HTMLElement, session: Session): void {
  const fingers = new Map<number, Point>();
  // A wheel listener that may cancel slows scrolling, so only figures that zoom get one.
  if (allParts(session.tree).some((part) => part.backdrop?.zoom))
    root.addEventListener('wheel', zoomByWheel, { passive: false });
  root.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    const target = event.target as Element;
    const area = target.closest('.plot-area');
    session.beginGesture();
    if (area && target.closest('[data-handle]')) dragHandle(event, area, session);
    else if (area && partOf(area)?.backdrop) dragBackdrop(event, area, fingers, session);
    const lifted = new AbortController();
    if (target.closest('[data-handle], [type=range]')) {
      skipWhatIsUnseen(root, lifted.signal);
      steadyNumbers(root, lifted.signal);
    }
    for (const type of ['pointerup', 'pointercancel']) {
      document.addEventListener(type, () => (lifted.abort(), session.endGesture()), {
        signal: lifted.signal,
      });
    }
  });
}
