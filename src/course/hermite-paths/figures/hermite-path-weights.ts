import { hermite, unitVectors } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  panels,
  plane,
  readout,
  row,
  say,
  split,
  stage,
  symbol,
  table,
  value,
  type Graph,
} from 'splinebook/kit';
import { asHermitePath } from '../../_shared/splines.ts';
import { checkPath, pathFields, pathHandles, pathPlaces, sayPath, WAVE } from './_path-data.ts';

export default defineFigure({
  title: 'The weights along a whole path',
  fields: {
    ...pathFields(WAVE),
    t: field.number(
      1.25,
      { min: 0, max: 7, step: 0.01 },
      'The parameter of the marked point. Point i is at t = i.',
    ),
  },
  check: (state) => checkPath(state),
  spline: asHermitePath,
  draw({ state, start, set, ui }) {
    const { points } = state;
    const curve = hermite(points, state.tangents);
    const range = { min: 0, max: curve.segmentCount };
    const t = Math.min(state.t, range.max);
    const { index, u } = curve.locate(t);

    // With datum i set to 1 and all others to 0, the path is the weight of datum i.
    const units = unitVectors(points.length);
    const zeros = points.map(() => points.map(() => 0));
    const weights = { p: hermite(units, zeros), m: hermite(zeros, units) };

    const picture = plane({ around: pathPlaces(start), margin: 0.1, aspect: 2.05 });
    picture.curve(curve, { from: index, to: index + 1, color: 'accent', width: 'wide' });
    picture.curve(curve);
    picture.dot(curve.at(t), { radius: 5 });
    pathHandles(picture, state, set);

    const weightGraph = (letter: 'p' | 'm'): Graph => {
      const isPoint = letter === 'p';
      const plot = graph({
        title: `The weights of the ${isPoint ? 'points' : 'tangents'}`,
        x: curve.domain,
        y: isPoint ? [-0.08, 1.45] : [-0.38, 0.38],
        xTicks: [...curve.breaks],
        yTicks: isPoint ? [0, 1] : [-0.2, 0, 0.2],
        height: 96,
      });
      plot.band(index, index + 1, { color: 'accent' });
      plot.cursor(t);
      points.forEach((_, i) => {
        const [first, last] = [Math.max(0, i - 1), Math.min(range.max, i + 1)];
        const weight = (time: number): number => weights[letter].at(time)[i];
        plot.trace(weight, { link: i }, [first, last], 32);
        // Each label stands by its weight's peak, or just inside the plot at the two ends.
        const inward = i === range.max ? -1 : 1;
        const at = i + inward * (isPoint ? (i % range.max === 0 ? 0.14 : 0) : 1 / 3);
        plot.label([at, weight(at)], symbol(letter, i), {
          link: i,
          side: weight(at) < 0 ? 'below' : 'above',
        });
      });
      for (const i of [index, index + 1]) plot.dot([t, weights[letter].at(t)[i]], { link: i });
      return plot;
    };

    const inUse = (['p', 'm'] as const).flatMap((letter) => [index, index + 1].map((i) => ({ letter, i })));
    const shares = table([inUse.map(({ letter, i }) => weights[letter].at(t)[i])], {
      name: 'The four weights in use',
      heads: inUse.map(({ letter, i }) => symbol(letter, i)),
      column: (j) => ({ link: inUse[j].i }),
      digits: 3,
    });
    return {
      body: [
        stage(panels([weightGraph('p'), weightGraph('m')])),
        row(ui.play('t', 2.5 * range.max, range), ui.slider('t', '$t$', range)),
        split(
          picture,
          [row(readout('Segment $i$ = ', value(index, 0)), readout('$u$ = ', value(u))), shares],
          0.54,
        ),
      ],
      description: `A Hermite path ${sayPath(state)}. The marked point is in segment ${index}, at u = ${say(u)}.`,
    };
  },
});
