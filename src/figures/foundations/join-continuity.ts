import { add, continuityAt, distance, subtract, type Point } from '../../engine/index.ts';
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
  verdict,
} from '../../kit/index.ts';
import { comparison, derivativePlot } from './_join-readouts.ts';
import { joinedCurve, sidesOf } from './_join-sides.ts';
import { joinVerdict } from './_join-verdict.ts';

const SNAP = 0.5;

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
  },
  draw({ state, start, set, ui }) {
    const { positionIn, positionOut, velocityIn, velocityOut, accelerationIn, accelerationOut, bends } =
      state;
    const [before, after] = sidesOf(state);
    const curve = joinedCurve(state);
    const { headline, reason, tone } = joinVerdict(continuityAt(curve, 0));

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
    const hasGap = distance(positionIn, positionOut) > 0;
    if (hasGap) picture.dot(positionIn, { link: 0, label: '$p_-$' });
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
    const tip = (key: keyof typeof state, id: string, link: number, from: Point, vector: Point): void =>
      picture.vector({
        id,
        label: `$${id[0].toLowerCase()}_${id[1]}$`,
        link,
        from,
        vector,
        snap: SNAP,
        shape: id[0] === 'A' ? 'square' : 'diamond',
        move: (to) => set({ [key]: snapped(to) }),
      });
    if (bends) {
      tip('accelerationIn', 'A-', 0, positionIn, accelerationIn);
      tip('accelerationOut', 'A+', 1, positionOut, accelerationOut);
    }
    // The arriving velocity is held by its tail, so that equal velocities keep separate handles.
    const tail = subtract(positionIn, velocityIn);
    picture.arrow(tail, positionIn, { link: 0, inset: 9 });
    picture.handle({
      id: 'V-',
      label: '$v_-$',
      link: 0,
      shape: 'diamond',
      at: tail,
      reports: velocityIn,
      snap: SNAP,
      move: (to) => set({ velocityIn: snapped(subtract(positionIn, to)) }),
    });
    tip('velocityOut', 'V+', 1, positionOut, velocityOut);

    const plots = [derivativePlot(curve, 1, "Velocity $Q'$")];
    if (bends) plots.push(derivativePlot(curve, 2, "Acceleration $Q''$"));
    return {
      body: split(
        [picture, verdict(headline, reason, { tone, lines: 3 })],
        [
          comparison(curve, [before, after], bends),
          panels(plots, { narrow: plots.length }),
          row(legend(['$x$', {}], ['$y$', { dashed: true }]), ui.toggle('bends', 'Accelerations')),
        ],
      ),
      description: `${spokenContent(`The join is ${headline}. ${reason}`)} The velocity is ${sayPoint(velocityIn)} before it and ${sayPoint(velocityOut)} after it.`,
    };
  },
});
