import { distance, dot, nearest, subtract } from '../../engine/index.ts';
import {
  button,
  defineFigure,
  field,
  graph,
  plane,
  row,
  say,
  sayPoint,
  split,
  table,
} from '../../kit/index.ts';
import { asTrack } from '../_splines.ts';
import { track, TRACK_POINTS, wholeTrack } from './_track.ts';

export default defineFigure({
  title: 'The nearest point of a curve',
  fields: {
    points: TRACK_POINTS,
    point: field.point([4, 1.4], 'The point P to measure from.'),
    t: field.number(1.3, { min: 0, max: 10, step: 0.01 }, 'The parameter of the probe.'),
  },
  spline: asTrack,
  draw({ state, start, set, ui }) {
    const { point } = state;
    const curve = track(state.points);
    const last = curve.segmentCount;
    const probe = Math.min(state.t, last);
    const foot = nearest(curve, point);
    const gap = (t: number): number => distance(curve.at(t), point);
    const slope = (t: number): number => dot(subtract(curve.at(t), point), curve.derivative(t));

    const picture = plane({ around: [...wholeTrack(start.points), start.point], margin: 0.09, grid: 'none' });
    picture.curve(curve);
    picture.circle(point, foot.distance, { color: 'accent', width: 'thin' });
    picture.line(point, curve.at(probe), { color: 'muted', dashed: true });
    picture.line(point, foot.point, { color: 'accent', width: 'thick' });
    picture.dot(curve.at(probe), { hollow: true, radius: 5, label: '$Q(t)$' });
    picture.dot(foot.point, { color: 'accent', radius: 5, label: '$F$' });
    picture.handle({ id: 'P', label: '$P$', link: 1, at: point, move: (at) => set({ point: at }) });

    const plot = graph({
      title: 'Distance from $P$ to $Q(t)$',
      x: [0, last],
      y: [0, picture.view.width],
      height: 140,
    });
    plot.trace(gap, {}, curve.breaks);
    plot.cursor(probe);
    plot.dot([probe, gap(probe)], { hollow: true, radius: 5 });
    plot.dot([foot.t, foot.distance], { color: 'accent', radius: 5, label: '$F$' });

    const numbers = table(
      [
        ['$F$', foot.t, foot.distance, slope(foot.t)],
        ['Probe', probe, gap(probe), slope(probe)],
      ],
      { name: 'Two points of the track', heads: ['', '$t$', 'Distance', "$(Q − P)·Q'$"], digits: 2 },
    );
    return {
      body: split(
        [
          picture,
          row(
            ui.slider('t', 'Probe $t$', { max: last }),
            button('Go to F', () => set({ t: foot.t })),
          ),
        ],
        [plot, numbers],
      ),
      description: `The nearest point to ${sayPoint(point)} is ${sayPoint(foot.point)}, at distance ${say(foot.distance)}. The probe is at distance ${say(gap(probe))}.`,
    };
  },
});
