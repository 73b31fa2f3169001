import { coxDeBoor } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  graph,
  note,
  readout,
  row,
  say,
  slider,
  split,
  stage,
  tinted,
  value,
  type Content,
  type Graph,
} from 'splinebook/kit';
import { checkStacks, inOrder, knotRail, knotRange } from './_knot-rail.ts';

const name = (i: number, k: number): string => `$N_{${i},${k}}$`;
const SHAPES = [
  'a step',
  'a tent of straight pieces',
  'a bump of quadratic pieces',
  'a bump of cubic pieces',
];

export default defineFigure({
  title: 'Each degree is built from the one below',
  fields: {
    knots: field.numbers([0, 1, 3, 4, 5], { min: 5, max: 9 }, 'The knots, in any order.'),
    degree: field.integer(2, { min: 0, max: 3 }, 'The degree k of the function being built.'),
    index: field.integer(0, { min: 0, max: 7 }, 'Its index i. One that is too large means the last.'),
    t: field.number(2, { min: -1000, max: 1000 }, 'Where the functions are read.'),
    editable: field.toggle(true, 'Whether the reader can move the knots and choose the index.'),
  },
  check: ({ knots }) => checkStacks(knots),
  draw({ state, start, set, ui }) {
    const knots = inOrder(state.knots);
    const k = state.degree;
    const last = knots.length - k - 2;
    const i = Math.min(state.index, last);
    const x = knotRange(start.knots);
    const t = clamp(state.t, ...x);
    const breaks = (from: number, to: number): number[] => [...new Set(knots.slice(from, to + 1))];
    const plot = (title: string): Graph => {
      const axes = graph({ title, x, y: [0, 1.1], yTicks: [0, 1], height: 88 });
      axes.cursor(t);
      return axes;
    };

    const steps = (degree: number): number => (degree > 1 ? 16 : 1);
    const built = coxDeBoor(knots, i, k);
    const before = plot(
      k === 0
        ? 'The spans, numbered: each has one step'
        : `${name(i, k - 1)} and ${name(i + 1, k - 1)}, with their ramps dashed`,
    );
    const after = plot(k === 0 ? name(i, 0) : `The two products add up to ${name(i, k)}`);
    const terms: Content[] = [];
    let isEmpty = false;
    if (k === 0) {
      for (let j = 0; j <= last; j++)
        if (knots[j] < knots[j + 1])
          before.band(knots[j], knots[j + 1], { color: j === i ? 'accent' : 'faint' });
      for (let j = 0; j <= last; j++)
        if (knots[j] < knots[j + 1])
          before.label([0.7 * knots[j] + 0.3 * knots[j + 1], 0.55], `$${j}$`, { side: 'centre' });
    }
    for (const half of k === 0 ? [] : [0, 1]) {
      const [j, style] = [i + half, { link: half }];
      const parent = coxDeBoor(knots, j, k - 1);
      const ramp = (at: number): number => built.ramps(at)[half];
      terms.push(tinted(style, value(ramp(t)), ' × ', value(parent.at(t))), half === 0 ? ' + ' : ' = ');
      if (knots[j] === knots[j + k]) {
        isEmpty = true;
        continue;
      }
      before.trace(parent.at, style, breaks(j, j + k), steps(k - 1));
      before.trace(ramp, { ...style, dashed: true }, [knots[j], knots[j + k]], 1);
      before.dot([t, parent.at(t)], style);
      after.trace((at, side) => ramp(at) * parent.at(at, side), style, breaks(j, j + k), steps(k));
    }
    after.trace(
      built.at,
      { color: 'ink', width: k === 0 ? 'thick' : 'wide' },
      [...new Set([x[0], ...breaks(i, i + k + 1), x[1]])],
      steps(k),
    );
    after.dot([t, built.at(t)]);

    const [from, to] = [knots[i], knots[i + k + 1]];
    const shape =
      from === to
        ? 'is zero everywhere, because all its knots are equal'
        : `is ${SHAPES[k]}, from ${say(from)} to ${say(to)}`;
    const empty = isEmpty && from < to ? ' One parent has no width, so its term counts as 0.' : '';
    return {
      body: split(stage(before, after), [
        row(ui.stepper('degree', 3, `Degree ${k}`)),
        row(readout(terms.length > 0 ? terms : `${name(i, k)} = `, value(built.at(t)))),
        slider('$t$', t, (moved) => set({ t: clamp(moved, -1000, 1000) }), { min: x[0], max: x[1] }),
        state.editable && [
          slider('$i$', i, (index) => set({ index }), { min: 0, max: last, step: 1 }),
          knotRail(state.knots, x, (moved) => set({ knots: moved })),
        ],
        note(`${name(i, k)} ${shape}.${empty}`, { lines: state.editable ? 3 : 2 }),
      ]),
      description: `Basis function ${i} of degree ${k} ${shape}. At t = ${say(t)} it is ${say(built.at(t), 3)}.`,
    };
  },
});
