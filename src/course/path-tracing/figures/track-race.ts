import { range } from 'd3-array';
import { arcLength, norm, parameterAtLength } from 'splinebook/engine';
import { defineFigure, field, graph, legend, note, plane, row, say, split, table } from 'splinebook/kit';
import { asTrack } from '../../_shared/splines.ts';
import { track, TRACK_POINTS, wholeTrack } from './_track.ts';

const MARKS_PER_SEGMENT = 6;
const BY_PARAMETER = { color: 1, group: 'a' };
const BY_DISTANCE = { color: 0, group: 'b' };

export default defineFigure({
  title: 'Two cars on one track',
  fields: {
    points: TRACK_POINTS,
    lap: field.number(0.2, { min: 0, max: 1, step: 0.005 }, 'The share of the lap time that has passed.'),
    marks: field.choice(
      'parameter',
      { parameter: 'Marks of A', distance: 'Marks of B' },
      'Marks equal steps of the parameter, or of distance.',
    ),
    timed: field.toggle(true, 'Shows the marks, and the plot of speed.'),
    rival: field.toggle(true, 'Shows car B, with the numbers of both cars.'),
  },
  spline: asTrack,
  draw({ state, start, set, ui }) {
    const { timed, rival } = state;
    const curve = track(state.points);
    const [lapTime, length] = [curve.segmentCount, arcLength(curve)];
    const time = state.lap * lapTime;
    const steady = parameterAtLength(curve, state.lap * length);
    const speed = (t: number): number => norm(curve.derivative(t));
    const [covered, mean] = [arcLength(curve, 0, time), length / lapTime];

    const picture = plane({ around: wholeTrack(start.points), margin: 0.09, aspect: 1.45, grid: 'none' });
    picture.curve(curve, { color: 'faint', width: 'wide' });
    picture.curve(curve, { color: 'muted', width: 'thin' });
    for (const share of timed ? range(0, 1 - 1e-9, 1 / (MARKS_PER_SEGMENT * lapTime)) : []) {
      if (rival && state.marks === 'distance')
        picture.dot(curve.at(parameterAtLength(curve, share * length)), { ...BY_DISTANCE, radius: 2.5 });
      else picture.dot(curve.at(share * lapTime), { ...BY_PARAMETER, radius: 2.5 });
    }
    picture.pointer(curve.at(time), curve.tangent(time), { ...BY_PARAMETER, label: 'A' });
    if (rival) picture.pointer(curve.at(steady), curve.tangent(steady), { ...BY_DISTANCE, label: 'B' });
    picture.points(state.points, (points) => set({ points }), { labelled: false, color: 'muted' });

    const fastest = Math.max(1, ...range(0, lapTime, 0.125).map(speed));
    const speeds = graph({
      title: 'Speed against time',
      x: [0, lapTime],
      y: [0, 4 * Math.ceil(fastest / 3.8)],
      height: 110,
    });
    speeds.trace(speed, BY_PARAMETER, curve.breaks);
    if (rival) speeds.trace(() => mean, { ...BY_DISTANCE, dashed: true });
    speeds.cursor(time);
    speeds.dot([time, speed(time)], BY_PARAMETER);
    if (rival) speeds.dot([time, mean], { ...BY_DISTANCE, hollow: true });

    const lead = covered - state.lap * length;
    const standing =
      Math.abs(lead) < 0.005
        ? 'The cars are level.'
        : `${lead > 0 ? 'A' : 'B'} leads by ${say(Math.abs(lead))}.`;
    const numbers = table(
      [
        ['A', time, covered, speed(time)],
        ['B', steady, state.lap * length, mean],
      ],
      { name: 'The cars', heads: ['Car', '$t$', 'Distance', 'Speed'], digits: 2 },
    );
    return {
      body: split(
        [
          picture,
          row(ui.play('lap', 1.3 * lapTime), ui.slider('lap', 'Seconds', { shown: time.toFixed(2) })),
        ],
        [
          row(ui.toggle('timed', 'Marks and speed'), ui.toggle('rival', 'Car B')),
          timed && rival && row(ui.choice('marks', 'Marks')),
          timed && speeds,
          timed &&
            rival &&
            legend(
              ['A: steps in $t$', BY_PARAMETER],
              ['B: steps in distance', { ...BY_DISTANCE, dashed: true }],
            ),
          rival && [numbers, note(standing, { lines: 1 })],
        ],
        0.58,
      ),
      description: `On a track of length ${say(length)}, car A has speed ${say(speed(time))}${rival ? ` and car B ${say(mean)}. ${standing}` : '.'}`,
    };
  },
});
