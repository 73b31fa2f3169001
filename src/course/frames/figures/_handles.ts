import type { Point } from 'splinebook/engine';
import type { Space } from 'splinebook/kit';

/** A plain handle for each point but the `fixed` one. The colours are kept for the frame's axes. */
export function handles(
  view: Space,
  points: readonly Point[],
  change: (points: Point[]) => void,
  fixed?: number,
): void {
  points.forEach((at, i) => {
    if (i === fixed) return;
    view.handle({
      id: `P${i}`,
      name: `Point ${i}`,
      color: 'ink',
      at,
      move: (to) => change(points.with(i, to)),
    });
  });
}
