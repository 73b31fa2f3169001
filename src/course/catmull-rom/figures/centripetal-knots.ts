import {
  add,
  bezier,
  bounds,
  catmullRom,
  distance,
  dot,
  lerp,
  subtract,
  type Curve,
} from 'splinebook/engine';
import {
  button,
  defineFigure,
  field,
  h,
  panels,
  plane,
  readout,
  row,
  say,
  stage,
  symbol,
  tuple,
  verdict,
} from 'splinebook/kit';

const PEAK = [
  [0, 0],
  [12, 9],
  [13, 9],
  [25, 0],
];
const SPACINGS = { Uniform: 0, Centripetal: 0.5, Chordal: 1 };
/** Low enough for both plots to stay in view on a phone. */
const ASPECT = 2.95;

/** Whether the middle segment ever moves against its chord. The steps of its control polygon give Q′. */
function doublesBack(curve: Curve): boolean {
  const controls = curve.controlPoints(1);
  const chord = subtract(controls[3], controls[0]);
  const progress = controls.slice(1).map((point, i) => [dot(subtract(point, controls[i]), chord)]);
  return bounds(bezier(progress)).min[0] < -1e-9 * dot(chord, chord);
}

export default defineFigure({
  title: 'A short chord between two long ones',
  fields: {
    points: field.points(PEAK, {}, 'Four points. The close-up shows the middle two.'),
    alpha: field.number(
      0,
      { min: 0, max: 1, step: 0.05 },
      'Knots are spaced by the chord length to this power.',
    ),
  },
  spline: ({ points, alpha }) => ({ family: 'catmull-rom', points, alpha }),
  draw({ state: { points, alpha }, start, set, ui }) {
    const curve = catmullRom(points, { alpha });
    const middle = lerp(start.points[1], start.points[2], 0.5);
    const gap = distance(start.points[1], start.points[2]) || 1;
    const whole = plane({
      around: start.points,
      margin: 0.06,
      aspect: ASPECT,
      grid: 'none',
      title: 'The whole path',
    });
    const nearby = [add(middle, [0, -0.8 * gap]), add(middle, [0, 1.3 * gap])];
    const closeUp = plane({ around: nearby, margin: 0.05, aspect: ASPECT, title: 'Close-up of the box' });

    const { x, y } = closeUp.view;
    whole.polygon(
      [
        [x[0], y[0]],
        [x[1], y[0]],
        [x[1], y[1]],
        [x[0], y[1]],
      ],
      { color: 'accent' },
    );
    for (const picture of [whole, closeUp]) {
      picture.cage(points);
      picture.curve(curve, picture === whole ? { width: undefined } : {});
    }
    points.forEach((at, i) => {
      const isInner = i === 1 || i === 2;
      if (isInner) whole.dot(at, { link: i, radius: 3 });
      (isInner ? closeUp : whole).handle({
        id: `P${i}`,
        label: symbol('p', i),
        link: i,
        at,
        move: (to) => set({ points: points.with(i, to) }),
      });
    });

    const intervals = [0, 1, 2].map((i) => curve.breaks[i + 1] - curve.breaks[i]);
    const presets = Object.entries(SPACINGS).map(([name, power]) =>
      button(name, () => set({ alpha: power }), { pressed: alpha === power }),
    );
    const isEmpty = distance(points[1], points[2]) < 1e-9;
    const isBad = isEmpty || doublesBack(curve);
    const [headline, reason] = isEmpty
      ? ['No chord', 'The middle points coincide, so the segment between them can only return to its start.']
      : isBad
        ? ['Doubles back', 'Part of the middle segment runs backwards along its chord.']
        : ['Keeps going', 'The middle segment never runs backwards along its chord.'];
    return {
      body: [
        stage(panels([whole, closeUp])),
        row(
          h('div', { class: 'segmented', role: 'group', 'aria-label': 'Knot spacing' }, presets),
          ui.slider('alpha', '$α$'),
        ),
        row(readout('$(h_0, h_1, h_2)$ = ', tuple(intervals))),
        verdict(headline, reason, { tone: isBad ? 'bad' : 'good' }),
      ],
      description: `With α = ${alpha}, the segments take times ${intervals.map((time) => say(time)).join(', ')}. ${reason}`,
    };
  },
});
