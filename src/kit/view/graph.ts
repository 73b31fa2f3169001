import { pairs, ticks } from 'd3-array';
import { interpolateNumber, quantize } from 'd3-interpolate';
import type { Curve, Side } from '../../engine/index.ts';
import type { Text } from '../display/text.ts';
import type { Style } from '../style.ts';
import { Canvas, type Labelled } from './canvas.ts';
import { Viewport, type Range } from './viewport.ts';

export interface GraphOptions {
  x: Range;
  y: Range;
  /** In pixels, on every screen. */
  height?: number;
  /** Says what is plotted, in place of a label on the y axis. */
  title?: Text;
  /** One letter, at the end of the x axis. */
  xLabel?: Text;
  xTicks?: readonly number[];
  yTicks?: readonly number[];
}

export interface TraceStyle extends Labelled {
  /** The x at which the label sits. */
  labelAt?: number;
}

/** A function of t that may take a different value on each side of a knot. */
export type Trace = (t: number, side: Side) => number;

/** A plot of values against a parameter. */
export class Graph extends Canvas {
  /** Plots `trace` between each pair of `breaks`. A jump at a break shows as a gap with a dashed riser. */
  trace(trace: Trace, style: TraceStyle = {}, breaks: ArrayLike<number> = this.view.x, steps = 0): void {
    const count = steps || Math.max(12, Math.ceil(96 / (breaks.length - 1)));
    const pieces = pairs(Array.from(breaks)).map(([from, to]) =>
      quantize(interpolateNumber(from, to), count + 1).map((t, i) => [
        t,
        trace(t, i === 0 ? 'right' : 'left'),
      ]),
    );
    this.strokes(pieces, style);
    for (const piece of pieces) this.avoid(piece, style);
    const risers = pairs(pieces, (before, after) => [before[count], after[0]]);
    const jumps = risers.filter(
      ([before, after]) => Math.abs(after[1] - before[1]) > 1e-4 * this.view.height,
    );
    this.strokes(jumps, { ...style, width: 'thin', dashed: true });
    const { label, labelAt = this.view.x[0] + 0.85 * this.view.width } = style;
    if (label) this.label([labelAt, trace(labelAt, 'right')], label, style);
  }

  /** One coordinate of a curve, or of its derivative of some `order`, against t. */
  coordinate(
    curve: Curve,
    axis: number,
    { order = 0, ...style }: TraceStyle & { order?: number } = {},
  ): void {
    const isStraight = !curve.rational && curve.degree - order <= 1;
    this.trace((t, side) => curve.derivative(t, order, side)[axis], style, curve.breaks, isStraight ? 1 : 0);
  }

  /** A vertical line, such as the present t. */
  cursor(x: number, style: Style = { color: 'muted', width: 'thin' }): void {
    this.strokes(
      [
        [
          [x, this.view.y[0]],
          [x, this.view.y[1]],
        ],
      ],
      style,
    );
  }

  /** Shades a range of x. */
  band(from: number, to: number, style?: Style): void {
    const [bottom, top] = this.view.y;
    this.polygon(
      [
        [from, bottom],
        [to, bottom],
        [to, top],
        [from, top],
      ],
      style,
    );
  }
}

export function graph({ x, y, height = 150, title, xLabel = '$t$', xTicks, yTicks }: GraphOptions): Graph {
  const axes = {
    xTicks: xTicks ?? ticks(...x, 5),
    yTicks: yTicks ?? ticks(...y, Math.max(2, Math.round(height / 45))),
    numbers: 'outside',
    xLabel,
  } as const;
  return new Graph({ view: new Viewport(x, y), height, axes, title });
}
