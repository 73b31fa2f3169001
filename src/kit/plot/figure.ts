// <Plot> as a figure. The compiler makes a module of each tag, which calls `definePlot`.
import { range } from 'd3-array';
import { CurveError, type Point } from '../../engine/index.ts';
import { row } from '../display/layout.ts';
import { say } from '../display/numbers.ts';
import { readFields } from '../fields.ts';
import type { AnyFigure, AnyState, Context, Drawing } from '../figure.ts';
import { h, type Child, type Part } from '../part.ts';
import { stage } from '../stage.ts';
import { described, stated } from './description.ts';
import { itemsOf, type Item } from './items.ts';
import { labelPart, labelText } from './label.ts';
import { legendOf, stylesOf } from './legend.ts';
import { viewFor } from './lines.ts';
import { Picture } from './picture.ts';
import { fieldsOf, isPoint, movableOf, PLOT_PROPS, type PlotProps } from './props.ts';
import { Scales } from './scales.ts';
import { evenly, isFinitePoint } from './trace.ts';

/** Where a plot's code is in its lesson. `mark` is an error made on a known line, from which the line of any other is counted. */
export interface Origin {
  mark: Error | false;
  markLine: number;
  drawLine: number;
}

/** A fault in the author's own code. On a page, the change that led to it is refused with a notice. */
export class DrawError extends CurveError {
  readonly origin: Origin;

  constructor(cause: unknown, origin: Origin, state: string) {
    const isOurs = cause instanceof CurveError && ['draw', 'a label', 'x'].includes(cause.argument);
    const message = cause instanceof Error ? cause.message : String(cause);
    super(
      isOurs ? cause.argument : 'draw',
      isOurs ? cause.reason : `fails${state && ` with ${state}`}: ${message}`,
    );
    [this.cause, this.origin] = [cause, origin];
  }
}

const nameOf = (name: string): string => (name.length === 1 ? `$${name}$` : name);

function addHandles(picture: Picture, { points }: PlotProps, { state, set }: Context<AnyState>): void {
  let link = 0;
  for (const [name, given] of Object.entries(points)) {
    const { label = nameOf(name), snap, axis } = movableOf(given);
    const value = state[name] as Point | Point[];
    const list = isPoint(value) ? [value] : (value as Point[]);
    list.forEach((at, i) => {
      const id = isPoint(value) ? name : `${name}${i}`;
      const shown = isPoint(value)
        ? label
        : label.endsWith('$') && list.length <= 12
          ? `${label.slice(0, -1)}_{${i}}$`
          : '';
      const move = (to: Point): void => set({ [name]: isPoint(value) ? to : list.with(i, to) });
      picture.movable({
        id,
        name: id,
        at,
        move,
        snap,
        axis,
        label: shown && labelText(shown),
        link: list.length > 8 ? 0 : link++,
      });
    });
  }
}

/** Each slider at so many values along its range, or at each of its steps if there are fewer. */
function sliderSettings({ sliders }: PlotProps, most: number): AnyState[] {
  return Object.entries(sliders).flatMap(([name, { min, max, step = (max - min) / 100 }]) => {
    const steps = Math.floor((max - min) / step + 1e-9);
    const count = Math.min(steps, most - 1);
    return range(count + 1).map((i) => ({
      [name]: Math.min(max, min + step * Math.round((steps * i) / count)),
    }));
  });
}

function plotFigure(given: AnyState, origin: Origin): AnyFigure {
  const props = readFields(PLOT_PROPS, given);
  const scales = new Scales(props.log);
  const views = new WeakMap<AnyState, ReturnType<typeof viewFor>>();
  // The author's code gets a copy, so that sorting a list of points in place does not move them.
  const itemsAt = (state: AnyState): Item[] => itemsOf(props.draw(structuredClone(state)));
  const withHandles = (state: AnyState): Item[] => [
    ...itemsAt(state),
    ...itemsOf(Object.keys(props.points).map((name) => [state[name]])),
  ];

  function viewFrom(start: AnyState): ReturnType<typeof viewFor> {
    const first = withHandles(start);
    try {
      const others =
        props.x && props.y
          ? []
          : sliderSettings(props, 2).flatMap((change) => itemsAt({ ...start, ...change }));
      return viewFor(props, scales, first, others);
    } catch {
      // A fault at the end of a slider is reported when it is drawn there.
      return viewFor(props, scales, first, []);
    }
  }

  function draw(context: Context<AnyState>): Drawing {
    const { state, start, ui } = context;
    if (!views.has(start)) views.set(start, viewFrom(start));
    const { view, isEqual } = views.get(start) as ReturnType<typeof viewFor>;
    const [items, picture] = [itemsAt(state), new Picture(view, scales, isEqual)];
    const styles = stylesOf(items);
    items.forEach((item, i) => picture.item(item, styles[i]));
    addHandles(picture, props, context);

    const ends = [0, 1].map((end) => [view.x, view.y].map((ends, axis) => scales.valueAt(axis, ends[end])));
    if (Object.keys(state).every((name) => state[name] === start[name]))
      checkValues(items, [ends[0][0], ends[1][0]]);
    const title = (axis: 'x' | 'y', label: string): Child =>
      label &&
      (!isEqual || `${axis}Label` in given) &&
      h('p', { class: `axis-title ${axis}` }, labelPart(label));
    const sliders = Object.entries(props.sliders).map(([name, { label = nameOf(name), step }]): Part =>
      ui.slider(name as never, labelText(label), {
        shown: step && step < 1e-3 ? say(Number(state[name]), 12) : undefined,
      }),
    );
    return {
      body: [
        stage(title('y', props.yLabel), picture, title('x', props.xLabel)),
        legendOf(items, styles),
        sliders.length > 0 && row(sliders),
      ],
      description: described(props, items, state, ends),
    };
  }

  return {
    title: props.title,
    fields: fieldsOf(props),
    trials: () => sliderSettings(props, 25),
    draw(context) {
      try {
        return draw(context);
      } catch (error) {
        throw new DrawError(error, origin, stated(props, context.state));
      }
    },
  };
}

/** A function with no value anywhere has usually lost its `return`, or reads a slider that is not there. */
function checkValues(items: readonly Item[], x: readonly [number, number]): void {
  const isEmpty = ({ lines }: Item): boolean =>
    lines.some(
      (paths) =>
        !paths.some(({ at, range, share }) => evenly(range ?? x, share).some((t) => isFinitePoint(at(t)))),
    );
  const place = items.findIndex(isEmpty);
  if (place >= 0)
    throw new CurveError(
      'draw',
      `gives a function with no value anywhere on the plot, as item ${place + 1}. Check that it returns a number, and the names that it uses`,
    );
}

/** `propsWith` gives the tag's props. In a question they may use its variables, and the figure is made when those are known. */
export function definePlot(
  propsWith: (values: AnyState) => AnyState,
  origin: Origin,
  usesVariables: boolean,
): AnyFigure {
  if (!usesVariables) return plotFigure(propsWith({}), origin);
  const withValues = (values: AnyState): AnyFigure => ({
    ...plotFigure(propsWith(values), origin),
    isUnshared: true,
  });
  return { title: '', fields: {}, draw: () => ({ body: [], description: '' }), withValues };
}
