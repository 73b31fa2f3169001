import {
  add,
  blendingFunctions,
  cubicSegment,
  exactWeights,
  norm,
  polynomialCurve,
  samplePoints,
  scale,
  subtract,
  type Condition,
  type Curve,
  type Matrix,
  type Point,
  type Polynomial,
} from 'splinebook/engine';
import { graph, plane, rangeOf, type Graph, type Plane } from 'splinebook/kit';
import { conditionName } from './_condition-menus.ts';

/** The share of its length at which a derivative of each order is drawn. */
const DRAWN = [1, 1 / 3, 1 / 20];
/** A drag may not push a datum beyond this. */
const LARGEST = 1e4;

/** Where the handle of a condition stands: on the curve, or at the tip of an arrow from it. */
function placeOf(curve: Curve, { order, t }: Condition): Point {
  const foot = curve.at(Number(t));
  return order === 0 ? foot : add(foot, scale(curve.derivative(Number(t), order), DRAWN[order]));
}

/** A view with room for every kind of handle on this curve. It states the scales that the conditions use. */
export function planeFor(curve: Curve, conditions: readonly Condition[]): Plane {
  const around = [0, 0.25, 0.5, 0.75, 1].flatMap((t) =>
    DRAWN.map((_, order) => placeOf(curve, { order, t })),
  );
  const picture = plane({ around, margin: 0.07, aspect: 1.5 });
  for (const { order } of conditions) picture.scaleNote(DRAWN[order], `$Q${"'".repeat(order)}$`);
  return picture;
}

/** One handle for each condition. A drag changes that datum and keeps the other three. */
export function conditionHandles(
  picture: Plane,
  curve: Curve,
  conditions: readonly Condition[],
  basis: Matrix,
  change: (curve: Curve) => void,
): void {
  const data: Point[] = conditions.map(({ order, t }) => curve.derivative(Number(t), order));
  conditions.forEach((condition, i) => {
    const { order, t } = condition;
    const at = placeOf(curve, condition);
    if (order > 0) picture.arrow(curve.at(Number(t)), at, { link: i, inset: 9, dashed: order === 2 });
    const move = (to: Point): void => {
      // An arrow's foot rides on the curve, so its tip moves by the arrow's share plus the datum's weight there.
      const gain = order === 0 ? 1 : DRAWN[order] + Number(exactWeights(basis, t)[i]);
      const shift = scale(subtract(to, at), 1 / (Math.abs(gain) < DRAWN[order] / 4 ? DRAWN[order] : gain));
      const moved = cubicSegment(data.with(i, add(data[i], shift)), basis);
      if (moved.controlPoints().every((point) => norm(point) < LARGEST)) change(moved);
    };
    const shape = order === 0 ? 'round' : 'diamond';
    picture.handle({
      id: `G${i}`,
      label: conditionName(condition),
      link: i,
      at,
      reports: data[i],
      shape,
      move,
    });
  });
}

/** Other cubics with the same four data: the curve, with multiples of `unseen` added to y. */
export function rivalCurves(
  picture: Plane,
  curve: Curve,
  conditions: readonly Condition[],
  unseen: Polynomial,
): void {
  const offsets = samplePoints(polynomialCurve([unseen.map(Number)]), 49).flat();
  const step = picture.view.height / 7 / Math.max(...offsets.map(Math.abs));
  const points = samplePoints(curve, offsets.length);
  for (const multiple of [-2, -1, 1, 2]) {
    const rival = points.map(([x, y], i) => [x, y + multiple * step * offsets[i]]);
    picture.polyline(rival, { color: 'bad', width: 'thin', dashed: true });
  }
  conditions.forEach((condition, i) => {
    const [at, style] = [placeOf(curve, condition), { link: i, label: conditionName(condition) }];
    if (condition.order === 0) picture.dot(at, style);
    else picture.arrow(curve.at(Number(condition.t)), at, { ...style, dashed: condition.order === 2 });
  });
}

/** The four entries of M·T, each numbered where it is largest. With no M the plot stays, empty. */
export function weightsPlot(basis: Matrix | undefined): Graph {
  const weights = basis && blendingFunctions(basis);
  const samples = weights ? samplePoints(weights, 21) : [];
  const plot = graph({
    title: basis ? 'The weight of each datum' : 'No weights',
    x: [0, 1],
    y: rangeOf([-0.3, 1, ...samples.flat()], 0.1),
    xTicks: [0, 0.5, 1],
    height: 92,
  });
  for (let i = 0; weights && i < 4; i++) {
    const sizes = samples.slice(1, -1).map((sample) => Math.abs(sample[i]));
    const labelAt = (1 + sizes.indexOf(Math.max(...sizes))) / 20;
    const side = weights.at(labelAt)[i] < 0 ? 'below' : undefined;
    plot.coordinate(weights, i, { link: i, label: `${i + 1}`, labelAt, side });
  }
  return plot;
}
