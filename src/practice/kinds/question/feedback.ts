// What each part of a question says about its answer.
import { content, type Content } from '../../../kit/display/text.ts';
import { h } from '../../../kit/part.ts';
import { render } from '../../../kit/render.ts';
import { headlineOf } from '../../live/feedback.ts';
import type { PartVerdict } from './judge.ts';

function showLine(holder: Element | null, line: Content): void {
  if (holder) render(holder, line ? [h('div', {}, content(line))] : []);
}

/** Without a verdict, the part shows only how its answer is read. */
export function showPart(part: HTMLElement, reading: Content, verdict?: PartVerdict): void {
  const { state = 'open', message, mistake, isFollowThrough } = verdict ?? {};
  part.dataset.state = isFollowThrough ? 'follow-through' : state;
  const headline = isFollowThrough ? h('strong', { class: 'accent' }, '✓ Full points. ') : headlineOf(state);
  showLine(part.querySelector('.reading'), verdict?.reading ? ['Read as ', verdict.reading] : reading);
  showLine(part.querySelector('.part-verdict'), (headline || message) && [headline, message]);
  part
    .querySelectorAll<HTMLElement>('[data-part-mistake]')
    .forEach((note, i) => (note.hidden = i !== mistake));
}
