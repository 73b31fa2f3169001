import figures from 'virtual:splinebook/figures';
import { isPlotName, PLACE_PROPS } from '../../src/compiler/outline/plots.ts';
import { PLOT_VALUES } from '../../src/compiler/tree/exercise-tags.ts';
import { Fraction, type Layout } from '../../src/engine/index.ts';
import { PropError } from '../../src/kit/fields.ts';
import { componentName, readState, type AnyFigure, type AnyState } from '../../src/kit/figure.ts';
import { frame } from '../../src/kit/frame.ts';
import type { Attributes, Part } from '../../src/kit/part.ts';
import type { Placed } from '../props.ts';
import { atTag, faultAt } from './at-tag.ts';

const NOT_FIELDS = ['figure', PLOT_VALUES, ...PLACE_PROPS];

/** The props of a figure's tag that set its fields. */
export const fieldsGiven = (props: Placed): AnyState =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !NOT_FIELDS.includes(name)));

const tagOf = ({ figure }: Placed): string =>
  isPlotName(String(figure)) ? 'Plot' : componentName(String(figure));

/** A question's variables as a figure gets them, here and in the browser. A fraction becomes a number. */
export function asPlainData(value: unknown): unknown {
  if (value instanceof Fraction) return value.valueOf();
  if (Array.isArray(value)) return value.map(asPlainData);
  if (typeof value !== 'object' && typeof value !== 'function') return value;
  if (value === null) return value;
  if (Object.getPrototypeOf(value) !== Object.prototype)
    throw new PropError(
      'a figure can take numbers, text and lists from vary, but no curve or function. Give it the points, and make the curve in draw.',
    );
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, asPlainData(item)]));
}

/** The figure that a tag shows. The props of a plot are worked out as it is loaded. */
export async function figureFor(props: Placed): Promise<AnyFigure> {
  try {
    const figure = await figures.load(String(props.figure));
    return figure.withValues?.((props[PLOT_VALUES] ?? {}) as AnyState) ?? figure;
  } catch (error) {
    const isInProps = tagOf(props) === 'Plot' && !(error instanceof PropError);
    throw faultAt(
      tagOf(props),
      props.source,
      isInProps ? new PropError(`its props cannot be worked out: ${error}.`) : error,
    );
  }
}

export const liveIdOf = ({ number }: Placed): string => `live-figure-${number ?? 1}`;

/** What <spline-figure> needs in order to come alive. */
export const liveAttributes = (props: Placed, figure: AnyFigure): Attributes => ({
  id: liveIdOf(props),
  'data-name': String(props.figure),
  'data-driven': figure.calls && '',
  'data-props': JSON.stringify(fieldsGiven(props)),
  'data-values': JSON.stringify(props[PLOT_VALUES]),
});

export function drawFigure(figure: AnyFigure, props: Placed, id: string, layout: Layout, change = {}): Part {
  return atTag(tagOf(props), props.source, () => {
    const start = readState(figure, fieldsGiven(props));
    return frame(figure, { ...start, ...change }, { id, start, layout });
  });
}
