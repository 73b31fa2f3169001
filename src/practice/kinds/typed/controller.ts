import { content, type Content } from '../../../kit/display/text.ts';
import { h } from '../../../kit/part.ts';
import { render } from '../../../kit/render.ts';
import { readingOf } from '../../answers/reading.ts';
import { enableCells } from '../../live/cells.ts';
import { fieldsOf, type Start } from '../../live/controller.ts';
import { judge, type TypedSpec } from './judge.ts';

/** Shows how the answer is read while it is typed. A check also marks the entries of a matrix that are off. */
export const start: Start<TypedSpec> = (form, spec) => {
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
};
