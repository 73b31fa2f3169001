import { maxIndex, range } from 'd3-array';
import { distance, lerp, type Point } from '../../engine/index.ts';
import { button } from '../display/controls.ts';
import { h, type Part } from '../part.ts';
import type { Canvas } from './canvas.ts';
import { snapTo } from './viewport.ts';

/** "Add point" fills the widest gap between neighbours. "Remove point" takes the last. */
export function pointButtons(
  { view }: Canvas,
  points: readonly Point[],
  change: (points: Point[]) => void,
  { min, max }: { min: number; max: number },
): Part {
  const insert = (): void => {
    const gap = maxIndex(range(points.length - 1), (i) => distance(points[i], points[i + 1]));
    const [x, y] = lerp(points[gap], points[gap + 1], 0.5);
    // A point exactly between its neighbours would hardly change the curve, so it is set off a little.
    const offset = (y > view.y[0] + view.height / 2 ? -1 : 1) * (view.height / 10);
    const grid = view.width > 3 ? 0.25 : view.step(0, 40);
    change(points.toSpliced(gap + 1, 0, [snapTo(x, grid), snapTo(y + offset, grid)]));
  };
  return h(
    'div',
    { class: 'segmented' },
    button('Add point', insert, { disabled: points.length >= max }),
    button('Remove point', () => change(points.slice(0, -1)), { disabled: points.length <= min }),
  );
}
