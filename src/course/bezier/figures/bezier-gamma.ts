import {
  blendingFunctions,
  bounds,
  cubicSegment,
  gammaBasis,
  samplePoints,
  stretchesOutsideHull,
} from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  graph,
  panels,
  plane,
  readout,
  row,
  say,
  stage,
  symbol,
  value,
  verdict,
} from 'splinebook/kit';
import { bezierPoints } from './_bezier-arch.ts';

const GAMMA = { min: -2, max: 6, step: 0.1 };
const NOISE = 1e-12;
const LABEL_PLACES = [0.04, 0.33, 0.67, 0.96];

function reason(gamma: number, hasNegative: boolean, escapes: boolean): string {
  if (!hasNegative) {
    return gamma === 0
      ? 'The inner points have no weight, so the curve is straight.'
      : 'No weight is negative, so it has to be, wherever the points are.';
  }
  const culprits = gamma < 0 ? '$W_1$ and $W_2$ are negative' : '$W_0$ and $W_3$ dip below zero';
  return `${culprits}, ${escapes ? 'and the curve leaves the hull' : 'so other points would let it out'}.`;
}

export default defineFigure({
  title: 'What if the factor were not 3?',
  fields: {
    points: bezierPoints(),
    gamma: field.number(5, GAMMA, 'The factor from an outer leg of the polygon to its tangent.'),
  },
  draw({ state: { points, gamma }, start, set, ui }) {
    const basis = gammaBasis(gamma);
    const curve = cubicSegment(points, basis);
    const weights = blendingFunctions(basis);
    const lowest = Math.min(...bounds(weights).min);
    const outside = stretchesOutsideHull(curve, points);
    const escapes = outside.length > 0;

    const reach = [GAMMA.min, GAMMA.max].flatMap((extreme) =>
      samplePoints(cubicSegment(start.points, gammaBasis(extreme)), 17),
    );
    const picture = plane({ around: [...start.points, ...reach], margin: 0.04, aspect: 2.1 });
    picture.hull(points);
    picture.curve(curve);
    for (const [from, to] of outside) picture.curve(curve, { from, to, color: 'bad', width: 'wide' });
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', links: BEZIER_LINKS });

    const plot = graph({
      x: [0, 1],
      y: [-0.58, 1.25],
      xTicks: [0, 0.5, 1],
      yTicks: [0, 1],
      height: 92,
    });
    const floor = plot.view.y[0];
    plot.polygon(
      [
        [0, 0],
        [1, 0],
        [1, floor],
        [0, floor],
      ],
      { color: 'bad' },
    );
    BEZIER_LINKS.forEach((link, i) => {
      const side = gamma < 0 && (i === 1 || i === 2) ? 'below' : undefined;
      plot.coordinate(weights, i, { link, side, label: symbol('W', i), labelAt: LABEL_PLACES[i] });
    });

    const outcome = verdict(escapes ? 'Outside' : 'Inside', reason(gamma, lowest < -NOISE, escapes), {
      tone: escapes ? 'bad' : 'good',
    });
    return {
      body: [
        stage(panels([picture, plot])),
        outcome,
        row(ui.slider('gamma', '$γ$'), readout('Lowest weight: ', value(lowest, 4))),
      ],
      description:
        `With gamma ${say(gamma)}, the lowest weight is ${say(lowest, 4)}. The curve runs from b0 to b3, ` +
        `and ${escapes ? 'leaves' : 'stays in'} the hull.`,
    };
  },
});
