import { differentiate, dotProduct, evaluate, roots } from '../core/bernstein.ts';
import { checkFinite, checkInteger, CurveError } from '../core/checks.ts';
import { checkCurve, type Curve, type Segment } from '../core/curve.ts';
import { NODES, smoothLength, WEIGHTS } from './smooth-length.ts';
import { relativeTo, velocityNumerators } from './velocity.ts';

const TOLERANCE = 1e-12;
const DEEPEST = 24;

type Speed = (u: number) => number;

function quadrature(speed: Speed, from: number, to: number): number {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let total = 0;
  for (let i = 0; i < 4; i++)
    total += WEIGHTS[i] * (speed(middle - half * NODES[i]) + speed(middle + half * NODES[i]));
  return total * half;
}

/** A stretch of one segment, short enough for one quadrature to measure any part of it. */
interface Stretch {
  index: number;
  from: number;
  to: number;
  speed: Speed;
  /** The length of the curve before it, and its own. */
  before: number;
  length: number;
}

/** Cuts at 4⁻¹, 4⁻², … of the way from an end to the middle, down to `width`: the scale of a feature there. */
function graded(end: number, middle: number, width: number): number[] {
  const cuts: number[] = [];
  for (
    let reach = (middle - end) / 4;
    Math.abs(reach) > Math.max(width, end === 0 ? 1e-60 : 1e-15);
    reach /= 4
  )
    cuts.push(end + reach);
  return cuts;
}

/** How many times the largest weight exceeds the lighter end's. */
const spread = (weight: number[]): number =>
  Math.max(...weight.map(Math.abs)) / Math.min(Math.abs(weight[0]), Math.abs(weight[weight.length - 1]));

/** Calls `add` for each stretch of a segment from u = 0 to `end`, in order, and returns its speed. */
function measurePart(
  segment: Segment,
  end: number,
  add: (from: number, to: number, length: number) => void,
): Speed {
  const { weight } = segment;
  const velocity = velocityNumerators(
    weight
      ? relativeTo(
          segment,
          segment.axes.map(([first]) => first / weight[0]),
        )
      : segment,
  );
  const magnitude = (vector: number[][], u: number): number => {
    let squared = 0;
    for (const axis of vector) squared += evaluate(axis, u) ** 2;
    return Math.sqrt(squared);
  };
  const speed: Speed = (u) => magnitude(velocity, u) / (weight ? evaluate(weight, u) ** 2 : 1);

  // The speed has a corner at a cusp and a tight bend near one, and a heavy weight crowds all the motion
  // into the ends. Quadrature can step over such a feature, so cut at it, and ever closer to it.
  const acceleration = velocity.map(differentiate);
  const jerk = acceleration.map(differentiate);
  const featureWidth = (u: number): number => {
    const pace = magnitude(velocity, u);
    const bend = Math.min(pace / magnitude(acceleration, u), Math.sqrt(pace / magnitude(jerk, u)));
    const crowding = weight ? Math.abs(evaluate(weight, u) / evaluate(differentiate(weight), u)) : 1;
    return 4 * Math.min(bend > 1e-7 ? bend : 1, crowding, weight && u === 0 ? 1 / spread(weight) : 1);
  };
  const turns = [0, ...roots(dotProduct(velocity, acceleration)).filter((u) => u < end), end];
  const cuts = turns.flatMap((u, i) => {
    const width = featureWidth(u);
    const [left, right] = [turns[i - 1] ?? u, turns[i + 1] ?? u].map((other) =>
      graded(u, (u + other) / 2, width),
    );
    return [...left, u, ...right.reverse()];
  });

  const estimates = cuts.slice(1).map((to, i) => quadrature(speed, cuts[i], to));
  const allowed = TOLERANCE * estimates.reduce((a, b) => a + b);
  const refine = (from: number, to: number, whole: number, depth: number): void => {
    const middle = (from + to) / 2;
    const [left, right] = [quadrature(speed, from, middle), quadrature(speed, middle, to)];
    if (Math.abs(left + right - whole) > allowed && depth < DEEPEST) {
      refine(from, middle, left, depth + 1);
      refine(middle, to, right, depth + 1);
      return;
    }
    add(from, to, left + right);
  };
  estimates.forEach((whole, i) => refine(cuts[i], cuts[i + 1], whole, 0));
  return speed;
}

