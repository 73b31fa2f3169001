import { content, type Content } from '../../../kit/display/text.ts';
import { h } from '../../../kit/part.ts';
import { render } from '../../../kit/render.ts';
import { judgeAgainst } from '../../answers/judge.ts';
import { readingOf } from '../../answers/reading.ts';
import { enableCells } from '../../live/cells.ts';
import { fieldsOf, type Start } from '../../live/controller.ts';
import { judge, variableOf, type TypedSpec } from './judge.ts';

/** Shows how the answer is read while it is typed. A check also marks the entries of a matrix that are off. */
export const start: Start<TypedSpec> = (form, spec) => {
  const showCells = enableCells(form);
  const show = (line: Content): void =>
    render(form.querySelector('.reading') as Element, line ? [h('div', {}, content(line))] : []);
  return {
    refresh() {
      showCells();
      const { answer } = fieldsOf(form);
      // A sealed page has no check to explain unreadable text, so it does that at once.
      if (!spec.key) return show(readingOf(answer, spec.wanted));
      const { reading } = judgeAgainst(answer, { ...spec.key, variable: variableOf(spec) }, false);
      show(reading && ['Read as ', reading]);
    },
    check() {
      const judgement = judge(spec, fieldsOf(form));
      if (spec.key) show(judgement.reading && ['Read as ', judgement.reading]);
      return judgement;
    },
  };
};
