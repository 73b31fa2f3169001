// Reads what a plot's `draw` returns.
import { pairs } from 'd3-array';
import { Curve, CurveError, Fraction, type Point } from '../../engine/index.ts';
import type { Style } from '../style.ts';
import type { Range } from '../view/viewport.ts';
import { isPoint } from './props.ts';

/** A stretch of line. It has no point where `at` gives a coordinate that is not finite. */
export interface Path {
  /** Nothing means the whole x axis. */
  range?: Range;
  at(t: number): Point;
  /** Its share of the samples that a whole line gets. */
  share: number;
}

/** One thing to plot, in one colour. */
export interface Item {
  /** The pieces of each line. */
  lines: Path[][];
  dots: Point[];
  /** It is y against x, and not a shape in the plane. */
  isGraph: boolean;
  label?: string;
  style: Pick<Style, 'color' | 'dashed' | 'dotted' | 'width'>;
  line?: boolean;
  fill?: boolean;
}

const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const TONES = ['ink', 'muted', 'faint', 'accent', 'good', 'bad'];

/** What may stand beside `plot`, and what each must be. */
const OPTIONS: Record<string, [expects: string, accepts: (value: unknown) => boolean] | undefined> = {
  label: ['text', (value) => typeof value === 'string'],
  color: [
    `a whole number from 0, or one of ${TONES.join(', ')}`,
    (value) => TONES.includes(value as string) || (Number.isInteger(value) && Number(value) >= 0),
  ],
  dashed: ['true or false', isFlag],
  dotted: ['true or false', isFlag],
  width: ['thin, thick or wide', (value) => ['thin', 'thick', 'wide'].includes(value as string)],
  domain: ['[from, to], the smaller first', (value) => isPoint(value) && value[0] < value[1]],
  line: ['true or false', isFlag],
  fill: ['true or false', isFlag],
};

function refuse(reason: string): never {
  throw new CurveError('draw', reason);
}

const isNumber = (value: unknown): boolean => typeof value === 'number' || value instanceof Fraction;
const isDot = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length === 2 && value.every(isNumber);
const isSomething = (value: unknown): boolean => value !== undefined && value !== null && value !== false;

/** The engine gives a value as a point with one coordinate. Two coordinates are a point of a parametric curve. */
function pointOf(t: number, value: unknown): Point {
  if (Array.isArray(value) && value.length > 1) return [Number(value[0]), Number(value[1])];
  return [t, isSomething(value) ? Number(value) : NaN];
}

function pathsOf(curve: Curve, [from, to] = curve.domain): Path[] {
  const breaks = [from, ...curve.breaks.filter((t) => t > from && t < to), to];
  return pairs(breaks, (start, end) => ({
    range: [start, end] as const,
    share: 1 / (breaks.length - 1),
    at(t: number): Point {
      try {
        return pointOf(t, curve.at(t, t === end ? 'left' : 'right'));
      } catch (error) {
        // A rational curve has no point where its weights sum to zero.
        if (error instanceof CurveError) return [NaN, NaN];
        throw error;
      }
    },
  }));
}

function add(item: Item, thing: unknown, domain?: Range): void {
  if (thing instanceof Curve) {
    item.lines.push(pathsOf(thing, domain));
    item.isGraph ||= thing.dimension === 1;
  } else if (typeof thing === 'function') {
    const isParametric = isDot(thing(domain?.[0] ?? 0.5));
    const range = domain ?? (isParametric ? ([0, 1] as const) : undefined);
    item.lines.push([{ range, share: 1, at: (t) => pointOf(t, thing(t)) }]);
    item.isGraph ||= !isParametric;
  } else if (isDot(thing)) item.dots.push(thing.map(Number));
  else if (Array.isArray(thing) && !thing.some(isNumber))
    for (const inner of thing.filter(isSomething)) add(item, inner, domain);
  else {
    const shown = Array.isArray(thing)
      ? `a list of ${thing.length} numbers`
      : typeof thing === 'object'
        ? 'an object in a list'
        : `the value ${thing}`;
    refuse(
      `gives ${shown}, which cannot be plotted. Give functions such as (x) => x * x, curves, and lists of points [x, y]`,
    );
  }
}

function itemOf(given: unknown): Item {
  const isLabelled = typeof given === 'object' && !Array.isArray(given) && !(given instanceof Curve);
  const { plot, ...options } = (isLabelled ? given : { plot: given }) as Record<string, unknown>;
  if (!isSomething(plot) && !Object.hasOwn(given as object, 'plot'))
    refuse("gives an object with nothing to plot. Write { plot: (x) => x * x, label: '$x^2$' }");
  for (const [name, value] of Object.entries(options)) {
    const [expects, accepts] =
      (Object.hasOwn(OPTIONS, name) && OPTIONS[name]) ||
      refuse(`gives the unknown option "${name}". Use any of: ${Object.keys(OPTIONS).join(', ')}`);
    if (value !== undefined && !accepts(value))
      refuse(`gives a ${name} that must be ${expects}, but is ${JSON.stringify(value)}`);
  }
  const { label, line, fill, domain, ...style } = options as Partial<Item> &
    Item['style'] & { domain?: Range };
  const item: Item = { lines: [], dots: [], isGraph: false, label, line, fill, style };
  add(item, [plot], domain);
  return item;
}

/** False and null are passed over, so that `n > 2 && curve` can stand in the list. */
export function itemsOf(drawn: unknown): Item[] {
  if (drawn === undefined) refuse('gives nothing. With braces round its body, it needs "return"');
  const isList = Array.isArray(drawn) && !isDot(drawn) && !drawn.every(isDot);
  return (isList ? drawn : [drawn]).map((given) => itemOf(isSomething(given) ? given : []));
}
