import { continuityAt, norm, samplePoints, type Curve } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  graph,
  plane,
  row,
  say,
  split,
  stage,
  steadyRange,
  symbol,
  table,
  verdict,
  type Part,
} from 'splinebook/kit';
import {
  checkPath,
  pathFields,
  pathHandles,
  pathPlaces,
  sayPath,
  speeds,
  timedPath,
  WAVE,
} from './_path-data.ts';

const LATEST = 100;

function grade(curve: Curve, scaled: boolean): Part {
  const joins = [...curve.breaks].slice(1, -1).map((knot) => continuityAt(curve, knot));
  const headline = joins.every(({ geometric }) => geometric >= 1) ? '$G^1$, not $C^1$' : 'Not $C^1$';
  if (joins.some(({ parametric }) => parametric < 1))
    return verdict(headline, 'The intervals differ, so the speed jumps.', { tone: 'bad' });
  const reason = joins.some(({ stationary }) => stationary)
    ? 'The point stops at a join, so the shape may have a corner.'
    : scaled
      ? 'The velocity at each point is its tangent, whatever the knots.'
      : 'The velocities agree at every join.';
  return verdict('$C^1$', reason, { tone: 'good' });
}

export default defineFigure({
  title: 'Uneven knots, with and without scaling',
  fields: {
    ...pathFields(WAVE, 3),
    knots: field.numbers([0, 1, 3, 4], { min: 3, max: 8 }, 'The time at each point, rising from 0.'),
    scaled: field.toggle(false, 'Multiplies each segment’s tangents by the length of its interval.'),
    t: field.number(0.5, { min: 0, max: 2 * LATEST, step: 0.01 }, 'The time of the moving point.'),
    reach: field.number(0, { min: 0, max: LATEST }, 'The graph runs at least to this time.'),
    numbers: field.toggle(true, 'Shows the table of the speeds at the joins.'),
    offersScaling: field.toggle(true, 'Shows the switch that scales the tangents.'),
  },
  check(state) {
    const { knots, points } = state;
    if (knots.length !== points.length) return `knots must hold one for each of the ${points.length} points.`;
    if (knots.some((knot, i) => (i === 0 ? knot !== 0 : knot < knots[i - 1] + 0.001) || knot > LATEST))
      return `knots must start at 0, rise by 0.001 or more each time, and end by ${LATEST}.`;
    return checkPath(state);
  },
  spline: ({ points, tangents, knots, scaled }) =>
    scaled ? { family: 'hermite', points, tangents, knots } : undefined,
  draw({ state, start, set, ui }) {
    const { knots, scaled } = state;
    const curve = timedPath(state, knots, scaled);
    const clock = { min: 0, max: curve.domain[1] };
    const t = Math.min(state.t, clock.max);
    const speed = (time: number, side?: 'left' | 'right'): number => norm(curve.derivative(time, 1, side));
    const atStart = timedPath(start, start.knots, start.scaled);
    const end = Math.min(LATEST, Math.max(start.reach, 1.25 * atStart.domain[1]));

    const picture = plane({ around: pathPlaces(start), margin: 0.1, aspect: 2.32 });
    if (scaled)
      picture.curve(timedPath(state, knots, false), { color: 'muted', width: 'thin', dashed: true });
    picture.curve(curve, { color: 'muted', width: undefined });
    const beats = clamp(Math.round((40 * clock.max) / end), 1, 200);
    for (const point of samplePoints(curve, beats + 1)) picture.dot(point, { radius: 3 });
    picture.pointer(curve.at(t), curve.tangent(t), { color: 'accent' });
    pathHandles(picture, state, set);

    const top = 1.3 * steadyRange(speeds(curve), Math.max(1, 1.1 * Math.max(...speeds(atStart))))[1];
    const plot = graph({
      title: 'Speed, and the knots to drag',
      x: [0, 1.04 * end],
      y: [0, top],
      height: 90,
    });
    plot.trace(speed, {}, knots);
    plot.dot([t, speed(t)], { color: 'accent' });
    knots.forEach((knot, i) => {
      plot.cursor(knot, { link: i, width: 'thin' });
      if (i === 0) return;
      const gap = Math.max(end / 10, 0.002);
      const [earliest, latest] = [knots[i - 1] + gap, i + 1 < knots.length ? knots[i + 1] - gap : end];
      plot.handle({
        id: `T${i}`,
        label: symbol('t', i),
        side: 'left',
        link: i,
        at: [knot, 0.88 * top],
        axis: 'x',
        shape: 'square',
        snap: 0.25,
        move: ([to]) =>
          set({ knots: knots.with(i, earliest <= latest ? clamp(to, earliest, latest) : knot) }),
      });
    });

    const joins = knots.slice(1, -1).map((knot) => [speed(knot, 'left'), speed(knot)]);
    const atJoins = table(
      joins.map((sides, i) => [symbol('p', i + 1), ...sides]),
      {
        name: 'The speed at each join',
        heads: ['Speed at', 'Arriving', 'Leaving'],
        row: (i) => ({ link: i + 1 }),
        digits: 2,
      },
    );
    return {
      body: [
        stage(split(picture, plot, 0.54)),
        split(
          [
            row(ui.play('t', 6 * (clock.max / end), clock), ui.slider('t', '$t$', clock)),
            state.offersScaling && row(ui.toggle('scaled', 'Scale tangents by $h_i$')),
          ],
          [grade(curve, scaled), state.numbers && atJoins],
          0.54,
        ),
      ],
      description:
        `A Hermite path ${sayPath(state)}, ${scaled ? 'scaled' : 'not scaled'} for the knots ${knots.map((knot) => say(knot)).join(', ')}. ` +
        `At the joins the speed goes ${joins.map(([before, after]) => `from ${say(before)} to ${say(after)}`).join(', and ')}.`,
    };
  },
});
