import { content } from '../../kit/display/text.ts';
import { h } from '../../kit/part.ts';
import { render } from '../../kit/render.ts';
import { judgeAgainst } from '../answers/judge.ts';
import type { Verdict } from '../verdict.ts';
import { enableCells } from './cells.ts';
import { fieldOf, type Start } from './controller.ts';

/** A number, point, matrix or polynomial, with a preview of how it was read. */
export const start: Start = (form) => {
  const { value = '', variable } = form.dataset;
  const mistakes = [...form.querySelectorAll<HTMLElement>('[data-mistake]')].map(
    ({ dataset }) => dataset.mistake ?? '',
  );
  const judge = (isChecking: boolean): Verdict => {
    const verdict = judgeAgainst(fieldOf(form, 'answer').value, { value, variable, mistakes }, isChecking);
    render(
      form.querySelector('.reading') as Element,
      verdict.reading ? [h('div', {}, 'Read as ', content(verdict.reading))] : [],
    );
    return verdict;
  };
  const showCells = enableCells(form);
  return { refresh: () => void (showCells(), judge(false)), check: () => judge(true) };
};
