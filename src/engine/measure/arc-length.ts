import { differentiate, dotProduct, evaluate, roots } from '../bernstein.ts';
import { checkFinite, checkInteger } from '../checks.ts';
import { checkCurve, type Curve } from '../curve.ts';
import { relativeTo, velocityNumerators } from './velocity.ts';

// Eight-point Gauss–Legendre quadrature on [−1, 1]. The nodes come in ± pairs.
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];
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
  for (let reach = (middle - end) / 4; Math.abs(reach) > Math.max(width, 1e-15); reach /= 4)
    cuts.push(end + reach);
  return cuts;
}

function measureSegment(curve: Curve, index: number, stretches: Stretch[]): void {
  const segment = curve.segment(index);
  const { weight } = segment;
  const velocity = velocityNumerators(weight ? relativeTo(segment, curve.controlPoints(index)[0]) : segment);
  const magnitude = (vector: number[][], u: number): number => {
    let squared = 0;
    for (const axis of vector) squared += evaluate(axis, u) ** 2;
    return Math.sqrt(squared);
  };
  const speed: Speed = (u) => magnitude(velocity, u) / (weight ? evaluate(weight, u) ** 2 : 1);

  // The speed has a corner at a cusp and a tight bend near one, and a heavy weight crowds all the motion
  // into the ends. Quadrature can step over such a feature, so cut at it, and ever closer to it.
  const acceleration = velocity.map(differentiate);
  const featureWidth = (u: number): number => {
    const bend = magnitude(velocity, u) / magnitude(acceleration, u);
    const crowding = weight ? Math.abs(evaluate(weight, u) / evaluate(differentiate(weight), u)) : 1;
    return 4 * Math.min(bend > 1e-7 ? bend : 1, crowding);
  };
  const turns = [0, ...roots(dotProduct(velocity, acceleration)), 1];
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
    const previous = stretches.at(-1);
    stretches.push({
      index,
      from,
      to,
      speed,
      before: previous ? previous.before + previous.length : 0,
      length: left + right,
    });
  };
  estimates.forEach((whole, i) => refine(cuts[i], cuts[i + 1], whole, 0));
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
    (s) => s.index > index || (s.index === index && s.to >= u),
  );
  return stretch.before + (u === stretch.to ? stretch.length : quadrature(stretch.speed, stretch.from, u));
}

/** The distance travelled between two parameters, which are clamped to the domain. By default, all of it. */
export function arcLength(curve: Curve, from?: number, to?: number): number {
  checkCurve(curve);
  const [start = curve.domain[0], end = curve.domain[1]] = [from, to];
  checkFinite('from', start);
  checkFinite('to', end);
  return Math.abs(lengthUpTo(curve, end) - lengthUpTo(curve, start));
}

/** The t at which the curve has travelled `length`. An open curve stops at its ends; a closed one goes round. */
export function parameterAtLength(curve: Curve, length: number): number {
  checkFinite('length', length);
  const total = arcLength(curve);
  if (curve.closed && total > 0 && (length < 0 || length > total))
    length -= Math.floor(length / total) * total;
  if (length <= 0) return curve.domain[0];
  if (length >= total) return curve.domain[1];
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
