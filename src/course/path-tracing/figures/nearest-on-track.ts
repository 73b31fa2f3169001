import { add, distance, dot, nearest, subtract } from 'splinebook/engine';
import { button, defineFigure, field, graph, plane, row, say, sayPoint, split, table } from 'splinebook/kit';
import { asTrack } from '../../_shared/splines.ts';
import { track, TRACK_POINTS, wholeTrack } from './_track.ts';

export default defineFigure({
  title: 'The nearest point of a curve',
  fields: {
    points: TRACK_POINTS,
    point: field.point([4, 1.4], 'The point P to measure from.'),
    t: field.number(1.3, { min: 0, max: 10, step: 0.01 }, 'The parameter of the probe.'),
    probing: field.toggle(true, 'Shows the probe, with its numbers.'),
  },
  spline: asTrack,
  draw({ state, start, set, ui }) {
    const { point, probing } = state;
    const curve = track(state.points);
    const last = curve.segmentCount;
    const probe = Math.min(state.t, last);
    const foot = nearest(curve, point);
    const gap = (t: number): number => distance(curve.at(t), point);
    const slope = (t: number): number => dot(subtract(curve.at(t), point), curve.derivative(t));

    const picture = plane({ around: [...wholeTrack(start.points), start.point], margin: 0.09, grid: 'none' });
    picture.curve(curve);
    picture.circle(point, foot.distance, { color: 'accent', width: 'thin' });
    picture.line(point, foot.point, { color: 'accent', width: 'thick' });
    if (probing) {
      const at = curve.at(probe);
      picture.line(point, at, { color: 'muted', dashed: true });
      picture.arrow(at, add(at, curve.tangent(probe)), { color: 2, label: '$e$' });
      picture.dot(at, { hollow: true, radius: 5, label: '$Q(t)$' });
    }
    picture.dot(foot.point, { color: 'accent', radius: 5, label: '$F$' });
    picture.handle({ id: 'P', label: '$P$', link: 1, at: point, move: (at) => set({ point: at }) });

    const plot = graph({
      title: 'Distance from $P$ to $Q(t)$',
      x: [0, last],
      y: [0, picture.view.width],
      height: 130,
    });
    plot.trace(gap, {}, curve.breaks);
    if (probing) {
      plot.cursor(probe);
      plot.dot([probe, gap(probe)], { hollow: true, radius: 5 });
    }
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
          probing &&
            row(
              ui.slider('t', 'Probe $t$', { max: last }),
              button('Go to F', () => set({ t: foot.t })),
            ),
        ],
        [plot, probing && numbers],
      ),
      description: `The nearest point to ${sayPoint(point)} is ${sayPoint(foot.point)}, at distance ${say(foot.distance)}.${probing ? ` The probe is at distance ${say(gap(probe))}.` : ''}`,
    };
  },
});
