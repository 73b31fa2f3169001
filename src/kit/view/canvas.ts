import { exact, type Point } from '../../engine/index.ts';
import { heading } from '../display/layout.ts';
import { say } from '../display/numbers.ts';
import { words, type Text } from '../display/text.ts';
import { deferred, h, type Backdrop, type Part } from '../part.ts';
import { remembering } from '../remember.ts';
import { styled, type Style } from '../style.ts';
import { drawAxes, type Axes } from './axes.ts';
import type { Batch } from './facets.ts';
import { HALO, handleBox, handleMark, type HandleOptions } from './handle.ts';
import { placed, placeLabels, type Label, type LabelSide } from './labels.ts';
import type { Scene } from './scene.ts';
import { clamp, type Viewport } from './viewport.ts';

export interface Labelled extends Style {
  label?: Text;
  side?: LabelSide;
}

export interface CanvasOptions {
  view: Viewport;
  /** A fixed height in pixels makes a graph. Without one, the two scales are equal. */
  height?: number;
  axes?: Axes;
  title?: Text;
}

/** Paths are drawn in a square of this many units, which is stretched over the plot. */
export const UNITS = 2000;
const rememberedAxes = remembering<Part>(32);
const PHONE_WIDTH = 330;

/**
 * Lines, dots, labels and handles in a viewport. The picture scales with the page, while strokes,
 * dots and text keep their size in pixels. So the one drawing made at build time fits every screen.
 */
export class Canvas {
  readonly view: Viewport;
  backdrop?: Backdrop;
  private readonly options: CanvasOptions;
  private readonly size: Point;
  private readonly paths: Part[] = [];
  private readonly marks: Part[] = [];
  private readonly labels: Label[] = [];
  private readonly knobs: Part[] = [];
  private readonly boxes: Part[] = [];
  private solids?: { scene: Scene; under: Part[] };
  private readonly scales = new Set<string>();
  /** What labels keep clear of: shares of the plot, how much it matters, and its radius in pixels. */
  private readonly obstacles: Point[] = [];

  constructor(options: CanvasOptions) {
    this.options = options;
    this.view = options.view;
    this.size = [PHONE_WIDTH, options.height ?? (PHONE_WIDTH * this.view.height) / this.view.width];
    if (options.axes?.numbers !== 'inside') return;
    for (const x of options.axes.xTicks)
      this.obstacles.push([this.view.shares([x, 0])[0], 1 - 9 / this.size[1], 3]);
    for (const y of options.axes.yTicks)
      this.obstacles.push([10 / PHONE_WIDTH, this.view.shares([0, y])[1], 3]);
  }

  /** Far-off coordinates are capped, because browsers stall on dashed lines that are miles long. */
  protected units(point: Point): number[] {
    const shares = this.view.shares(point);
    return [Math.round(clamp(shares[0], -200, 200) * UNITS), Math.round(clamp(shares[1], -200, 200) * UNITS)];
  }

  protected path(d: string, kind: string, style?: Style, extra?: Part['attributes']): void {
    this.paths.push(h('path', { ...styled(kind, style), ...extra, d }));
  }

  protected outline(points: readonly Point[]): string {
    let d = '';
    for (const point of points) {
      const units = this.units(point);
      d += `${d ? 'L' : 'M'}${units[0]},${units[1]}`;
    }
    // A lone point is closed, so that its round cap shows.
    return points.length === 1 ? `${d}Z` : d;
  }

  /** Makes labels keep clear of a polyline. */
  protected avoid(points: readonly Point[], style: Style = {}): void {
    if (style.color === 'faint' || style.width === 'wide' || this.obstacles.length > 2500) return;
    const weight = style.width === 'thin' ? 0.4 : 1;
    let last = this.view.shares(points[0] ?? [0, 0]);
    for (const point of points) {
      const next = this.view.shares(point);
      const across = next[0] - last[0];
      const down = next[1] - last[1];
      const pixels = Math.sqrt((across * this.size[0]) ** 2 + (down * this.size[1]) ** 2);
      const steps = Math.min(60, Math.floor(pixels / 6));
      for (let i = 1; i <= steps; i++)
        this.obstacles.push([last[0] + (across * i) / steps, last[1] + (down * i) / steps, weight]);
      if (steps > 0) last = next;
    }
  }

  polyline(points: readonly Point[], style?: Style): void {
    this.path(this.outline(points), 'stroke', style);
    this.avoid(points, style);
  }

  /** Many separate strokes in one element. Labels do not dodge them. */
  strokes(lines: readonly (readonly Point[])[], style?: Style): void {
    this.path(lines.map((points) => this.outline(points)).join(''), 'stroke', style);
  }

  /** A lightly filled region. */
  polygon(points: readonly Point[], style?: Style): void {
    this.path(points.length > 0 ? `${this.outline(points)}Z` : '', 'region', style);
  }

  /** Opaque polygons, in one CSS colour that is the same in both themes. */
  fill(outlines: readonly (readonly Point[])[], colour: string): void {
    this.paths.push(this.filled(outlines, colour));
  }

  /** Each corner is written as a step from the last, which halves the digits of a mesh's many facets. */
  private filled(outlines: readonly (readonly Point[])[], color: string): Part {
    let [d, start] = ['', [0, 0]];
    for (const points of outlines) {
      let last = start;
      points.forEach((point, i) => {
        const next = this.units(point);
        d += `${i ? ',' : 'm'}${next[0] - last[0]},${next[1] - last[1]}`;
        last = next;
        if (i === 0) start = next;
      });
      d += 'z';
    }
    return h('path', { class: 'facet', color, d: d.replaceAll(',-', '-') });
  }

