// The props of <Plot>, and the fields that its sliders and points make.
import type { Point } from '../../engine/index.ts';
import { field, PropError, type Field, type Fields } from '../fields.ts';
import type { AnyState } from '../figure.ts';
import type { Range } from '../view/viewport.ts';

export interface Slider {
  min: number;
  max: number;
  step?: number;
  start?: number;
  label?: string;
}

export interface Movable {
  start: Point | readonly Point[];
  label?: string;
  snap?: number;
  axis?: 'x' | 'y';
}

export interface PlotProps {
  draw(state: AnyState): unknown;
  x?: Range;
  y?: Range;
  sliders: Record<string, Slider>;
  points: Record<string, Movable | Movable['start']>;
  log: '' | 'x' | 'y' | 'xy';
  equal?: boolean;
  xLabel: string;
  yLabel: string;
  title: string;
}

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const axisRange = (about: string): Field<Range | undefined> => ({
  initial: undefined,
  about,
  expects: '[from, to], the smaller first',
  accepts: (value) => isPoint(value) && value[0] < value[1],
});

export const PLOT_PROPS: Fields<PlotProps> = {
  draw: {
    initial: () => [],
    required: true,
    about: 'Gets the sliders and the points by name, and gives a list of what to plot.',
    expects: 'a function, such as {() => [(x) => x * x]}',
    accepts: (value) => typeof value === 'function',
  },
  x: axisRange('What the x axis shows. Left out, it fits the curves and the points.'),
  y: axisRange('What the y axis shows. Left out, it fits all that is plotted.'),
  sliders: {
    initial: {},
    about: 'Each has a name, a min and a max. It may have a step, a start and a label.',
    expects: 'sliders by name, such as {{ n: { min: 1, max: 9, step: 1, start: 2 } }}',
    accepts: isRecord,
  },
  points: {
    initial: {},
    about: 'Points to drag. Each name has a point, a list of points, or { start, label, snap, axis }.',
    expects: 'points by name, such as {{ p: [1, 2] }}',
    accepts: isRecord,
  },
  log: field.choice<PlotProps['log']>(
    '',
    { x: 'x', y: 'y', xy: 'both' } as Record<PlotProps['log'], string>,
    'Which axes are logarithmic.',
  ),
  equal: {
    ...field.toggle(
      false,
      'Gives both axes one scale. Left out, they have it if only curves in the plane and points are plotted.',
    ),
    initial: undefined,
  },
  xLabel: field.text('$x$', 'The name of the x axis.'),
  yLabel: field.text('$y$', 'The name of the y axis.'),
  title: field.text('A plot', 'Its name for a screen reader, and its heading when it is shared.'),
};

/** <Try> uses these names for itself. */
const TAKEN = ['figure', 'number', 'source'];

function checkKeys(what: string, given: object, known: string[]): void {
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray) throw new PropError(`${what} has no "${stray}". Use any of: ${known.join(', ')}.`);
}

function sliderField(name: string, slider: Slider): Field<number> {
  const what = `the slider ${name}`;
  if (!isRecord(slider) || !isPoint([slider.min, slider.max]) || slider.min >= slider.max)
    throw new PropError(`${what} needs a min and a larger max, as in ${name}: { min: 0, max: 1 }.`);
  checkKeys(what, slider, ['min', 'max', 'step', 'start', 'label']);
  const { min, max, step, start = min } = slider;
  if (step !== undefined && !(Number.isFinite(step) && step > 0 && step <= max - min))
    throw new PropError(`the step of ${what} must be above 0, and at most ${max - min}.`);
  const made = ([min, step].every(Number.isInteger) ? field.integer : field.number)(
    start,
    { min, max, step },
    '',
  );
  if (!made.accepts(start))
    throw new PropError(`the start of ${what} must be ${made.expects}, but is ${start}.`);
  return made;
}

export const movableOf = (given: PlotProps['points'][string]): Movable =>
  Array.isArray(given) ? { start: given } : (given as Movable);

function pointField(name: string, given: PlotProps['points'][string]): Field<unknown> {
  const { start, snap, axis } = movableOf(given) ?? {};
  if (!isPoint(start) && !(Array.isArray(start) && start.length > 0 && start.every(isPoint)))
    throw new PropError(`the point ${name} must be [x, y], a list of those, or { start: [x, y] }.`);
  checkKeys(`the point ${name}`, movableOf(given), ['start', 'label', 'snap', 'axis']);
  if (!(snap === undefined || snap > 0) || ![undefined, 'x', 'y'].includes(axis))
    throw new PropError(`the point ${name} may have a snap above 0, and the axis 'x' or 'y'.`);
  return isPoint(start) ? field.point(start, '') : field.points(start as Point[], {}, '');
}

export function fieldsOf({ sliders, points, log, equal, x, y }: PlotProps): Fields<AnyState> {
  const names = [...Object.keys(sliders), ...Object.keys(points), ...TAKEN];
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  if (twice)
    throw new PropError(`the name "${twice}" is taken. Give each slider and each point another of its own.`);
  const [axis] =
    Object.entries({ x, y }).find(([name, range]) => log.includes(name) && range && range[0] <= 0) ?? [];
  if (axis) throw new PropError(`a logarithmic axis has no zero, so ${axis} must start above 0.`);
  if (log && equal) throw new PropError('logarithmic axes cannot have equal scales. Remove log or equal.');
  return Object.fromEntries([
    ...Object.entries(sliders).map(([name, slider]) => [name, sliderField(name, slider)]),
    ...Object.entries(points).map(([name, given]) => [name, pointField(name, given)]),
  ]);
}
