import type { Point } from '../../engine/index.ts';
import { field, symbol, type Field, type Plane } from '../../kit/index.ts';

const ARCH = [
  [-4, 2],
  [2, 4],
  [0, 6],
  [4, -4],
];

export const controlsField = (initial: readonly Point[] = ARCH): Field<readonly Point[]> =>
  field.points(initial, {}, 'The columns of G: the two points, and then the two tangents.');

/** Handles for p₀, p₁ and the tips of m₀, m₁. */
export function dragControls(
  picture: Plane,
  controls: readonly Point[],
  change: (controls: Point[]) => void,
): void {
  for (const end of [0, 1]) {
    picture.vector({
      id: `M${end}`,
      label: symbol('m', end),
      link: end + 2,
      from: controls[end],
      vector: controls[end + 2],
      snap: 0.25,
      move: (to) => change(controls.with(end + 2, to)),
    });
  }
  picture.points(controls.slice(0, 2), (points) => change([...points, ...controls.slice(2)]), { snap: 0.25 });
}
