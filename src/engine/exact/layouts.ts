import { transpose } from './matrix.ts';

/** columns: Q = G·M·T. rows: Q = Tᵀ·M·G. ascending: Q = u·B·P with u = (1, u, u², u³). */
export const LAYOUTS = ['columns', 'rows', 'ascending'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** Which control datum stands in each place. Ascending Hermite data is p₀, m₀, p₁, m₁. */
export const dataOrder = (layout: Layout, isHermite: boolean): number[] =>
  layout === 'ascending' && isHermite ? [0, 2, 1, 3] : [0, 1, 2, 3];

/** Rearranges an M from the columns layout. */
export function basisInLayout<T>(
  matrix: readonly (readonly T[])[],
  layout: Layout,
  isHermite: boolean,
): T[][] {
  return coefficientsInLayout(
    dataOrder(layout, isHermite).map((i) => matrix[i]),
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
    : dataOrder(layout, isHermite).map((i) => [...controls[i]]);
}
