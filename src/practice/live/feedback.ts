import { content } from '../../kit/display/text.ts';
import { h } from '../../kit/part.ts';
import { render } from '../../kit/render.ts';
import type { Verdict } from '../verdict.ts';

const HEADLINES = { open: '', right: '✓ Right. ', wrong: '✗ Not yet. ' };

export function showVerdict(form: HTMLFormElement, { state, message, mistake }: Verdict): void {
  const headline =
    HEADLINES[state] && h('strong', { class: state === 'right' ? 'good' : 'bad' }, HEADLINES[state]);
  render(
    form.querySelector('.verdict') as Element,
    headline || message ? [h('div', {}, headline, content(message))] : [],
  );
  form.querySelectorAll<HTMLElement>('[data-mistake]').forEach((note, i) => (note.hidden = i !== mistake));
}
