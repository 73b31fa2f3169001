import { range } from 'd3-array';
import { splineTangents, type Point } from '../../engine/index.ts';
import { button, h, row, stepper, symbol, tinted, words, type Child, type Context } from '../../kit/index.ts';
import { MOST_POINTS, type Drawing } from '../document.ts';
import { NO_POINTS, withoutPoint, withPointAfter, type Change } from '../edits.ts';
import { typedNumbers } from './typed-numbers.ts';

const PAGE = 12;

interface Column {
  head: string;
  name: string;
  value(i: number): number;
  change(i: number, value: number): Change;
}

function columnsOf(state: Drawing): Column[] {
  const pair = (
    key: 'points' | 'tangents',
    list: readonly Point[],
    head: (axis: string) => string,
    noun: string,
  ): Column[] =>
    ['x', 'y'].map((axis, k) => ({
      head: head(axis),
      name: `${noun}${axis}`,
      value: (i) => list[i][k],
      change: (i, value) => ({ [key]: list.with(i, list[i].with(k, value)) }),
    }));
  const columns = pair('points', state.points, (axis) => `$${axis}$`, '');
  if (state.family === 'hermite')
    columns.push(...pair('tangents', splineTangents(state), (axis) => `$m_${axis}$`, 'tangent '));
  if (state.family === 'nurbs') {
    const change = (i: number, value: number): Change => ({
      weights: state.points.map((_, j) => (j === i ? value : (state.weights[j] ?? 1))),
    });
    columns.push({ head: '$w$', name: 'weight', value: (i) => state.weights[i] ?? 1, change });
  }
  return columns;
}

/** The points as numbers, a page at a time. The page is the one that holds the selected point. */
export function pointTable({ state, set, warn }: Context<Drawing>): Child {
  const { points, names } = state;
  const columns = columnsOf(state);
  const page = Math.floor(Math.min(state.selected, Math.max(0, points.length - 1)) / PAGE);
  const indices = range(page * PAGE, Math.min(points.length, (page + 1) * PAGE));
  const isFull = points.length >= MOST_POINTS;

  const line = (i: number): Child =>
    h(
      'tr',
      { 'data-link': i },
      h('th', { scope: 'row' }, tinted({ color: i }, names[i] ? { plain: names[i] } : symbol('p', i))),
      columns.map(({ name, value, change }) =>
        h(
          'td',
          {},
          typedNumbers([value(i)], {
            name: `${name} of point ${i}`,
            warn,
            change: ([typed]) => set({ ...change(i, typed), selected: i }),
          }),
        ),
      ),
      h(
        'td',
        {},
        h(
          'div',
          { class: 'segmented' },
          button('+', () => set(withPointAfter(state, i)), {
            name: `Insert a point after point ${i}`,
            disabled: isFull,
          }),
          button('×', () => set(withoutPoint(state, i)), { name: `Delete point ${i}` }),
        ),
      ),
    );
  const heads = h(
    'tr',
    {},
    h('th', {}, 'Point'),
    columns.map(({ head }) => h('th', {}, words(head))),
    h('td'),
  );
  return [
    h('h2', {}, 'Points'),
    h(
      'div',
      { class: 'scroll' },
      h(
        'table',
        { class: 'point-table', 'aria-label': 'Points' },
        h('thead', {}, heads),
        h('tbody', {}, indices.map(line)),
      ),
    ),
    row(
      button('Add point', () => set(withPointAfter(state, points.length - 1)), { disabled: isFull }),
      button('Delete all', () => set(NO_POINTS), { disabled: points.length === 0 }),
    ),
    points.length > PAGE &&
      stepper(
        page,
        Math.ceil(points.length / PAGE) - 1,
        (next) => set({ selected: next * PAGE }),
        `${indices[0]}–${indices.at(-1)}`,
      ),
  ];
}
