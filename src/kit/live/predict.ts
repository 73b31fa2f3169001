// A prediction: the reader guesses, by a choice or by placing a point, and then the figure answers.
import { maxIndex } from 'd3-array';
import { distance, type Point } from '../../engine/index.ts';
import type { AnyState } from '../figure.ts';
import { allParts, areasIn, type Part } from '../part.ts';
import { Canvas } from '../view/canvas.ts';
import type { Session } from './session.ts';
import { applyFields, figureOf } from './set-figure.ts';

interface Placing {
  guess?: Point;
  /** Once the guess is made: where the point really is, in the state for which that holds. */
  outcome?: { at: Point; state: AnyState };
}

const placings = new WeakMap<Element, Placing>();

/** Where a guess starts, as shares of the plot: the corner that is farthest from every handle. */
function freeSpot(area: Part): Point {
  const handles = allParts(area).flatMap(({ grip }) => (grip ? [grip.shown] : []));
  const room = (spot: Point): number => Math.min(...handles.map((handle) => distance(handle, spot)));
  const corners = [
    [0.88, 0.8],
    [0.14, 0.8],
    [0.88, 0.22],
    [0.14, 0.22],
  ];
  return corners[maxIndex(corners, room)];
}

/** Adds the guess to the first plot of the stage. It is no part of the figure's state, so no link or Undo holds it. */
function drawGuess(body: Part, state: AnyState, placing: Placing, session: Session): void {
  const stage = allParts(body).find(({ attributes }) => / stage\b/.test(String(attributes.class))) ?? body;
  const area = allParts(stage).find(({ view }) => view);
  if (!area?.view || (placing.outcome && placing.outcome.state !== state)) return;
  const { view } = area;
  const layer = new Canvas({ view });
  const move = (to: Point): void => ((placing.guess = to), session.configure({}));
  const at = (placing.guess ??= view.point(freeSpot(area)));
  if (placing.outcome) {
    const truth = area.placeOf?.(placing.outcome.at) ?? placing.outcome.at;
    layer.line(at, truth, { color: 'muted', width: 'thin', dashed: true });
    layer.dot(truth, { color: 'good', hollow: true, radius: 10 });
    layer.dot(at, { color: 'muted', hollow: true, radius: 5, label: 'your guess' });
  } else {
    // The label keeps clear of the ring that focus brings.
    layer.label(at, 'your guess', {}, 27);
    layer.handle({
      id: 'guess',
      name: 'Your guess. Enter confirms it.',
      shape: 'square',
      color: 'ink',
      at,
      move,
    });
    area.backdrop = { ...area.backdrop, tap: (shares) => move(view.point(shares)) };
  }
  (area.children as Part[]).push(...(areasIn(layer.toPart())[0].children as Part[]));
}

/** Scrolls just enough to show the picture, without losing the top of `words`. */
function showTogether(words: Element, figure: Element): void {
  const { bottom } = (figure.querySelector('.stage') ?? figure).getBoundingClientRect();
  const by = Math.min(bottom + 8 - innerHeight, words.getBoundingClientRect().top - 60);
  if (by > 0)
    scrollBy({
      top: by,
      behavior: matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth',
    });
}

export async function act(control: HTMLElement): Promise<void> {
  const block = control.closest('[data-predict]') as HTMLElement;
  const answer = block.querySelector('details') as HTMLDetailsElement;
  if (control.localName === 'summary' && !answer.open) return;
  const figure = figureOf(answer);
  const session = await figure.wake();
  let placing = placings.get(block);
  if (control.hasAttribute('data-place') && !placing) {
    const begun: Placing = {};
    placings.set(block, (placing = begun));
    control.textContent = 'That is my guess';
    block.dataset.predict = 'placing';
    session.set(answer.hasAttribute('data-keep') ? {} : session.host.start);
    session.configure({ overlay: (body, state) => drawGuess(body, state, begun, session) });
    const marker = figure.querySelector<HTMLElement>('[data-handle=guess]');
    marker?.addEventListener('keydown', ({ key }) => key === 'Enter' && act(control));
    marker?.focus({ preventScroll: true });
    return showTogether(control, figure);
  }
  for (const guess of block.querySelectorAll('[data-guess]')) guess.ariaPressed = String(guess === control);
  answer.open = true;
  block.dataset.predict = 'answered';
  answer.querySelector<HTMLElement>('.reveal')?.focus({ preventScroll: true });
  showTogether(answer, figure);
  // The scroll comes first, so that the change is seen from its beginning.
  await new Promise((done) =>
    setTimeout(done, matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 350),
  );
  session.glide(() => {
    applyFields(session, answer, answer.dataset.fields);
    if (!placing) return;
    placing.outcome = { at: JSON.parse(block.dataset.point ?? ''), state: session.state };
    session.configure({});
  });
}