  /** Puts solids over the lines that are drawn so far, and under those to come. */
  addSolids(scene: Scene, facetsOf: (scene: Scene) => Batch[]): void {
    const facets = deferred('g', { class: 'facets' }, () =>
      facetsOf(scene).map(({ outlines, colour }) => this.filled(outlines, colour)),
    );
    this.solids ??= { scene, under: [...this.paths.splice(0), Object.assign(facets, { isCostly: true })] };
  }

  line(from: Point, to: Point, style: Labelled = {}): void {
    this.polyline([from, to], style);
    if (style.label) this.label([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], style.label, style);
  }

  /** An arrow, labelled at its tip. `inset` stops the head that many pixels short, to clear a handle. */
  arrow(from: Point, to: Point, style: Labelled & { inset?: number } = {}): void {
    this.polyline([from, to], style);
    const [dx, dy] = this.pixels(from, to);
    const length = Math.hypot(dx, dy) - (style.inset ?? 0);
    if (length > 2) {
      const [tip, size] = [1 - (style.inset ?? 0), Math.round(Math.min(10, length + 2))];
      this.glyph(to, `M${tip} 0l${-size} ${-size / 2.4}v${size / 1.2}Z`, [dx, dy], style);
    }
    if (style.label) this.label(to, style.label, style);
  }

  /** Says in the corner of the plot that arrows are drawn at a multiple of their length. */
  scaleNote(factor: number, what = 'Arrows'): void {
    if (factor === 1) return;
    this.scales.add(`${what} × ${say(exact(factor).d <= 100n ? exact(factor) : factor)}`);
    // Labels keep clear of the note, in the top right corner. A letter is about 6 px wide.
    for (let right = 12; right < 6 * [...this.scales].join('; ').length; right += 24)
      this.obstacles.push([1 - right / PHONE_WIDTH, 9 / this.size[1], 12, 8]);
  }

  /** A marker that points along `direction`, such as a vehicle on a track. */
  pointer(at: Point, direction: Point, style: Labelled = {}): void {
    this.glyph(at, 'M12 0-8-7.5-4 0-8 7.5Z', this.pixels([0, 0], direction), style);
    if (style.label) this.label(at, style.label, style, 14);
  }

  dot(at: Point, style: Labelled & { radius?: number; hollow?: boolean } = {}): void {
    if (!this.view.contains(at)) return;
    const { radius = 4, hollow, label } = style;
    const [x, y] = this.view.shares(at);
    this.marks.push(
      h('circle', {
        ...styled(hollow ? 'dot hollow' : 'dot', style),
        style: placed([x, y]),
        r: radius,
      }),
    );
    this.obstacles.push([x, y, 3]);
    if (label) this.label(at, label, style, radius + 4);
  }

  /** Text beside a point. Without a `side`, it dodges lines and other labels. */
  label(at: Point, text: Text, style: Labelled = {}, gap = 7): void {
    if (this.view.contains(at))
      this.labels.push({ text, at: this.view.shares(at), style, side: style.side, gap });
  }

  /** A point to drag. One that lies out of view waits at the edge, so that it is never lost. */
  handle(options: HandleOptions): void {
    const box = handleBox(this.view, options, this.options.height !== undefined);
    const shown = box.grip?.shown ?? [0, 0];
    this.boxes.push(box);
    this.knobs.push(handleMark(shown, options));
    this.obstacles.push([...shown, 12, HALO - 3]);
    if (options.label)
      this.labels.push({ text: options.label, at: shown, style: options, side: options.side, gap: HALO + 3 });
  }

  private pixels(from: Point, to: Point): number[] {
    const [start, end] = [this.view.shares(from), this.view.shares(to)];
    return [0, 1].map((axis) => (end[axis] - start[axis]) * this.size[axis]);
  }

  private glyph(at: Point, d: string, [dx, dy]: Point, { link, group, color }: Style): void {
    if (!this.view.contains(at)) return;
    const [x, y] = this.view.shares(at);
    const style = `${placed([x, y])}rotate(${Math.round((Math.atan2(dy, dx) * 180) / Math.PI)}deg)`;
    this.marks.push(
      h('path', { ...styled('glyph', { link, group, color }), style, d: d.replace(/(\.\d)\d+/g, '$1') }),
    );
  }

  toPart(): Part {
    const { axes, height, title } = this.options;
    const stretched = (paths: Part[]): Part =>
      h('svg', { viewBox: `0 0 ${UNITS} ${UNITS}`, preserveAspectRatio: 'none' }, paths);
    const picture = h(
      'svg',
      { class: 'picture', 'aria-hidden': 'true' },
      axes && rememberedAxes(JSON.stringify([this.view, axes]), () => drawAxes(this.view, axes)),
      stretched(this.paths),
      h('g', {}, this.marks),
      h('g', {}, this.knobs),
      h('g', {}, placeLabels(this.labels, this.obstacles, this.size)),
    );
    const area = {
      ...h(
        'div',
        {
          class: `plot-area${this.backdrop ? ' active' : ''}${this.backdrop?.ownsGestures ? ' greedy' : ''}`,
        },
        this.solids && [
          h('svg', picture.attributes, stretched(this.solids.under)),
          h('canvas', { 'aria-hidden': 'true' }),
        ],
        picture,
        this.boxes,
        this.scales.size > 0 && h('p', { class: 'scale-note' }, words([...this.scales].join('; '))),
      ),
      backdrop: this.backdrop,
      view: this.view,
      scene: this.solids?.scene,
    };
    const shape = height
      ? `--height:${height / 16}`
      : `--aspect:${(this.view.width / this.view.height).toFixed(4)}`;
    return h(
      'div',
      { class: height ? 'plot graph' : 'plot plane', style: shape },
      title && heading(title),
      area,
    );
  }
}
