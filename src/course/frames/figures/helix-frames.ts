import { range } from 'd3-array';
import {
  add,
  angleAbout,
  curvature,
  frames,
  helix,
  scale,
  torsion,
  type Frame,
  type Point,
} from 'splinebook/engine';
import {
  defineFigure,
  field,
  readout,
  remembering,
  row,
  say,
  space,
  value,
  viewFields,
  type Space,
} from 'splinebook/kit';
import { axis, COUNT, ribbon, spine } from './_ribbon.ts';
import { COLOURS, degrees, framesBy } from './_rules.ts';

const RADIUS = 3;
const HIGHEST = 4;
/** Across the screen: the helix stands on the left, and the dial on the right. */
const [HELIX_AT, DIAL_AT] = [-10, 8.5];
const DIAL_RADIUS = 6.5;

interface Ride {
  frenet: Frame[];
  least: Frame[];
  /** θ at each frame, counted on past a half turn. */
  angles: number[];
  bend: number;
  twist: number;
}

function ride(rise: number): Ride {
  const curve = helix(RADIUS, rise);
  const [frenet, least] = [framesBy('frenet', curve, COUNT), frames(curve, COUNT)];
  let sum = 0;
  const angles = least.map(({ tangent, normal }, i) => {
    const angle = angleAbout(tangent, frenet[i].normal, normal);
    return (sum = angle + 2 * Math.PI * Math.round((sum - angle) / (2 * Math.PI)));
  });
  return { frenet, least, angles, bend: curvature(curve, 0), twist: torsion(curve, 0) };
}

/** The view along e, from behind: n is up and b is to the right, so a positive θ is clockwise. */
function dial({ canvas }: Space, angle?: number): void {
  const at = (turn: number, share = 1): Point => [
    DIAL_AT + share * DIAL_RADIUS * Math.sin(turn),
    share * DIAL_RADIUS * Math.cos(turn),
  ];
  const arc = (to: number, share: number): Point[] => range(49).map((i) => at((to * i) / 48, share));
  canvas.polyline(arc(2 * Math.PI, 1), { color: 'muted', width: 'thin' });
  canvas.label(at(0, 1.5), 'Looking ahead', { color: 'muted', side: 'above' });
  canvas.arrow(at(0, 0), at(0), { color: COLOURS.n, label: '$n$', side: 'above' });
  canvas.arrow(at(0, 0), at(Math.PI / 2), { color: COLOURS.b, label: '$b$' });
  if (angle === undefined) return;
  canvas.polygon([at(0, 0), ...arc(angle, 0.5)], { color: COLOURS.u });
  canvas.arrow(at(0, 0), at(angle), { color: COLOURS.u, label: '$u$' });
  canvas.label(at(Math.PI, 1.5), `$θ$ = ${degrees(angle)}`, { side: 'below' });
}

const remembered = remembering<Ride>(4);

export default defineFigure({
  title: 'Two frames on one turn of a helix',
  fields: {
    rise: field.number(HIGHEST, { min: -HIGHEST, max: HIGHEST, step: 0.25 }, 'The rise for each radian.'),
    along: field.number(0.15, { min: 0, max: 1, step: 0.01 }, 'The share of the turn that is done.'),
    carried: field.toggle(false, 'Shows the frame of least twist, and puts the ribbon on it.'),
    ...viewFields(15, 10),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, set, ui }) {
    const { rise, along, carried } = state;
    const { frenet, least, angles, bend, twist } = remembered(String(rise), () => ride(rise));
    const index = Math.round(along * (COUNT - 1));

    const view = space({ state, set, around: [-18.5, 18.5].map((x) => [x, 0, 0]), aspect: 1.25 });
    const shift = add(scale(view.right, HELIX_AT), [0, 0, -Math.PI * rise - 1]);
    const path = (carried ? least : frenet).map((frame) => ({ ...frame, point: add(frame.point, shift) }));
    view.line(shift, add(shift, [0, 0, 2 * Math.PI * rise]), {
      color: 'muted',
      width: 'thin',
      dashed: true,
    });
    view.polyline(spine(path), { width: 'thick' });
    view.solid(...ribbon(path, 2));
    const { point } = path[index];
    axis(view, point, scale(frenet[index].normal, 5), 'n');
    axis(view, point, scale(frenet[index].binormal, 5), 'b');
    if (carried) axis(view, point, scale(least[index].normal, 5), 'u');
    view.dot(point);
    dial(view, carried ? angles[index] : undefined);
    return {
      body: [
        view,
        row(ui.play('along', 6), ui.slider('along', 'Along')),
        row(ui.slider('rise', 'Rise')),
        row(
          ui.toggle('carried', 'Least twist'),
          readout('$κ$ = ', value(bend, 3)),
          readout('$τ$ = ', value(twist, 3)),
        ),
      ],
      description: `The helix has curvature ${say(bend, 3)} and torsion ${say(twist, 3)}.${carried ? ` The frame of least twist has turned ${degrees(angles[index])} against Frenet’s.` : ''}`,
    };
  },
});
