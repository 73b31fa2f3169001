import { CurveError, shown } from '../core/checks.ts';
import { basisMatrix } from './bases.ts';
import { basisInLayout, dataOrder, LAYOUTS, type Layout } from './layouts.ts';
import { transpose, type Matrix, type MatrixInput } from './matrix.ts';

function checkLayout(layout: Layout): void {
  if (!LAYOUTS.includes(layout)) {
    throw new CurveError('layout', `must be one of ${LAYOUTS.join(', ')}, but is ${shown(layout)}`);
  }
}

/** Undoes `basisInLayout`: the M, in the columns layout, that `printed` acts as in that layout's formula. */
export function basisFromLayout(printed: MatrixInput, layout: Layout, isHermite: boolean): Matrix {
  checkLayout(layout);
  const entries = basisMatrix(printed);
  if (layout === 'columns') return entries;
  const byDatum = transpose(layout === 'rows' ? entries : entries.toReversed());
  const order = dataOrder(layout, isHermite);
  return order.map((_, datum) => byDatum[order.indexOf(datum)]);
}

/** Rearranges an M⁻¹ from the columns layout, so that it is the inverse of that layout's basis matrix. */
export function inverseInLayout(inverse: MatrixInput, layout: Layout, isHermite: boolean): Matrix {
  checkLayout(layout);
  return transpose(basisInLayout(transpose(basisMatrix(inverse)), layout, isHermite));
}
