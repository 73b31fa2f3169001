import type { Curve } from 'splinebook/engine';
import { graph, steadyRange, type Graph } from 'splinebook/kit';
import { SLOPE_COLOR } from './_editor.ts';
import { END } from './_keys.ts';

/** The slope of the editor's graph, against the same time. */
export function velocityGraph(curve: Curve, t: number): Graph {
  const slopes = Array.from({ length: 65 }, (_, i) => curve.derivative((END * i) / 64)[0]);
  const plot = graph({
    x: [0, END],
    y: steadyRange(slopes, 6),
    height: 120,
    title: "Velocity $Q'(t)$",
    xTicks: [0, 1, 2, 3, 4],
  });
  plot.coordinate(curve, 0, { order: 1, color: SLOPE_COLOR });
  plot.cursor(t, { color: 'accent', width: 'thin' });
  return plot;
}
