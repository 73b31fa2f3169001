import { range } from 'd3-array';
import {
  add,
  angleAbout,
  bspline,
  distance,
  frames,
  scale,
  subtract,
  turnAbout,
  weightedSum,
  type Frame,
  type Point,
} from 'splinebook/engine';
import { defineFigure, field, readout, remembering, row, space, viewFields } from 'splinebook/kit';
import { handles } from './_handles.ts';
import { COUNT, swept, type Shape } from './_ribbon.ts';
import { COLOURS, degrees, withNormal } from './_rules.ts';

const LOOP = [
  [-3.5, 0.5, -2.5],
  [0, -3.5, -2.5],
  [3.5, -3, -1],
  [5, 1, -0.5],
  [2.5, 4, 0],
  [-1.5, 0.5, 4.5],
  [-4.5, -0.5, 2.5],
];
/** This control point has no handle, which would cover the gap. */
const AT_GAP = 1;
const PROFILES = { square: 'Square', round: 'Round' };
type Profile = keyof typeof PROFILES;
const RADIUS = 0.6;

/** Points of a circle in the plane of u and w, at these eighths of a turn from u. */
const rim = (eighths: number[]): Point[] =>
  eighths.map((k) => [RADIUS * Math.cos((k * Math.PI) / 4), RADIUS * Math.sin((k * Math.PI) / 4)]);

/** The top of each profile, and the rest. A repeated point makes a crease. */
const OUTLINES: Record<Profile, Point[][]> = {
  square: [rim([-1, 1]), rim([1, 3, 3, 5, 5, 7])],
  round: [rim([-1, 0, 1]), rim(range(1, 8))],
};

interface Lap {
  path: Frame[];
  /** φ: the angle about the tangent from the up vector that comes home to the one that set out. */
  gap: number;
}

/** Each frame is turned by share·φ·s/L. */
function lap(points: readonly Point[], share: number): Lap {
  const carried = frames(bspline(points, { closed: true }), COUNT, {
    normal: [0, 0, 1],
    shareTwist: false,
  });
  const gap = angleAbout(carried[0].tangent, carried[COUNT - 1].normal, carried[0].normal);
  let length = 0;
  const distances = carried.map(({ point }, i) => (length += i && distance(point, carried[i - 1].point)));
  const path = carried.map((frame, i) =>
    withNormal(frame, turnAbout(frame.tangent, frame.normal, (share * gap * distances[i]) / (length || 1))),
  );
  return { path, gap };
}

const remembered = remembering<Lap & { tube: Shape[] }>(4);

export default defineFigure({
  title: 'A tube swept round a loop',
  fields: {
    points: field.points(LOOP, { min: 4, max: 10 }, 'The control points of a closed B-spline.'),
    laid: field.number(1, { min: 0.05, max: 1, step: 0.01 }, 'The share of the lap that has its tube.'),
    share: field.number(0, { min: 0, max: 1, step: 0.05 }, 'How much of the gap is shared out.'),
    profile: field.choice<Profile>('square', PROFILES, 'The shape that is swept.'),
    ...viewFields(0, 40),
  },
  unrecorded: ['turn', 'tilt'],
  draw({ state, start, set, ui }) {
    const { points, laid, share, profile } = state;
    const last = Math.round(laid * (COUNT - 1));
    const { path, gap, tube } = remembered(JSON.stringify([points, last, share, profile]), () => {
      const made = lap(points, share);
      const part = made.path.slice(0, last + 1);
      const paints = ['gold', 'blue'] as const;
      return { ...made, tube: OUTLINES[profile].map((side, i) => swept(part, side, { paint: paints[i] })) };
    });
    const isHome = last === COUNT - 1;
    const left = degrees((1 - share) * gap);

    // With each point's opposite, the view centres on the middle of the loop.
    const shares = start.points.map(() => 2 / start.points.length);
    const opposites = start.points.map((point) => subtract(weightedSum(start.points, shares), point));
    const view = space({ state, set, around: [...start.points, ...opposites], zoom: 0.93, aspect: 1.25 });
    view.polyline([...points, points[0]], { color: 'muted', width: 'thin', dashed: true });
    view.polyline(
      path.slice(last).map(({ point }) => point),
      { color: 'muted' },
    );
    for (const shape of tube) view.solid(...shape);
    for (const [{ point, normal }, label] of [
      [path[0], 'start'],
      [path[last], isHome && Math.abs((1 - share) * gap) < 0.02 ? undefined : 'end'],
    ] as const) {
      view.arrow(add(point, scale(normal, 0.4)), add(point, scale(normal, 2.1)), { color: COLOURS.u, label });
    }
    handles(view, points, (moved) => set({ points: moved }), AT_GAP);
    return {
      body: [
        view,
        row(ui.slider('laid', 'Laid'), ui.slider('share', 'Shared')),
        row(ui.choice('profile', 'Profile'), readout('Gap: ', isHome ? left : '?')),
      ],
      description: isHome
        ? `The gap between the two ends of the tube is ${left}.`
        : `The tube is laid along ${Math.round(100 * laid)}% of the loop.`,
    };
  },
});
