import { basisMatrix, blendingFunctions, floatMatrix } from 'splinebook/engine';
import { graph, symbol, type Graph, type Range, type Text } from 'splinebook/kit';
import type { HermiteData } from '../../_shared/hermite-data.ts';

/** It stands clear of the origin, so that the weighted points show as arrows. */
export const ARCH: HermiteData = { p0: [-4, 2], p1: [2, 4], m0: [0, 6], m1: [4, -4] };

/** The curve whose four coordinates are H₀ to H₃. */
export const WEIGHTS = blendingFunctions('hermite');

export const HERMITE_ROWS = floatMatrix(basisMatrix('hermite'));

/** Where each label is clear of the other three lines: for the weights, and for their derivatives. */
const LABELS = [
  [
    { labelAt: 0.2, side: 'below' },
    { labelAt: 0.8, side: 'below' },
    { labelAt: 0.12, side: 'above' },
    { labelAt: 0.7, side: 'below' },
  ],
  [
    { labelAt: 0.8, side: 'below' },
    { labelAt: 0.8, side: 'above' },
    { labelAt: 0.3, side: 'above' },
    { labelAt: 0.3, side: 'below' },
  ],
] as const;

/** The four weights (order 0) or their derivatives (order 1), marked at t. */
export function weightsGraph(order: 0 | 1, t: number, title: Text): Graph {
  const y: Range = order === 0 ? [-0.42, 1.08] : [-2, 2];
  const plot = graph({ title, x: [0, 1], y, xTicks: [0, 0.5, 1], height: 140 });
  plot.cursor(t);
  WEIGHTS.derivative(t, order).forEach((weight, i) => {
    const label = symbol('H', i, "'".repeat(order));
    plot.coordinate(WEIGHTS, i, { order, link: i, dashed: i > 1, label, ...LABELS[order][i] });
    plot.dot([t, weight], { link: i });
  });
  return plot;
}
