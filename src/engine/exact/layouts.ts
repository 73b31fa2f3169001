import { transpose } from './matrix.ts';

/** columns: Q = G·M·T. rows: Q = Tᵀ·M·G. ascending: Q = u·B·P with u = (1, u, u², u³). */
export const LAYOUTS = ['columns', 'rows', 'ascending'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** Which control datum stands in each place. Ascending Hermite data is p₀, m₀, p₁, m₁. */
export const dataOrder = (layout: Layout, isHermite: boolean, count = 4): number[] =>
  layout === 'ascending' && isHermite ? [0, 2, 1, 3] : Array.from({ length: count }, (_, i) => i);

/** Rearranges an M from the columns layout. */
export function basisInLayout<T>(
  matrix: readonly (readonly T[])[],
  layout: Layout,
  isHermite: boolean,
): T[][] {
  return coefficientsInLayout(
    dataOrder(layout, isHermite, matrix.length).map((i) => matrix[i]),
    layout,
  );
}

/** Rearranges a C from the columns layout. */
export function coefficientsInLayout<T>(matrix: readonly (readonly T[])[], layout: Layout): T[][] {
  if (layout === 'columns') return matrix.map((row) => [...row]);
  return layout === 'rows' ? transpose(matrix) : transpose(matrix).reverse();
}

/** G for a list of control data. */
export function geometryInLayout<T>(
  controls: readonly (readonly T[])[],
  layout: Layout,
  isHermite: boolean,
): T[][] {
  return layout === 'columns'
    ? transpose(controls)
    : dataOrder(layout, isHermite, controls.length).map((i) => [...controls[i]]);
}
