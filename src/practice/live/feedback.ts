import { content } from '../../kit/display/text.ts';
import { h, type Part } from '../../kit/part.ts';
import { render } from '../../kit/render.ts';
import { pointsFor } from '../points.ts';
import type { Judgement, State, Verdict } from '../verdict.ts';

const HEADLINES = { open: '', right: '✓ Right. ', wrong: '✗ Not yet. ', partial: 'Partly right. ' };
const TONES = { open: '', right: 'good', wrong: 'bad', partial: 'accent' };

export const headlineOf = (state: State, words = HEADLINES[state]): Part | undefined =>
  words ? h('strong', { class: TONES[state] }, words) : undefined;

export function showVerdict(form: HTMLFormElement, verdict: Verdict & Partial<Judgement>): void {
  const { state, message, mistake, isUnfinished, score = Number(state === 'right') } = verdict;
  const points = Number(form.dataset.points ?? 1);
  if ('score' in form.dataset) form.dataset.score = String(pointsFor(score, points));
  const headline = headlineOf(state, state === 'partial' && isUnfinished ? 'Right so far. ' : undefined);
  const earned = Number((score * points).toFixed(2));
  const tally =
    state === 'partial' && `You have ${earned} of ${points} ${points === 1 ? 'point' : 'points'}. `;
  render(
    form.querySelector('.verdict') as Element,
    headline || message ? [h('div', {}, headline, tally, content(message))] : [],
  );
  form.querySelectorAll<HTMLElement>('[data-mistake]').forEach((note, i) => (note.hidden = i !== mistake));
}
