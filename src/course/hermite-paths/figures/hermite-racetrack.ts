import { distance, hermite, norm, samplePoints, type Curve } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  note,
  plane,
  rangeOf,
  row,
  split,
  stage,
  steadyRange,
} from 'splinebook/kit';
import {
  checkPath,
  pathFields,
  pathHandles,
  pathPlaces,
  sayPath,
  speeds,
  type PathData,
} from './_path-data.ts';

const TRACK: PathData = {
  points: [
    [3.5, 0],
    [9.5, 1.5],
    [8.5, 6.5],
    [5.25, 4],
    [2, 6.5],
    [-0.5, 3],
  ],
  tangents: [
    [6, 0],
    [3, 5],
    [-5, 0],
    [-4, 0],
    [-4, 0],
    [0, -5],
  ],
};

/** The first point and tangent, used again at the end, close the loop. */
const loop = ({ points, tangents }: PathData): Curve =>
  hermite([...points, points[0]], [...tangents, tangents[0]]);

export default defineFigure({
  title: 'A racetrack of Hermite segments',
  fields: {
    ...pathFields(TRACK),
    t: field.number(1.5, { min: 0, max: 8, step: 0.01 }, 'The time of the car. Each segment takes one unit.'),
    speed: field.toggle(true, 'Shows the graph of the speed.'),
  },
  check: (state) => checkPath(state),
  spline: ({ points, tangents }) => ({ family: 'hermite', points, tangents, closed: true }),
  draw({ state, start, set, ui }) {
    const [track, original] = [loop(state), loop(start)];
    const end = track.segmentCount;
    const t = Math.min(state.t, end);
    const hasChanged = (i: number): boolean =>
      i >= original.segmentCount ||
      track.controlPoints(i).some((point, j) => distance(point, original.controlPoints(i)[j]) > 1e-9);
    const changed = state.points.map((_, i) => i).filter(hasChanged);

    const around = [...pathPlaces(start), ...samplePoints(original, 49)];
    const picture = plane({ around, margin: 0.1, aspect: state.speed ? 1.85 : 1.45 });
    const top = steadyRange(speeds(track), Math.max(1, 1.4 * rangeOf(speeds(original))[1]))[1];
    const plot = graph({
      x: [0, end],
      y: [0, top],
      xTicks: [...track.breaks],
      height: 68,
    });
    for (const i of changed) {
      picture.curve(track, { from: i, to: i + 1, color: 'accent', width: 'wide' });
      plot.band(i, i + 1, { color: 'accent' });
    }
    if (changed.length > 0) picture.curve(original, { color: 'muted', width: 'thin', dashed: true });
    picture.curve(track);
    picture.pointer(track.at(t), track.tangent(t));
    pathHandles(picture, state, set);

    plot.label([0, 0.1 * top], 'speed', { color: 'muted', side: 'right' });
    plot.cursor(t);
    plot.trace((time, side) => norm(track.derivative(time, 1, side)), {}, track.breaks);
    track.breaks.forEach((knot, i) => plot.dot([knot, norm(track.derivative(knot))], { link: i % end }));

    const report =
      changed.length === 0
        ? `The track has ${end} segments. Drag a handle to see which of them change.`
        : `Segments changed: ${changed.length} of ${end}. The old track is dashed.`;
    const range = { min: 0, max: end };
    return {
      body: [
        state.speed ? stage(split(picture, plot, 0.6)) : picture,
        row(ui.play('t', 1.2 * end, range), ui.slider('t', '$t$', range)),
        note(report),
      ],
      description: `A closed path ${sayPath(state)}. ${report}`,
    };
  },
});
