import { pairs, range, sum } from 'd3-array';
import { interpolateNumber, quantize } from 'd3-interpolate';
import {
  add,
  distance,
  bezierPath,
  convexHull,
  curvatureVector,
  norm,
  samplePoints,
  scale,
  subtract,
  type Curve,
  type Point,
} from '../../engine/index.ts';
import { symbol, type Text } from '../display/text.ts';
import type { Style } from '../style.ts';
import { squareTicks } from './axes.ts';
import { Canvas, UNITS } from './canvas.ts';
import type { HandleOptions } from './handle.ts';
import { longPath } from './long-path.ts';
import { fit, tidy, Viewport, type Range } from './viewport.ts';

export interface PlaneOptions {
  /** Points to keep in view. Take them from `start`, so that the view holds still during a drag. */
  around?: readonly Point[];
  /** Room round those points, as a share of their size. */
  margin?: number;
  /** Width over height. */
  aspect?: number;
  /** A fixed view, in place of `around`. */
  x?: Range;
  y?: Range;
  /** `numbered` where coordinates matter, `lines` for a plain grid. */
  grid?: 'numbered' | 'lines' | 'none';
  title?: Text;
}

export interface CurveStyle extends Style {
  /** Draws only this range of t, which may reach outside the domain. */
  from?: number;
  to?: number;
}

export interface PointsOptions extends Pick<HandleOptions, 'snap' | 'axis' | 'color'> {
  /** The letter of the labels. In capitals it also starts the ids: P0, P1, … */
  letter?: string;
  /** The index of the first point. */
  first?: number;
  labelled?: boolean;
  /** Each point's link, and so its colour, where that is not its index. */
  links?: readonly number[];
  /** Lets the Delete key remove a point, down to this many. */
  fewest?: number;
}

export interface VectorOptions extends Omit<HandleOptions, 'at' | 'move'> {
  from: Point;
  vector: Point;
  /** The arrow is drawn at this multiple of the vector, and the plot says so. */
  scale?: number;
  move(vector: number[]): void;
}

/** With more segments than this, a curve is drawn the quick way. */
const MANY = 200;

/** A picture of the plane, with equal scales. */
export class Plane extends Canvas {
  curve(curve: Curve, { from, to, ...style }: CurveStyle = {}): void {
    const look: Style = { width: style.dashed ? undefined : 'thick', ...style };
    if (from !== undefined || to !== undefined) {
      const [start, end] = [from ?? curve.domain[0], to ?? curve.domain[1]];
      const steps = Math.min(
        600,
        48 * (1 + Math.abs(curve.locate(end, 'left').index - curve.locate(start).index)),
      );
      const ts = quantize(interpolateNumber(start, end), steps + 1);
      this.polyline(
        ts.map((t, i) => curve.at(t, i === steps ? 'left' : 'right')),
        look,
      );
      return;
    }
    if (curve.segmentCount > MANY)
      return this.path(longPath(curve, this.view, UNITS), 'stroke', { ...look, width: look.width && 'thin' });
    const command = curve.rational ? undefined : ['L', 'Q', 'C'][curve.degree - 1];
    let [d, pen] = ['', ''];
    for (let index = 0; index < curve.segmentCount; index++) {
      const points = command
        ? curve.controlPoints(index)
        : range(65).map((i) => curve.at(curve.parameter(index, i / 64), i === 0 ? 'right' : 'left'));
      const [first, ...rest] = points.map((point) => this.units(point).join());
      d += `${first === pen ? '' : `M${first}`}${command ?? 'L'}${rest.join(' ')}`;
      pen = rest[rest.length - 1];
    }
    this.path(d, 'stroke', look);
    this.avoid(samplePoints(curve, Math.min(200, 16 * curve.segmentCount + 16)), look);
  }

  circle([x, y]: Point, radius: number, style?: Style): void {
    const angles = quantize(interpolateNumber(0, 2 * Math.PI), 97);
    this.polyline(
      angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]),
      style,
    );
  }

  /** The control polygon. */
  cage(points: readonly Point[], closed = false): void {
    if (points.length > MANY)
      return this.curve(bezierPath(points, { degree: 1, closed }), { color: 'muted', width: 'thin' });
    this.polyline(closed ? [...points, points[0]] : points, { color: 'muted', width: 'thin', dashed: true });
  }

  hull(points: readonly Point[], style: Style = { color: 'accent' }): void {
    this.polygon(convexHull(points), style);
  }

  /** A curvature comb: teeth on the outside of each turn, `size` times the curvature long. */
  comb(curve: Curve, options: Style & { size?: number; segments?: readonly number[] } = {}): void {
    const { size = (this.view.width / 9) ** 2, segments = range(curve.segmentCount), ...style } = options;
    const longest = this.view.width / 4;
    const combs = segments.map((index) => {
      const length = sum(pairs(curve.controlPoints(index), distance));
      const steps = Math.max(8, Math.min(60, Math.round((110 * length) / this.view.width)));
      return range(steps + 1).map((i) => {
        const [t, side] = [curve.parameter(index, i / steps), i === 0 ? 'right' : 'left'] as const;
        const [root, tooth] = [curve.at(t, side), scale(curvatureVector(curve, t, side), -size)];
        return [root, add(root, scale(tooth, Math.min(1, longest / norm(tooth))))];
      });
    });
    const tips = combs.map((teeth) => teeth.map((tooth) => tooth[1]));
    this.strokes([...combs.flat(), ...tips], { color: 'accent', width: 'thin', ...style });
  }

  /** A handle for each point, labelled p₀, p₁, … in its own colour. */
  points(
    points: readonly Point[],
    change: (points: Point[], moved: number) => void,
    options: PointsOptions = {},
  ): void {
    const { letter = 'p', first = 0, labelled = true, fewest = Infinity, links, ...shared } = options;
    points.forEach((at, i) =>
      this.handle({
        ...shared,
        id: `${letter.toUpperCase()}${first + i}`,
        name: `${letter}${first + i}`,
        label: labelled ? symbol(letter, first + i) : undefined,
        link: links?.[i] ?? first + i,
        at,
        move: (to) => change(points.with(i, to), i),
        remove: points.length > fewest ? () => change(points.toSpliced(i, 1), i) : undefined,
      }),
    );
  }

  /** An arrow whose tip can be dragged. It reports the vector, not the place of its tip. */
  vector({ from, vector, scale: factor = 1, move, ...options }: VectorOptions): void {
    const at = add(from, scale(vector, factor));
    this.scaleNote(Math.abs(factor));
    this.arrow(from, at, { link: options.link, group: options.group, color: options.color, inset: 9 });
    const moveTip = (to: Point): void => move(scale(subtract(to, from), 1 / factor).map(tidy));
    this.handle({ shape: 'diamond', reports: vector, ...options, at, move: moveTip });
  }
}

export function plane({
  around = [],
  margin = 0.15,
  aspect = 1.45,
  x,
  y,
  grid = 'lines',
  title,
}: PlaneOptions): Plane {
  const view = x && y ? new Viewport(x, y) : fit(around, aspect, margin);
  const axes =
    grid === 'none'
      ? undefined
      : ({ ...squareTicks(view), numbers: grid === 'numbered' ? 'inside' : 'none' } as const);
  return new Plane({ view, axes, title });
}
