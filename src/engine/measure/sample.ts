import { checkInteger, CurveError, unpackPoints } from '../core/checks.ts';
import { checkCurve, type Curve } from '../core/curve.ts';

/** A run of samples inside one segment: sample i, from `from` up to `to`, has u = origin + i·step. */
type Filler = (
  curve: Curve,
  index: number,
  out: Float64Array,
  from: number,
  to: number,
  origin: number,
  step: number,
) => void;

/** Writes one coordinate of a cubic (or lower) segment into `power` as a·u³ + b·u² + c·u + d. */
function toPowers({ coefficients, degree }: Curve, first: number, stride: number, power: Float64Array): void {
  const b0 = coefficients[first];
  const d1 = coefficients[first + stride] - b0;
  const d2 = degree > 1 ? coefficients[first + 2 * stride] - b0 - 2 * d1 : 0;
  const d3 = degree > 2 ? coefficients[first + 3 * stride] - b0 - 3 * (d1 + d2) : 0;
  power[0] = d3;
  power[1] = (degree === 3 ? 3 : 1) * d2;
  power[2] = degree * d1;
  power[3] = b0;
}

const numerator = new Float64Array(4);
const denominator = new Float64Array(4);

/** Horner's rule, a coordinate at a time. */
const fillCubic: Filler = (curve, index, out, from, to, origin, step) => {
  const { dimension } = curve;
  for (let axis = 0; axis < dimension; axis++) {
    toPowers(curve, index * (curve.degree + 1) * dimension + axis, dimension, numerator);
    const a = numerator[0],
      b = numerator[1],
      c = numerator[2],
      d = numerator[3];
    for (let i = from, j = from * dimension + axis; i < to; i++, j += dimension) {
      const u = origin + i * step;
      out[j] = ((a * u + b) * u + c) * u + d;
    }
  }
};

const fillRationalCubic: Filler = (curve, index, out, from, to, origin, step) => {
  const { dimension } = curve;
  const first = index * (curve.degree + 1) * (dimension + 1);
  toPowers(curve, first + dimension, dimension + 1, denominator);
  const e = denominator[0],
    f = denominator[1],
    g = denominator[2],
    h = denominator[3];
  for (let axis = 0; axis < dimension; axis++) {
    toPowers(curve, first + axis, dimension + 1, numerator);
    const a = numerator[0],
      b = numerator[1],
      c = numerator[2],
      d = numerator[3];
    for (let i = from, j = from * dimension + axis; i < to; i++, j += dimension) {
      const u = origin + i * step;
      out[j] = (((a * u + b) * u + c) * u + d) / (((e * u + f) * u + g) * u + h);
    }
  }
};

/** De Casteljau's algorithm, for degrees at which powers of u lose accuracy. */
const fillAnyDegree: Filler = (
  { coefficients, degree, dimension, rational },
  index,
  out,
  from,
  to,
  origin,
  step,
) => {
  const width = dimension + Number(rational);
  const size = (degree + 1) * width;
  const points = coefficients.subarray(index * size, (index + 1) * size);
  const row = new Float64Array(size);
  for (let i = from; i < to; i++) {
    const u = origin + i * step;
    row.set(points);
    for (let end = size - width; end > 0; end -= width) {
      for (let j = 0; j < end; j++) row[j] = (1 - u) * row[j] + u * row[j + width];
    }
    for (let axis = 0; axis < dimension; axis++)
      out[i * dimension + axis] = row[axis] / (rational ? row[dimension] : 1);
  }
};

/** `count` points at equal steps of t, both ends included, with their coordinates interleaved. */
export function sample(curve: Curve, count: number, out?: Float64Array): Float64Array {
  checkCurve(curve);
  checkInteger('count', count, 2);
  const { breaks, dimension, segmentCount } = curve;
  if (out !== undefined && !(out instanceof Float64Array && out.length >= count * dimension)) {
    throw new CurveError('out', `must be a Float64Array with room for ${count * dimension} numbers`);
  }
  const samples = out ?? new Float64Array(count * dimension);
  const fill = curve.degree > 3 ? fillAnyDegree : curve.rational ? fillRationalCubic : fillCubic;
  const [start, end] = curve.domain;
  const step = (end - start) / (count - 1);
  for (let index = 0, from = 0; index < segmentCount; index++) {
    // A sample on a knot belongs to the segment after it, rounding error or not.
    const to = Math.min(count - 1, Math.ceil((breaks[index + 1] - start) / step - 1e-9));
    if (to <= from) continue;
    const span = breaks[index + 1] - breaks[index];
    fill(curve, index, samples, from, to, (start - breaks[index]) / span, step / span);
    from = to;
  }
  samples.set(curve.at(start));
  samples.set(curve.at(end), (count - 1) * dimension);
  return samples;
}

/** `sample`, as a list of points. */
export const samplePoints = (curve: Curve, count: number): number[][] =>
  unpackPoints(sample(curve, count), curve.dimension);

/** The length of the polyline through `count` samples. It falls a little short of the arc length, and is far quicker. */
export function sampledLength(curve: Curve, count: number): number {
  const samples = sample(curve, count);
  let length = 0;
  for (let i = curve.dimension; i < samples.length;) {
    let squared = 0;
    for (const end = i + curve.dimension; i < end; i++)
      squared += (samples[i] - samples[i - curve.dimension]) ** 2;
    length += Math.sqrt(squared);
  }
  return length;
}
