// A lesson's question on another page: the review or the worksheet. Its form is taken from the lesson itself.
import { specOf } from '../../live/controller.ts';
import { fetchOnce } from './fetch-once.ts';
import { variantAt, type QuestionSpec } from './spec.ts';
import { loadVariant, showPieces } from './variant-files.ts';

const loadLesson = fetchOnce((html) => new DOMParser().parseFromString(html, 'text/html'));

/** A copy of the form, showing the variant of `seed`, and that variant's spec. Nothing, if it cannot be loaded. */
export async function copyOfQuestion(
  url: string,
  id: string,
  seed: number,
): Promise<HTMLFormElement | undefined> {
  const forms = (await loadLesson(url))?.querySelectorAll<HTMLFormElement>('form[data-kind=question]') ?? [];
  const form = [...forms].find(({ dataset }) => dataset.exercise === id)?.cloneNode(true) as
    HTMLFormElement | undefined;
  if (!form) return undefined;
  if (form.dataset.variants) {
    const file = await loadVariant(form, variantAt(specOf<QuestionSpec>(form), seed));
    if (!file) return undefined;
    showPieces(form, file);
    form.dataset.spec = JSON.stringify({ ...file.spec, seed });
  }
  for (const link of form.querySelectorAll('a[href^="#"]'))
    link.setAttribute('href', url + link.getAttribute('href'));
  for (const control of form.querySelectorAll('[data-new-numbers], .menu:has([name=seed])')) control.remove();
  return form;
}

function removeAll(within: Element, selector: string): void {
  for (const element of within.querySelectorAll(selector)) element.remove();
}

function replaceAll(within: Element, selector: string, make: (old: Element) => Partial<HTMLElement>): void {
  for (const old of within.querySelectorAll(selector))
    old.replaceWith(Object.assign(document.createElement('div'), make(old)));
}

/** What a worksheet prints of a question: the problem with room to write, or its key. */
export function onPaper(copy: HTMLFormElement, side: 'problem' | 'key'): Element[] {
  const form = copy.cloneNode(true) as HTMLFormElement;
  removeAll(form, '.hint, .reading, .part-feedback, .figure-tools, .popup, summary, input');
  replaceAll(form, 'spline-figure', ({ innerHTML }) => ({ className: 'workspace', innerHTML, inert: true }));
  for (const named of form.querySelectorAll('[id]')) named.removeAttribute('id');
  if (side === 'problem') {
    removeAll(form, '.solution, .why');
    replaceAll(form, '.matrix-blank, .part > .blank', (blank) => ({
      className: blank.matches('.matrix-blank') ? 'answer-space tall' : 'answer-space',
      textContent: blank.querySelector('.rule')?.textContent ?? '',
    }));
    return [form.querySelector('.question') as Element];
  }
  removeAll(form, '.part-words, .blank, .matrix-blank, legend, .part > .solution > .muted');
  replaceAll(form, '.solution', ({ innerHTML }) => ({ className: 'worked', innerHTML }));
  return [...form.querySelectorAll('.part, form > .worked')];
}
