// Changes to a drawing, as pure functions.
import {
  add,
  isClosed,
  lerp,
  nearest,
  scale,
  splineCurve,
  splineTangents,
  subtract,
  type Curve,
  type Point,
} from '../engine/index.ts';
import { LARGEST } from '../kit/fields.ts';
import { clamp, fit, snapTo, Viewport } from '../kit/view/viewport.ts';
import { MOST_POINTS, ZOOM_LIMITS, type Drawing } from './document.ts';

export type Change = Partial<Drawing>;

export const ASPECT = 1.3;

export function viewOf({ centre: [x, y], width }: Drawing): Viewport {
  return new Viewport([x - width / 2, x + width / 2], [y - width / ASPECT / 2, y + width / ASPECT / 2]);
}

export const withinLimits = (point: Point): number[] => point.map((value) => clamp(value, -LARGEST, LARGEST));

/** Quarters at the usual zoom, and a round step of about that size on screen at any other. */
export const snapStep = (drawing: Drawing): number =>
  drawing.width > 4 && drawing.width < 30 ? 0.25 : viewOf(drawing).step(0, 40);

const onGrid = (drawing: Drawing, point: Point): number[] =>
  withinLimits(
    point.map((value) => snapTo(value, drawing.snap ? snapStep(drawing) : viewOf(drawing).step(0, 600))),
  );

/** A narrower view than this would be lost in the rounding of its own coordinates. */
const allowedWidth = (width: number, centre: Point): number =>
  clamp(width, Math.max(ZOOM_LIMITS.min, 1e-8 * Math.max(...centre.map(Math.abs))), ZOOM_LIMITS.max);

export function fitted(drawing: Drawing): Change {
  const { points, family } = drawing;
  if (points.length === 0) return { centre: [4, 1.5], width: 11 };
  const tips =
    family === 'hermite' ? splineTangents(drawing).map((tangent, i) => add(points[i], tangent)) : [];
  const view = fit([...points, ...tips], ASPECT, 0.16);
  const centre = withinLimits(view.point([0.5, 0.5]));
  return { centre, width: allowedWidth(view.width, centre) };
}

/** Moves the view by shares of its own size. */
export const panned = (drawing: Drawing, [across, down]: Point): Change => ({
  centre: withinLimits(viewOf(drawing).point([0.5 + across, 0.5 + down])),
});

/** Zooms in by `factor`, while the spot at the given shares of the view stays put. */
export function zoomed(drawing: Drawing, factor: number, about: Point = [0.5, 0.5]): Change {
  const width = allowedWidth(drawing.width / factor, drawing.centre);
  return {
    width,
    centre: withinLimits(lerp(viewOf(drawing).point(about), drawing.centre, width / drawing.width)),
  };
}

/** Replaces `removed` points at `index` by `added`. Typed knots fit only one number of points, so they are dropped. */
function spliced(drawing: Drawing, index: number, removed: number, added: Point[]): Change {
  const points = drawing.points.toSpliced(index, removed, ...added);
  const alongside = <T>(list: readonly T[], make: () => T): readonly T[] =>
    list.length > 0 ? list.toSpliced(index, removed, ...added.map(make)) : list;
  return {
    points,
    names: alongside(drawing.names, () => ''),
    weights: alongside(drawing.weights, () => 1),
    tangents: alongside(drawing.tangents, () => splineTangents({ ...drawing, points, tangents: [] })[index]),
    knots: [],
    selected: clamp(index - removed, 0, Math.max(0, points.length - 1)),
  };
}

export const withoutPoint = (drawing: Drawing, index: number): Change => spliced(drawing, index, 1, []);

const withPoint = (drawing: Drawing, index: number, point: Point): Change =>
  drawing.points.length < MOST_POINTS ? spliced(drawing, index, 0, [onGrid(drawing, point)]) : {};

/** A new point after `index`: halfway to the next, or beyond the last. */
export function withPointAfter(drawing: Drawing, index: number): Change {
  const { points, centre, width } = drawing;
  if (index < points.length - 1)
    return withPoint(drawing, index + 1, lerp(points[index], points[index + 1], 0.5));
  const last = points.at(-1) ?? subtract(centre, [width / 3, 0]);
  const onward = points.length > 1 ? scale(subtract(last, points[points.length - 2]), 0.5) : [width / 6, 0];
  const change = withPoint(drawing, points.length, add(last, onward));
  return viewOf(drawing).contains(add(last, onward))
    ? change
    : { ...change, ...fitted({ ...drawing, ...change }) };
}

/** A tap on the curve inserts a point there. Anywhere else it adds one at the end. */
export function withPointAt(drawing: Drawing, curve: Curve | undefined, spot: Point): Change {
  if (!curve || nearest(curve, spot).distance > drawing.width / 45)
    return withPoint(drawing, drawing.points.length, spot);
  const polygon = splineCurve({ ...drawing, family: 'bezier', degree: 1, closed: curve.closed });
  const guide = ['bezier', 'bspline', 'nurbs'].includes(drawing.family) ? polygon : curve;
  return withPoint(drawing, guide.locate(nearest(guide, spot).t).index + 1, spot);
}

export const NO_POINTS: Change = {
  points: [],
  names: [],
  tangents: [],
  weights: [],
  knots: [],
  selected: 0,
  segment: 0,
};

/** Closing a curve whose last point repeats its first makes that repeat the seam, and not one more segment. */
export function withoutSeamRepeat(drawing: Drawing): Change {
  const { points } = drawing;
  const isRepeated = isClosed(drawing) && points.length > 3 && points[0].join() === points.at(-1)?.join();
  return isRepeated ? { ...withoutPoint(drawing, points.length - 1), selected: 0 } : {};
}

export const SEAM_REMARK = 'The last point repeated the first, so the two became the seam.';

/** New points under the present settings, with the view fitted to them. */
export function withPoints(drawing: Drawing, imported: Change): Change {
  const given = { ...NO_POINTS, ...imported };
  const change = { ...given, ...withoutSeamRepeat({ ...drawing, ...given }) };
  return { ...change, ...fitted({ ...drawing, ...change }) };
}
