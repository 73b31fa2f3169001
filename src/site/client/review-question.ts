// A lesson's <Question> in the review, with new numbers. Nothing that is typed here is stored.
import { randomSeed } from '../../practice/drills/problem.ts';
import { start } from '../../practice/kinds/question/controller.ts';
import { copyOfQuestion } from '../../practice/kinds/question/elsewhere.ts';
import { specOf } from '../../practice/live/controller.ts';
import { showVerdict } from '../../practice/live/feedback.ts';
import type { Judgement, Verdict } from '../../practice/verdict.ts';

interface Review {
  judged(judgement: Judgement): void;
  /** A solution has been opened. */
  peeked(): void;
  next(): void;
}

const make = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: object,
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties);

/** `url` and `name` are the lesson's. */
export async function reviewQuestion(
  id: string,
  { url = '', name }: DOMStringMap,
  review: Review,
): Promise<HTMLElement> {
  const copy = await copyOfQuestion(url, id, randomSeed());
  const next = make('button', {
    type: 'button',
    className: 'button',
    textContent: 'Next problem',
    onclick: review.next,
  });
  if (!copy) {
    const notice = make('p', {
      role: 'alert',
      textContent: `A question of “${name}” could not be loaded. Check your connection. `,
    });
    notice.append(next);
    return notice;
  }
  const form = document.adoptNode(copy);
  const [title, lesson] = [
    form.querySelector('.block-title') as HTMLElement,
    make('p', { textContent: 'It is taught in ' }),
  ];
  // Its number belongs to its lesson.
  (title.querySelector('.block-kind') as Element).textContent = 'Question';
  title.tabIndex = -1;
  form.ariaLabel = 'Review question';
  lesson.append(make('a', { href: url, textContent: name }), '.');
  form.querySelector(':scope > .actions')?.append(next);
  form.append(lesson);

  const controller = await start(form, specOf(form));
  function show(verdict: Verdict): void {
    form.dataset.state = verdict.state;
    showVerdict(form, verdict);
  }
  form.addEventListener('input', ({ target }) => {
    if (!(target as HTMLInputElement).name) return;
    show({ state: 'open' });
    void controller.refresh?.();
  });
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const judgement = await controller.check();
    show(judgement);
    review.judged(judgement);
  });
  for (const summary of form.querySelectorAll('.solution > summary'))
    summary.addEventListener('click', review.peeked);
  return form;
}