function measureSegment(curve: Curve, index: number, stretches: Stretch[]): void {
  const { axes, weight } = curve.segment(index);
  const found: number[][] = [];
  let speed: Speed;
  if (!weight || spread(weight) < 1e3) {
    speed = measurePart({ axes, weight }, 1, (...stretch) => found.push(stretch));
  } else {
    if (spread(weight) > 1e50)
      throw new CurveError('weights', 'must be within a factor of 1e50 of each other, for a length');
    // Floats are too sparse near u = 1 for the motion that is crowded there, so that half is measured backwards.
    const scaled = (values: number[]): number[] => values.map((value) => value / weight[0]);
    const [forwards, backwards] = [scaled, (values: number[]): number[] => scaled(values).reverse()].map(
      (arrange): Segment => ({ axes: axes.map(arrange), weight: arrange(weight) }),
    );
    speed = measurePart(forwards, 0.5, (...stretch) => found.push(stretch));
    const middle = found.length;
    measurePart(backwards, 0.5, (from, to, length) => found.splice(middle, 0, [1 - to, 1 - from, length]));
  }
  for (const [from, to, length] of found) {
    const previous = stretches.at(-1);
    stretches.push({
      index,
      from,
      to,
      speed,
      before: previous ? previous.before + previous.length : 0,
      length,
    });
  }
}

const measured = new WeakMap<Curve, Stretch[]>();

function stretchesOf(curve: Curve): Stretch[] {
  checkCurve(curve);
  let stretches = measured.get(curve);
  if (!stretches) {
    measured.set(curve, (stretches = []));
    for (let index = 0; index < curve.segmentCount; index++) measureSegment(curve, index, stretches);
  }
  return stretches;
}

/** The first stretch that passes the test, or else the last. */
function firstStretch(stretches: Stretch[], test: (stretch: Stretch) => boolean): Stretch {
  let [low, high] = [0, stretches.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(stretches[middle])) high = middle;
    else low = middle + 1;
  }
  return stretches[low];
}

function lengthUpTo(curve: Curve, t: number): number {
  const { index, u } = curve.locate(Math.min(Math.max(t, curve.domain[0]), curve.domain[1]));
  const stretch = firstStretch(
    stretchesOf(curve),
    // Several stretches may end at u = 1, to within rounding.
    (s) => s.index > index || (s.index === index && s.to > u),
  );
  if (stretch.index > index) return stretch.before;
  return stretch.before + (u >= stretch.to ? stretch.length : quadrature(stretch.speed, stretch.from, u));
}

/** The distance travelled between two parameters, which are clamped to the domain. By default, all of it. */
export function arcLength(curve: Curve, from?: number, to?: number): number {
  checkCurve(curve);
  const whole = from === undefined && to === undefined ? smoothLength(curve) : NaN;
  if (whole >= 0) return whole;
  const [start = curve.domain[0], end = curve.domain[1]] = [from, to];
  checkFinite('from', start);
  checkFinite('to', end);
  return Math.abs(lengthUpTo(curve, end) - lengthUpTo(curve, start));
}

/** The t at which the curve has travelled `length`. An open curve stops at its ends; a closed one goes round. */
export function parameterAtLength(curve: Curve, length: number): number {
  checkFinite('length', length);
  checkCurve(curve);
  const total = lengthUpTo(curve, curve.domain[1]);
  if (curve.closed && total > 0 && (length < 0 || length > total * (1 + 1e-10)))
    length -= Math.floor(length / total) * total;
  if (length <= 0) return curve.domain[0];
  // The quick measure of the whole curve may differ from this one in its last digits.
  if (length >= total || (length > total * (1 - 1e-10) && length === smoothLength(curve)))
    return curve.domain[1];
  const stretch = firstStretch(stretchesOf(curve), (s) => s.before + s.length >= length);
  const wanted = length - stretch.before;
  let [low, high] = [stretch.from, stretch.to];
  let u = low + ((high - low) * wanted) / stretch.length;
  // Newton's method on s(u) − wanted, kept inside a shrinking bracket.
  for (let i = 0; i < 60; i++) {
    const excess = quadrature(stretch.speed, stretch.from, u) - wanted;
    if (Math.abs(excess) <= 1e-14 * length) break;
    if (excess < 0) low = u;
    else high = u;
    const newton = u - excess / stretch.speed(u);
    u = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return curve.parameter(stretch.index, u);
}

/** `count` parameters at equal steps of distance, both ends included. */
export function equalDistanceParameters(curve: Curve, count: number): number[] {
  checkInteger('count', count, 2);
  const total = arcLength(curve);
  return Array.from({ length: count }, (_, i) => parameterAtLength(curve, total * (i / (count - 1))));
}
