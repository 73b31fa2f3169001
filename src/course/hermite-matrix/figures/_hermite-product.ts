import {
  basisMatrix,
  coefficientMatrix,
  coefficientsInLayout,
  exactMatrix,
  floatMatrix,
  geometryInLayout,
  type Layout,
  type Matrix,
  type Point,
} from 'splinebook/engine';
import {
  basisMatrixIn,
  formula,
  linksInLayout,
  matrix,
  type Entry,
  type Part,
  type Style,
} from 'splinebook/kit';
import { DATA_NAMES } from '../../_shared/hermite-data.ts';

export const AXES = ['$x$', '$y$', '$z$'];
/** The colours of a, b, c, d. Since c = m₀ and d = p₀, those two share the colours of their data. */
const COEFFICIENT_LINKS = [4, 5, 2, 0];

/** G·M = C, or M·G = C in the layouts that keep the data in rows. Without `digits`, it is exact. */
export function hermiteProduct(controls: readonly Point[], layout: Layout, digits?: number): Part[] {
  const inColumns = layout === 'columns';
  const tall = digits === undefined;
  const shown = (entries: Matrix): readonly (readonly Entry[])[] => (tall ? entries : floatMatrix(entries));
  const axes = AXES.slice(0, controls[0].length);
  const geometry = matrix(shown(geometryInLayout(exactMatrix(controls), layout, true)), {
    name: layout === 'ascending' ? '$P$' : '$G$',
    heads: inColumns ? DATA_NAMES : axes,
    tall,
    digits,
    ...linksInLayout(layout, true, 'G'),
  });
  const basis = basisMatrixIn(layout, basisMatrix('hermite'), true, tall && !inColumns);
  const links = layout === 'ascending' ? COEFFICIENT_LINKS.toReversed() : COEFFICIENT_LINKS;
  const linked = (i: number): Style => ({ link: links[i] });
  const coefficients = matrix(shown(coefficientsInLayout(coefficientMatrix(controls, 'hermite'), layout)), {
    name: '$C$',
    heads: inColumns ? ['$a$', '$b$', '$c$', '$d$'] : axes,
    tall,
    digits,
    ...(inColumns ? { column: linked } : { row: linked }),
  });
  if (inColumns) return [formula(geometry, basis), formula('=', coefficients)];
  return !tall
    ? [formula(basis, geometry), formula('=', coefficients)]
    : [formula(basis, geometry, '=', coefficients)];
}
