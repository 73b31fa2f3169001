import {
  basisInLayout,
  dataOrder,
  Fraction,
  type Layout,
  type MatrixInput,
  type Rational,
} from '../../engine/index.ts';
import { h, type Child, type Part } from '../part.ts';
import { styled, type Style } from '../style.ts';
import { value } from './numbers.ts';
import { content, spoken, words, type Content, type Text } from './text.ts';

export type Entry = Rational | Content;

export interface CellStyle extends Style {
  /** Shades the cell: "look here". */
  marked?: boolean;
}

export interface MatrixOptions {
  /** Shown under the matrix, and read out. */
  name: Text;
  row?(i: number): CellStyle | undefined;
  column?(j: number): CellStyle | undefined;
  cell?(i: number, j: number): CellStyle | undefined;
  /** Headings over the columns. */
  heads?: readonly Content[];
  /** A rule before this column, as in [A | I]. */
  divider?: number;
  /** Rows with room for fractions. Set it whenever an entry can become one, so that nothing jumps. */
  tall?: boolean;
  /** Decimal places of floats. Whole floats are shown whole unless this is set. */
  digits?: number;
}

function entry(item: Entry, digits?: number): Content {
  if (typeof item === 'number') return value(item, digits ?? (Number.isInteger(item) ? 0 : 2));
  return item instanceof Fraction ? value(item) : item;
}

const cellAttributes = (base: string, style?: CellStyle): Part['attributes'] =>
  styled(style?.marked ? `${base} marked` : base, style);

function sections(rows: readonly (readonly Entry[])[], options: MatrixOptions): Child {
  const body = rows.map((row, i) =>
    h(
      'tr',
      cellAttributes('', options.row?.(i)),
      row.map((item, j) => {
        const style = { ...options.column?.(j), ...options.cell?.(i, j) };
        return h(
          'td',
          cellAttributes(j === options.divider ? 'divided' : '', style),
          content(entry(item, options.digits)),
        );
      }),
    ),
  );
  const heads = options.heads?.map((head, j) =>
    h(head ? 'th' : 'td', styled('', options.column?.(j)), content(head)),
  );
  return [heads && h('thead', {}, h('tr', {}, heads)), h('tbody', {}, body)];
}

/** A live matrix in brackets. */
export function matrix(rows: readonly (readonly Entry[])[], options: MatrixOptions): Part {
  return h(
    'div',
    { class: `matrix${options.tall ? ' tall' : ''}${options.heads ? ' headed' : ''}` },
    h('table', { 'aria-label': spoken(options.name) }, sections(rows, options)),
    h('div', { class: 'matrix-name', 'aria-hidden': 'true' }, words(options.name)),
  );
}

/** Colours the rows or columns of a matrix by the control datum that each belongs to. */
export function linksInLayout(
  layout: Layout,
  isHermite: boolean,
  of: 'G' | 'M',
): Pick<MatrixOptions, 'row' | 'column'> {
  const linked = (i: number): Style => ({ link: dataOrder(layout, isHermite)[i] });
  return (layout === 'columns') === (of === 'M') ? { row: linked } : { column: linked };
}

/** A basis matrix, given in the columns layout and shown in the reader's. */
export function basisMatrixIn(layout: Layout, basis: MatrixInput, isHermite: boolean, tall = false): Part {
  const name = layout === 'ascending' ? '$B$' : '$M$';
  return matrix(basisInLayout(basis, layout, isHermite), {
    name,
    tall,
    ...linksInLayout(layout, isHermite, 'M'),
  });
}

/** A table of live values. Its `name` is only read out. */
export function table(rows: readonly (readonly Entry[])[], options: MatrixOptions): Part {
  const attributes = { class: `values${options.tall ? ' tall' : ''}`, 'aria-label': spoken(options.name) };
  return h('div', { class: 'scroll' }, h('table', attributes, sections(rows, options)));
}
