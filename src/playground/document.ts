import { CurveError, splineCurve, type Point, type Spline, type SplineFamily } from '../engine/index.ts';
import { field, PropError, readFields, type Fields } from '../kit/fields.ts';
import { FAMILY_NAMES, OVERLAY_NAMES, someOf, splineFields, type Overlay } from '../kit/spline/fields.ts';

const FORMAT = 'splinebook-playground';
const VERSION = 1;

export const MOST_POINTS = 10_000;
export const ZOOM_LIMITS = { min: 1e-9, max: 1e10 };

/** All that the playground holds. It is saved, exported and shared whole. */
export interface Drawing extends Spline {
  /** One for each point, or none. They come from a file, and are only ever shown as text. */
  names: readonly string[];
  compare: readonly SplineFamily[];
  show: readonly Overlay[];
  t: number;
  snap: boolean;
  tool: 'add' | 'pan';
  centre: Point;
  width: number;
  selected: number;
  segment: number;
}

export const FIELDS: Fields<Drawing> = {
  ...splineFields(0, MOST_POINTS),
  family: field.choice('cubic-spline', FAMILY_NAMES, ''),
  names: field.list([], field.text('', ''), { min: 0, max: MOST_POINTS }, ''),
  compare: someOf(FAMILY_NAMES, ''),
  show: someOf(OVERLAY_NAMES, ''),
  t: field.number(0.5, { min: 0, max: 1, step: 0.005 }, ''),
  snap: field.toggle(true, ''),
  tool: field.choice('add', { add: 'Add points', pan: 'Pan and zoom' }, ''),
  centre: field.point([4, 1.5], ''),
  width: field.number(11, ZOOM_LIMITS, ''),
  selected: field.integer(0, { min: 0, max: MOST_POINTS }, ''),
  segment: field.integer(0, { min: 0, max: MOST_POINTS }, ''),
};

/** Input that cannot be used. The message says why, and the drawing on screen is kept. */
export class Refusal extends Error {}

/** A whole, drawable drawing from some of its fields. */
export function readDrawing(given: Record<string, unknown>): Drawing {
  try {
    const drawing = readFields(FIELDS, given);
    const uneven = (['names', 'tangents', 'weights'] as const).find(
      (key) => ![0, drawing.points.length].includes(drawing[key].length),
    );
    if (uneven) throw new PropError(`${uneven} must hold one item for each point, or none.`);
    if (drawing.points.length >= 2) splineCurve(drawing);
    return drawing;
  } catch (error) {
    throw error instanceof PropError || error instanceof CurveError
      ? new Refusal(`The document is damaged: ${error.message}`)
      : error;
  }
}

export const toDocument = (drawing: Drawing): object => ({ format: FORMAT, version: VERSION, ...drawing });

export const isDocument = (value: unknown): value is Record<string, unknown> =>
  Object(value).format === FORMAT;

export function fromDocument({ format, version, ...fields }: Record<string, unknown>): Drawing {
  if (format !== FORMAT) throw new Refusal('It is not a playground document.');
  if (version !== VERSION)
    throw new Refusal(
      `The document has version ${JSON.stringify(version)}, and this site reads version ${VERSION}.`,
    );
  if (Array.isArray(fields.points) && fields.points.length > MOST_POINTS) throw tooManyPoints();
  return readDrawing(fields);
}

export const tooManyPoints = (): Refusal =>
  new Refusal('It has more than 10,000 points, which is the limit.');

export function checkSize(bytes: number): void {
  if (bytes > 5 * 2 ** 20) throw new Refusal('It is larger than 5 MB, which is the limit.');
}
