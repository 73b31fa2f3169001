// What can be drawn on and beside any spline. The general figure and the playground share it.
import { maxIndex, range } from 'd3-array';
import { interpolateNumber, quantize } from 'd3-interpolate';
import {
  add,
  arcLength,
  bounds,
  continuityAt,
  norm,
  sampledLength,
  scale,
  splineBasis,
  splineTangents,
  type Continuity,
  type Curve,
  type Point,
  type Spline,
} from '../../engine/index.ts';
import { note, readout } from '../display/layout.ts';
import { tuple, value } from '../display/numbers.ts';
import { symbol } from '../display/text.ts';
import type { Child } from '../part.ts';
import { graph } from '../view/graph.ts';
import type { Plane } from '../view/plane.ts';
import { rangeOf } from '../view/viewport.ts';
import type { Overlay } from './fields.ts';

/** With more points than this, basis functions are too many to tell apart. */
const MOST_BASIS = 40;
/** With more segments than this, the true length would slow a drag. */
const MOST_MEASURED = 200;

export interface Scene {
  spline: Spline;
  curve: Curve;
  show: readonly Overlay[];
  /** The marker's place, as a share of the domain. */
  t: number;
}

const markerAt = ({ curve, t }: Scene): number => (1 - t) * curve.domain[0] + t * curve.domain[1];

export function continuityName({ parametric, geometric }: Continuity): string {
  if (parametric < 0) return 'gap';
  const name = `$C^{${parametric === Infinity ? '∞' : parametric}}$`;
  return geometric > parametric ? `$G^${geometric}$` : name;
}

/** Draws the curve with its overlays. `segments` are those whose joins are marked. */
export function drawScene(
  picture: Plane,
  scene: Scene,
  segments: readonly number[] = range(scene.curve.segmentCount),
): void {
  const { spline, curve, show } = scene;
  if (show.includes('hull')) picture.hull(spline.points);
  if (show.includes('polygon')) picture.cage(spline.points, curve.closed);
  if (show.includes('comb')) picture.comb(curve, { size: (picture.view.width / 12) ** 2, segments });
  picture.curve(curve);
  const knots = segments.map((index) => curve.breaks[index]);
  if (show.includes('tangents') && spline.family !== 'hermite') {
    for (const t of curve.closed ? knots : [...knots, curve.domain[1]]) {
      picture.arrow(curve.at(t), add(curve.at(t), scale(curve.derivative(t), 1 / 3)), { color: 'muted' });
    }
  }
  for (const t of show.includes('continuity')
    ? knots.filter((knot) => curve.closed || knot > curve.domain[0])
    : []) {
    picture.dot(curve.at(t), { hollow: true });
    picture.label(curve.at(t), continuityName(continuityAt(curve, t)), { color: 'accent' }, 14);
  }
  if (show.includes('marker'))
    picture.pointer(curve.at(markerAt(scene)), curve.tangent(markerAt(scene)), { color: 'ink' });
}

/** Handles for the vectors that a family takes: Hermite tangents at the given points, or clamped end slopes. */
export function vectorHandles(
  picture: Plane,
  spline: Spline,
  set: (change: Partial<Spline>) => void,
  indices: readonly number[],
  snap?: number,
): void {
  const { family, points, ends, closed } = spline;
  const handle = (
    letter: string,
    number: number,
    link: number,
    vector: Point,
    move: (to: Point) => void,
  ): void =>
    picture.vector({
      id: `${letter.toUpperCase()}${number}`,
      label: symbol(letter, number),
      link,
      from: points[link],
      vector,
      snap,
      move,
    });
  if (family === 'hermite') {
    const tangents = splineTangents(spline);
    for (const i of indices) handle('m', i, i, tangents[i], (to) => set({ tangents: tangents.with(i, to) }));
  } else if (family === 'cubic-spline' && ends === 'clamped' && !closed) {
    handle('v', 0, 0, spline.startSlope, (startSlope) => set({ startSlope }));
    handle('v', 1, points.length - 1, spline.endSlope, (endSlope) => set({ endSlope }));
  }
}

function basisGraph(scene: Scene): Child {
  const count = scene.spline.points.length;
  if (count > MOST_BASIS)
    return note(`Basis functions are shown for up to ${MOST_BASIS} points.`, { lines: 1 });
  const basis = splineBasis(scene.spline);
  const { min, max } = bounds(basis);
  const plot = graph({
    title: 'The weight of each point',
    x: basis.domain,
    y: rangeOf([0, 1, ...min, ...max]),
    height: 130,
  });
  const ts = quantize(interpolateNumber(...basis.domain), 161);
  const weights = ts.map((t) => basis.at(t));
  for (let i = 0; i < basis.dimension; i++) {
    const line = ts.map((t, j) => [t, weights[j][i]]);
    plot.polyline(line, { link: i % count, dashed: i >= count });
    const peak = line[maxIndex(line, ([, y]) => y)];
    if (i < count && count <= 12) plot.label(peak, symbol('p', i), { link: i });
  }
  if (scene.show.includes('marker')) plot.cursor(markerAt(scene));
  return plot;
}

function speedGraph(scene: Scene): Child {
  const { curve } = scene;
  const breaks =
    curve.segmentCount <= 40
      ? [...curve.breaks]
      : range(41).map((i) => curve.breaks[Math.round((i * curve.segmentCount) / 40)]);
  const speeds = quantize((t) => norm(curve.derivative(markerAt({ ...scene, t }))), 201);
  const plot = graph({
    title: "Speed $|Q'|$",
    x: curve.domain,
    y: [0, 1.15 * Math.max(...speeds) || 1],
    height: 100,
  });
  plot.trace((t, side) => norm(curve.derivative(t, 1, side)), {}, breaks);
  if (scene.show.includes('marker')) plot.cursor(markerAt(scene));
  return plot;
}

export const sceneGraphs = (scene: Scene): Child[] =>
  [
    scene.show.includes('basis') && basisGraph(scene),
    scene.show.includes('speed') && speedGraph(scene),
  ].filter(Boolean);

const lengthReadout = (curve: Curve): Child =>
  curve.segmentCount <= MOST_MEASURED
    ? readout('Length ', value(arcLength(curve), 4))
    : readout('Length about ', value(Number(sampledLength(curve, 16 * curve.segmentCount).toPrecision(3))));

export const sceneReadouts = (scene: Scene): Child[] => [
  scene.show.includes('marker') &&
    readout('$Q$(', value(markerAt(scene)), ') = ', tuple(scene.curve.at(markerAt(scene)))),
  scene.show.includes('length') && lengthReadout(scene.curve),
];
