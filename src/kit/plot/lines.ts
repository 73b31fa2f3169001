// The places of a plot's items, and a view that holds them.
import { extent } from 'd3-array';
import { CurveError, distance, type Point } from '../../engine/index.ts';
import { fit, rangeOf, Viewport, type Range } from '../view/viewport.ts';
import type { Item, Path } from './items.ts';
import type { PlotProps } from './props.ts';
import type { Scales } from './scales.ts';
import { evenly, isFinitePoint, trace } from './trace.ts';

/** A function of x is followed along the axis, so that a logarithmic one is sampled evenly too. */
function placed({ range, at }: Path, scales: Scales, x: Range): [at: (t: number) => Point, range: Range] {
  return range ? [(t) => scales.placeOf(at(t)), range] : [(t) => scales.placeOf(at(scales.valueAt(0, t))), x];
}

/** The polylines of an item. Segments of a curve that meet make one. */
export function polylinesOf({ lines }: Item, scales: Scales, view: Viewport): Point[][] {
  return lines.flatMap((paths) => {
    const joined: Point[][] = [];
    for (const path of paths) {
      trace(...placed(path, scales, view.x), path.share, view).forEach((piece, i) => {
        const last = joined.at(-1);
        const meets =
          i === 0 && last && distance(view.shares(last[last.length - 1]), view.shares(piece[0])) < 1e-4;
        if (meets) last.push(...piece.slice(1));
        else joined.push(piece);
      });
    }
    return joined;
  });
}

/** Without the few values near a pole, which would flatten all the rest. */
function withoutPoles(path: Path, scales: Scales, x: Range): Point[] {
  const [at, range] = placed(path, scales, x);
  const points = evenly(range, path.share).map(at).filter(isFinitePoint);
  const [across, up] = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
  const reach = new Viewport(across, [up[0] - 30 * (up[1] - up[0]), up[1] + 30 * (up[1] - up[0])]);
  const closer = trace(at, range, path.share, reach).flat();
  if (closer.every((point) => reach.contains(point))) return points;
  const heights = points.map(([, y]) => y).sort((a, b) => a - b);
  const [low, high] = [0.06, 0.94].map((share) => heights[Math.round(share * (heights.length - 1))]);
  return points.filter(([, y]) => y >= low && y <= high);
}

function placesOf(items: readonly Item[], scales: Scales, x?: Range): Point[] {
  return items.flatMap(({ lines, dots }) => [
    ...dots.map((dot) => scales.placeOf(dot)).filter(isFinitePoint),
    ...lines.flat().flatMap((path) => (path.range || x ? withoutPoles(path, scales, x ?? [0, 1]) : [])),
  ]);
}

/** It holds all of `first`, and as much of `others` as lies within that size again on each side. */
function rangeFor(first: Point[], others: Point[], axis: number): Range {
  const [low = 0, high = 0] = extent(first, (point) => point[axis]);
  const reach = 1.05 * (high - low) || Infinity;
  const near = others
    .map((point) => point[axis])
    .filter((value) => value >= low - reach && value <= high + reach);
  return rangeOf([low, high, ...near], 0.07);
}

/**
 * A view that holds still while the reader works. `first` is what is plotted at the start, and `others` what the ends
 * of the sliders give.
 */
export function viewFor(
  props: PlotProps,
  scales: Scales,
  first: Item[],
  others: Item[],
): { view: Viewport; isEqual: boolean } {
  const [givenX, givenY] = [props.x, props.y].map(
    (range, axis) => range && ([scales.along(axis, range[0]), scales.along(axis, range[1])] as const),
  );
  const bounded = placesOf(first, scales);
  if (!givenX && bounded.length === 0)
    throw new CurveError('x', 'is missing. Say what the x axis shows, as in x={[-1, 1]}');
  const x = givenX ?? rangeFor(bounded, placesOf(others, scales), 0);
  const [atStart, atEnds] = [first, others].map((items) =>
    placesOf(items, scales, x).filter(([across]) => across >= x[0] && across <= x[1]),
  );
  const view = new Viewport(x, givenY ?? rangeFor(atStart, atEnds, 1));

  const aspect = view.width / view.height;
  const isShape =
    !props.log && !first.some(({ isGraph }) => isGraph) && first.some(({ lines }) => lines.length > 0);
  if (!(props.equal ?? (isShape && aspect > 1 / 4 && aspect < 6))) return { view, isEqual: false };
  if (givenX && givenY) return { view, isEqual: true };
  const corners = [0, 1].map((end) => [view.x[end], view.y[end]]);
  return {
    view: fit(corners, Math.min(Math.max(aspect, 1.45), 2.2), givenX || givenY ? 0 : 0.05),
    isEqual: true,
  };
}
