// The picture of a plot: its axes, its lines and its dots.
import { spoken } from '../display/text.ts';
import type { Part } from '../part.ts';
import type { Style } from '../style.ts';
import { squareTicks, type Axes } from '../view/axes.ts';
import { Canvas } from '../view/canvas.ts';
import type { HandleOptions } from '../view/handle.ts';
import { tidy, type Viewport } from '../view/viewport.ts';
import type { Item } from './items.ts';
import { polylinesOf } from './lines.ts';
import { tickNames, type Scales } from './scales.ts';
import { isFinitePoint, runsIn } from './trace.ts';

/** In pixels, on a phone. The page's style makes it taller where there is room. */
const HEIGHT = 240;
/** With more dots than this in one list, they are drawn smaller. */
const MANY = 40;

function numberedAxes(view: Viewport, scales: Scales): Axes {
  const values = [view.x, view.y].map((range, axis) => {
    const ticks = scales.ticks(axis, range, 5);
    // Long numbers would run into each other on a phone.
    const letters = tickNames(ticks).map(spoken).join('  ').length;
    return axis === 0 && letters > 40 ? scales.ticks(axis, range, 2.5) : ticks;
  });
  const [xTicks, yTicks] = values.map((ticks, axis) => ticks.map((value) => scales.along(axis, value)));
  return { xTicks, yTicks, names: values.map(tickNames), numbers: 'outside' };
}

export class Picture extends Canvas {
  private readonly scaling: Scales;
  private readonly axes: Axes;

  constructor(view: Viewport, scales: Scales, isEqual: boolean) {
    const axes: Axes = isEqual ? { ...squareTicks(view), numbers: 'inside' } : numberedAxes(view, scales);
    super({ view, axes, height: isEqual ? undefined : HEIGHT });
    [this.scaling, this.axes] = [scales, axes];
  }

  item(item: Item, style: Style): void {
    const dots = item.dots.map((dot) => this.scaling.placeOf(dot));
    const lines = [
      ...polylinesOf(item, this.scaling, this.view),
      ...(item.line || item.fill ? runsIn(dots) : []),
    ];
    if (item.fill) {
      // A graph is filled down to the x axis. A shape's inner outline is a hole, whichever way it runs.
      const floor = this.scaling.isLog[1] ? this.view.y[0] : 0;
      const outlines = lines.map((line) =>
        item.isGraph ? [[line[0][0], floor], ...line, [line[line.length - 1][0], floor]] : line,
      );
      this.path(outlines.map((line) => `${this.outline(line)}Z`).join(''), 'region filled', style, {
        'fill-rule': 'evenodd',
      });
    }
    if (lines.length > 0) this.strokes(lines, style);
    for (const line of lines) this.avoid(line, style);
    for (const dot of dots.filter(isFinitePoint))
      this.dot(dot, { color: style.color, group: style.group, radius: dots.length > MANY ? 2.5 : 4 });
  }

  /** A handle whose `at` and `move` are in the plot's own coordinates. */
  movable({ at, move, snap, ...options }: HandleOptions): void {
    const { isLog } = this.scaling;
    const valueOf = (place: number, axis: number): number => {
      if (options.axis === 'yx'[axis]) return at[axis];
      return isLog[axis] ? Number((10 ** place).toPrecision(3)) : tidy(place);
    };
    const place = this.scaling
      .placeOf(at)
      .map((value, axis) => (Number.isFinite(value) ? value : [this.view.x, this.view.y][axis][0]));
    const reports = options.axis ? [at[options.axis === 'x' ? 0 : 1]] : at;
    this.handle({
      ...options,
      at: place,
      reports,
      snap: isLog.includes(true) ? undefined : snap,
      move: (to) => move(to.map(valueOf)),
    });
  }

  override toPart(): Part {
    const part = super.toPart();
    const [area] = part.children as Part[];
    area.placeOf = (point) => this.scaling.placeOf(point);
    if (this.axes.numbers === 'inside') return part;
    const letters = Math.max(...(this.axes.names?.[1] ?? []).map((name) => spoken(name).length));
    return { ...part, attributes: { class: 'plot graph roomy', style: `--letters:${Math.max(2, letters)}` } };
  }
}
