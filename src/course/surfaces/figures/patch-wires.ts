import { range } from 'd3-array';
import { patch, stepByDifferences } from 'splinebook/engine';
import { count, defineFigure, field, legend, note, split, table } from 'splinebook/kit';
import { drawBearings, LINKS } from './_bearings.ts';
import { patchFields, patchView } from './_patch.ts';

/** Three for each of x, y and z. */
const OPERATIONS_PER_STEP = 9;

export default defineFigure({
  title: 'Drawing a patch as curves',
  fields: {
    ...patchFields,
    curves: field.integer(6, { min: 2, max: 12 }, 'How many curves run each way.'),
    steps: field.integer(4, { min: 1, max: 24 }, 'How many straight steps draw each curve.'),
  },
  draw(context) {
    const { state, ui } = context;
    const { curves, steps } = state;
    const surface = patch(state.net);
    const fixed = range(curves).map((i) => i / (curves - 1));

    const view = patchView(context);
    view.strokes(
      fixed.map((t) => stepByDifferences(surface.alongS(t), steps)),
      { link: LINKS.s },
    );
    view.strokes(
      fixed.map((s) => stepByDifferences(surface.alongT(s), steps)),
      { link: LINKS.t, width: 'thin' },
    );
    drawBearings(view, state.net);

    const total = 2 * curves * steps;
    const operations = OPERATIONS_PER_STEP * total;
    const numbers = [
      legend(['$s$ runs', { link: LINKS.s }], ['$t$ runs', { link: LINKS.t, width: 'thin' }]),
      ui.slider('curves', 'Curves $k$'),
      ui.slider('steps', 'Steps $m$'),
      table(
        [
          ['Horner’s rule', operations, operations],
          ['Differences', 0, operations],
        ],
        { name: 'The cost of the steps', heads: ['', 'Multiply', 'Add'] },
      ),
      note(`The cost of all ${total} steps, leaving out the work to set up each curve.`),
    ];
    return {
      body: split(view, numbers, 0.6),
      description:
        `A patch drawn as ${curves} curves each way, each in ${count(steps, 'straight step')}. ` +
        `Forward differences save ${operations} multiplications.`,
    };
  },
});
