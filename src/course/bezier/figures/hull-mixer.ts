import { sum } from 'd3-array';
import { isInHull, weightedSum } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  checkbox,
  defineFigure,
  field,
  plane,
  readout,
  row,
  sayPoint,
  slider,
  split,
  symbol,
  tuple,
  value,
  verdict,
} from 'splinebook/kit';
import { bezierPoints } from './_bezier-arch.ts';

const ORIGIN = [0, 0];
const WEIGHT = { min: -0.5, max: 1.5, step: 0.01 };
const EQUAL = [0.25, 0.25, 0.25, 0.25];
const NOISE = 1e-9;

/** Restores a sum of 1, and leaves weight `held` alone. Larger weights take more of the change. */
function rebalance(weights: readonly number[], held?: number): number[] | undefined {
  const sizes = weights.map((weight, i) => (i === held ? 0 : Math.abs(weight) + NOISE ** 2));
  const balanced = weights.map((weight, i) => weight + (1 - sum(weights)) * (sizes[i] / sum(sizes)));
  const rounded = balanced.map((weight) => Number(weight.toFixed(12)) + 0);
  return rounded.every((weight) => weight >= WEIGHT.min && weight <= WEIGHT.max) ? rounded : undefined;
}

function reason(sumsToOne: boolean, hasNegative: boolean): string {
  if (sumsToOne) {
    return hasNegative
      ? 'The sum is 1, but a weight is negative, so there is no guarantee.'
      : 'The sum is 1 and no weight is negative, so it has to be.';
  }
  return hasNegative
    ? 'The sum is not 1 and a weight is negative, so there is no guarantee.'
    : 'No weight is negative, but the sum is not 1, so there is no guarantee.';
}

export default defineFigure({
  title: 'Can you get the mix out of the hull?',
  fields: {
    points: bezierPoints([
      [2, 1],
      [3, 4],
      [7, 5],
      [8, 1],
    ]),
    weights: field.list(EQUAL, field.number(0.25, WEIGHT, 'A weight.'), {}, 'The weight of each point.'),
    keepSum: field.toggle(true, 'Changing one weight adjusts the others, so that they sum to 1.'),
    explain: field.toggle(true, 'Whether the verdict gives its reason.'),
  },
  draw({ state: { points, weights, keepSum, explain }, start, set }) {
    const mix = weightedSum(points, weights);
    const isInside = isInHull(mix, points);
    const tone = isInside ? 'good' : 'bad';

    const picture = plane({ around: [ORIGIN, ...start.points], margin: 0.14, aspect: 1.5 });
    picture.hull(points);
    points.forEach((point, i) =>
      picture.line(mix, point, { link: BEZIER_LINKS[i], width: 'thin', dashed: weights[i] < 0 }),
    );
    picture.dot(ORIGIN, { color: 'muted', radius: 3, label: 'origin', side: 'below' });
    picture.dot(mix, { color: isInside ? 'ink' : 'bad', radius: 6, label: 'mix' });
    picture.points(points, (moved) => set({ points: moved }), { letter: 'b', links: BEZIER_LINKS });

    const sliders = weights.map((weight, i) => {
      const change = (to: number): void => {
        const changed = weights.with(i, to);
        set({ explain: true, weights: keepSum ? (rebalance(changed, i) ?? weights) : changed });
      };
      return row(slider(symbol('w', i), weight, change, { ...WEIGHT, link: BEZIER_LINKS[i] }));
    });
    const lock = checkbox('Keep the sum at 1', keepSum, (isOn) =>
      set({ keepSum: isOn, weights: isOn ? (rebalance(weights) ?? EQUAL) : weights }),
    );
    const outside = picture.view.contains(mix) ? 'Outside' : 'Out of view';
    const why = explain ? reason(Math.abs(sum(weights) - 1) < NOISE, Math.min(...weights) < -NOISE) : '';
    return {
      body: split(
        [picture, verdict(isInside ? 'Inside' : outside, why, { tone })],
        [sliders, row(lock), row(readout('sum = ', value(sum(weights))), readout('mix = ', tuple(mix)))],
      ),
      description:
        `The weights ${sayPoint(weights)} mix the points to ${sayPoint(mix)}, ` +
        `which is ${isInside ? 'inside' : 'outside'} the hull. ${why}`,
    };
  },
});
