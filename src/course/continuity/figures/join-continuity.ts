import { add, distance, norm, samplePoints, subtract, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  legend,
  panels,
  plane,
  row,
  sayPoint,
  snapTo,
  split,
  spokenContent,
  stage,
  verdict,
} from 'splinebook/kit';
import { comparison, derivativePlot, verdictAtJoin } from './_join-readouts.ts';
import { joinedCurve, sidesOf } from './_join-sides.ts';

const SNAP = 0.5;
const LABELS = { 'V-': "$Q_-'$", 'V+': "$Q_+'$", 'A-': "$Q_-''$", 'A+': "$Q_+''$" };

export default defineFigure({
  title: 'How smooth is this join?',
  fields: {
    from: field.point([-4, -2], 'Where the first segment starts, at t = −2.'),
    to: field.point([4, -1], 'Where the second segment ends, at t = 2.'),
    positionIn: field.point([0, 0], 'Where the first segment ends, at t = 0.'),
    positionOut: field.point([0, 0], 'Where the second segment starts, at t = 0.'),
    velocityIn: field.point([2, 0], 'The velocity of the first segment at the join.'),
    velocityOut: field.point([1, 2], 'The velocity of the second segment at the join.'),
    accelerationIn: field.point([0, -2], 'The acceleration of the first segment at the join.'),
    accelerationOut: field.point([1.5, -1.5], 'The acceleration of the second segment at the join.'),
    bends: field.toggle(true, 'Shows the accelerations, the curvatures and the comb.'),
    numbers: field.toggle(true, 'Shows the table, and the plots of the derivatives.'),
    handles: field.toggle(true, 'Shows the handles. Without them, nothing covers the join.'),
    ride: field.toggle(false, 'Shows a car, and dots at equal steps of time.'),
    t: field.number(-1.5, { min: -2, max: 2, step: 0.05 }, 'The time of the car. The join is at 0.'),
  },
  draw({ state, start, set, ui }) {
    const { positionIn, positionOut, velocityIn, velocityOut, accelerationIn, accelerationOut, bends } =
      state;
    const [before, after] = sidesOf(state);
    const curve = joinedCurve(state);
    const { headline, reason, tone } = verdictAtJoin(curve, bends);

    const around = [
      start.from,
      start.to,
      start.positionOut,
      ...[2, -2.5].map((y) => add(start.positionIn, [0, y])),
    ];
    const picture = plane({ around, margin: 0.06, aspect: 1.45 });
    if (bends) picture.comb(curve, { size: (picture.view.width / 7) ** 2, color: 'muted' });
    picture.curve(curve, { to: 0 });
    picture.curve(curve, { from: 0 });
    for (const end of [state.from, state.to]) picture.dot(end, { radius: 3 });
    if (state.ride) {
      for (const place of samplePoints(curve, 17)) picture.dot(place, { radius: 3 });
      picture.pointer(curve.at(state.t), curve.tangent(state.t), { color: 'accent' });
    }
    const hasGap = distance(positionIn, positionOut) > 0;
    if (hasGap) picture.dot(positionIn, { link: 0, label: '$p_-$' });
    if (state.handles)
      picture.handle({
        id: 'P+',
        name: 'p+',
        label: bends && !hasGap ? undefined : '$p_+$',
        link: 1,
        at: positionOut,
        snap: SNAP,
        move: (to) => set({ positionOut: to }),
      });

    const snapped = (vector: Point): Point => vector.map((coordinate) => snapTo(coordinate, SNAP));
    const tip = (
      key: keyof typeof state,
      id: keyof typeof LABELS,
      link: number,
      from: Point,
      vector: Point,
    ): void => {
      const style = { label: LABELS[id], link };
      const shape = id[0] === 'A' ? 'square' : 'diamond';
      if (state.handles)
        picture.vector({
          ...style,
          id,
          from,
          vector,
          shape,
          snap: SNAP,
          move: (to) => set({ [key]: snapped(to) }),
        });
      else if (norm(vector) > 0) picture.arrow(from, add(from, vector), style);
    };
    if (bends) {
      tip('accelerationIn', 'A-', 0, positionIn, accelerationIn);
      tip('accelerationOut', 'A+', 1, positionOut, accelerationOut);
    }
    // The arriving velocity is held by its tail, so that equal velocities keep separate handles.
    const tail = subtract(positionIn, velocityIn);
    picture.arrow(tail, positionIn, { link: 0, inset: state.handles ? 9 : 0 });
    if (state.handles)
      picture.handle({
        id: 'V-',
        label: LABELS['V-'],
        link: 0,
        shape: 'diamond',
        at: tail,
        reports: velocityIn,
        snap: SNAP,
        move: (to) => set({ velocityIn: snapped(subtract(positionIn, to)) }),
      });
    else if (norm(velocityIn) > 0) picture.label(tail, LABELS['V-'], { link: 0 });
    tip('velocityOut', 'V+', 1, positionOut, velocityOut);

    const plots = [derivativePlot(curve, 1, "Velocity $Q'$")];
    if (bends) plots.push(derivativePlot(curve, 2, "Acceleration $Q''$"));
    const main = [
      stage(picture, verdict(headline, reason, { tone, lines: 2 })),
      state.ride && row(ui.play('t', 4), ui.slider('t', '$t$')),
      !(start.handles && state.handles) &&
        row(ui.toggle('handles', 'Handles'), !state.numbers && ui.toggle('bends', 'Accelerations')),
    ];
    return {
      body: state.numbers
        ? split(main, [
            comparison(curve, [before, after], bends),
            panels(plots, { narrow: plots.length }),
            row(legend(['$x$', {}], ['$y$', { dashed: true }]), ui.toggle('bends', 'Accelerations')),
          ])
        : main,
      description: `${spokenContent(`The join is ${headline}. ${reason}`)} The velocity is ${sayPoint(velocityIn)} before it and ${sayPoint(velocityOut)} after it.`,
    };
  },
});
