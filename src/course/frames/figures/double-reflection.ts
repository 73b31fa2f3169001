import {
  across,
  add,
  cross,
  distance,
  hermite,
  lerp,
  norm,
  reflect,
  scale,
  subtract,
  unit,
  weightedSum,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  readout,
  row,
  sayPoint,
  space,
  tuple,
  viewFields,
  type Space,
} from 'splinebook/kit';
import { axis } from './_ribbon.ts';
import { COLOURS } from './_rules.ts';

const [FROM, HEADING, UP] = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 0, 1],
];
/** The length at which unit vectors are drawn. */
const LENGTH = 1.6;
const NOTES = [
  'We know both tangents, and the up vector at the first point.',
  'The first mirror stands halfway along the chord, square to it.',
  'The second mirror stands halfway between $e^*$ and $e_1$.',
];
const UP_MARKS = ['_0', '^*', '_1'];

/** A square pane about `centre`, at right angles to `facing`. A zero vector gives no mirror. */
function mirror(view: Space, centre: Point, facing: Point): void {
  if (norm(facing) < 1e-9) return;
  const upward = across(UP, unit(facing)) ?? HEADING;
  const sides = [centre, upward, cross(unit(facing), upward)];
  const corners = [
    [1, 1],
    [1, -1],
    [-1, -1],
    [-1, 1],
  ].map((signs) => weightedSum(sides, [1, ...scale(signs, LENGTH)]));
  view.polygon(corners, { color: 'accent' });
  view.polyline([...corners, corners[0]], { color: 'accent', width: 'thin' });
}

export default defineFigure({
  title: 'One step of double reflection',
  fields: {
    to: field.point([4, 2, 2], 'The second point. The first is the origin.'),
    heading: field.point([0, 1, 0], 'The direction of the curve at the second point.'),
    step: field.integer(0, { min: 0, max: 2 }, 'How many mirrors have been used.'),
    ...viewFields(40, 25),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, start, set, ui }) {
    const { to } = state;
    const step = Math.round(state.step);
    const tangent = norm(state.heading) > 0 ? unit(state.heading) : HEADING;
    const chord = subtract(to, FROM);
    const [mirroredTangent, mirroredUp] = [reflect(HEADING, chord), reflect(UP, chord)];
    const mend = distance(tangent, mirroredTangent) > 1e-9 ? subtract(tangent, mirroredTangent) : [0, 0, 0];
    const ups = [UP, mirroredUp, reflect(mirroredUp, mend)];
    const tip = (point: Point, vector: Point): Point => add(point, scale(vector, LENGTH));

    const around = [add(FROM, [0.3, 0, 0.3]), add(start.to, [0.8, 0.8, 0.8])];
    const view = space({ state, set, around, aspect: 1.35, zoom: 0.82 });
    const rays = { color: 'muted', width: 'thin', dashed: true } as const;
    const tangents = [HEADING, tangent].map((vector) => scale(vector, norm(chord)));
    view.curve(hermite([FROM, to], tangents), { color: 'muted' });
    if (step === 1) {
      mirror(view, lerp(FROM, to, 0.5), chord);
      view.line(tip(FROM, HEADING), tip(to, mirroredTangent), rays);
      view.line(tip(FROM, UP), tip(to, mirroredUp), rays);
    }
    if (step === 2) {
      mirror(view, to, mend);
      view.line(tip(to, mirroredTangent), tip(to, tangent), rays);
      view.line(tip(to, mirroredUp), tip(to, ups[2]), rays);
      axis(view, to, scale(ups[2], LENGTH), 'u', '_1');
    }
    if (step > 0) {
      view.arrow(to, tip(to, mirroredTangent), { color: COLOURS.e, dashed: true, label: '$e^*$' });
      view.arrow(to, tip(to, mirroredUp), { color: COLOURS.u, dashed: true, label: '$u^*$' });
    }
    axis(view, FROM, scale(HEADING, LENGTH), 'e', '_0');
    axis(view, FROM, scale(UP, LENGTH), 'u', '_0');
    view.dot(FROM, { label: '$p_0$' });
    view.arrow(to, tip(to, tangent), { color: COLOURS.e, inset: 9 });
    view.handle({ id: 'P1', label: '$p_1$', color: 'ink', at: to, move: (moved) => set({ to: moved }) });
    view.handle({
      id: 'E1',
      label: '$e_1$',
      color: COLOURS.e,
      shape: 'diamond',
      at: tip(to, tangent),
      reports: tangent,
      move: (moved) => set({ heading: subtract(moved, to) }),
    });
    return {
      body: [
        view,
        row(ui.stepper('step', 2), readout(`$u${UP_MARKS[step]}$ = `, tuple(ups[step]))),
        note(NOTES[step]),
      ],
      description: `After ${['no mirror', 'one mirror', 'both mirrors'][step]}, the up vector is ${sayPoint(ups[step])}.`,
    };
  },
});
