import { range } from 'd3-array';
import { add, cubicSegment, exactWeights, HERMITE_CONDITIONS, transpose } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  sayPoint,
  split,
  stage,
  symbol,
  table,
} from 'splinebook/kit';
import { controlsOf, DATA_NAMES, handlePlaces, hermiteFields } from '../../_shared/hermite-data.ts';
import { WEIGHTS } from './_hermite-weights.ts';

const DATA = { p0: '$p_0$', p1: '$p_1$', m0: '$m_0$', m1: '$m_1$' };
const END_TABLE = transpose(HERMITE_CONDITIONS.map(({ t, order }) => exactWeights('hermite', t, order)));
const HEADS = ['', '$H(0)$', '$H(1)$', "$H'(0)$", "$H'(1)$"];
/** How far along t the slope at each end is drawn. */
const RUN = 0.25;

export default defineFigure({
  title: 'One weight at a time',
  fields: {
    ...hermiteFields({ p0: [0, 0], p1: [6, 0], m0: [2, 1.5], m1: [2, -1.5] }),
    datum: field.choice('p0', DATA, 'The datum that is changed.'),
    change: field.point([0, 3], 'The vector that is added to that datum.'),
    ends: field.toggle(true, 'Shows the values and slopes of the weights at both ends.'),
  },
  draw({ state, start, set, ui }) {
    const { datum, change } = state;
    const controls = controlsOf(state);
    const link = Object.keys(DATA).indexOf(datum);
    const nudged = { ...state, [datum]: add(state[datum], change) };
    const changed = controlsOf(nudged);
    const [before, after] = [controls, changed].map((data) => cubicSegment(data, 'hermite'));

    const reach = handlePlaces(start);
    const around = reach.flatMap((point) => [point, add(point, start.change)]);
    const picture = plane({ around, margin: 0.07, aspect: 1.9 });
    picture.curve(before, { color: 'muted', dashed: true });
    for (const t of range(11).map((i) => i / 10))
      picture.line(before.at(t), after.at(t), { link, width: 'thin' });
    picture.curve(after);
    const [from, tips] = [handlePlaces(state)[link], handlePlaces(nudged)];
    tips.forEach((at, i) => {
      const style = { link: i, label: i === link ? undefined : DATA_NAMES[i] };
      if (i > 1) picture.arrow(changed[i - 2], at, { ...style, inset: i === link ? 9 : 0 });
      else picture.dot(at, style);
    });
    picture.dot(from, { link, hollow: true });
    picture.vector({
      id: 'V',
      label: `$${DATA_NAMES[link].slice(1, -1)} + v$`,
      link,
      shape: link > 1 ? 'diamond' : 'round',
      from,
      vector: change,
      snap: 0.25,
      move: (to) => set({ change: to }),
    });

    // It is low and has no title, so that both plots fit a phone on its side.
    const plot = graph({ x: [0, 1], y: [-0.3, 1.1], xTicks: [0, 0.5, 1], yTicks: [0, 1], height: 70 });
    plot.coordinate(WEIGHTS, link, {
      link,
      width: 'thick',
      label: symbol('H', link),
      labelAt: 0.5,
      side: 'above',
    });
    for (const end of state.ends ? [0, 1] : []) {
      const [at, run] = [[end, WEIGHTS.at(end)[link]], end === 0 ? RUN : -RUN];
      plot.line(at, add(at, [run, run * WEIGHTS.derivative(end)[link]]), { color: 'ink', dashed: true });
      plot.dot(at, { link });
    }
    const ends = table(
      END_TABLE.map((entries, i) => [symbol('H', i), ...entries]),
      {
        name: 'Values and slopes at the ends',
        heads: HEADS,
        row: (i) => ({ link: i }),
        cell: (i) => ({ marked: i === link }),
      },
    );
    return {
      body: split(stage(picture, plot), [
        row(readout('Add $v$ to'), ui.choice('datum', 'The datum to change')),
        row(ui.toggle('ends', 'Show end values and slopes (dashed)')),
        state.ends && ends,
      ]),
      description:
        `Adding ${sayPoint(change)} to ${datum} moves each point of the curve by H${link} times that vector. ` +
        `The values at 0 and 1 of H${link}, and then its slopes there, are ${sayPoint(END_TABLE[link])}.`,
    };
  },
});
