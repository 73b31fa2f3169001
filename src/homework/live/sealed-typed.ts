import { render } from '../../kit/render.ts';
import { paragraphs } from '../../practice/drills/view.ts';
import { enableCells } from '../../practice/live/cells.ts';
import { fieldOf, type Start } from '../../practice/live/controller.ts';
import { readingOf } from './reading.ts';

export const start: Start = (form) => {
  const [rows, columns] = (form.dataset.shape ?? '').split(' ').map(Number);
  const showCells = enableCells(form);
  return {
    refresh() {
      showCells();
      const reading = readingOf(fieldOf(form, 'answer').value, form.dataset.variable ?? [rows, columns]);
      render(form.querySelector('.reading') as Element, reading ? paragraphs([reading]) : []);
    },
    check: () => ({ state: 'open' }),
  };
};
