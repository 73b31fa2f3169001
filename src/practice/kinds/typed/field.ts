// What <Answer> and <Formula> do alike in the browser.
import { content, type Content } from '../../../kit/display/text.ts';
import { h } from '../../../kit/part.ts';
import { render } from '../../../kit/render.ts';
import type { Judged } from '../../answers/judge-grid.ts';
import type { Wanted } from '../../answers/wanted.ts';
import { enableCells } from '../../live/cells.ts';
import { fieldsOf, type Controller } from '../../live/controller.ts';
import type { FormFields } from '../../progress/record.ts';
import type { Judgement } from '../../verdict.ts';
import type { TypedSpec } from './judge.ts';

/** Shows how the answer is read while it is typed. A check also marks the entries of a matrix that are off. */
export function startField<W extends Wanted>(
  form: HTMLFormElement,
  spec: TypedSpec<W>,
  judge: (spec: TypedSpec<W>, fields: FormFields) => Judgement & Judged,
  readingOf: (text: string, wanted: W, explains: boolean) => Content,
): Controller {
  const showCells = enableCells(form);
  const show = (line: Content): void =>
    render(form.querySelector('.reading') as Element, line ? [h('div', {}, content(line))] : []);
  return {
    refresh() {
      showCells();
      // A sealed page has no check to explain unreadable text, so it does that at once.
      show(readingOf(fieldsOf(form).answer, spec.wanted, !spec.key));
    },
    check() {
      const judgement = judge(spec, fieldsOf(form));
      if (spec.key) show(judgement.reading && ['Read as ', judgement.reading]);
      return judgement;
    },
  };
}
