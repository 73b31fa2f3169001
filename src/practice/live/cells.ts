// Keeps the cells of a matrix and its line of text the same.
import { range } from 'd3-array';
import { Unreadable } from '../answers/limits.ts';
import { hasShape, readGrid, type Shape } from '../answers/read.ts';
import { typeInto } from './controller.ts';

/** The text of each cell, if `text` is a whole matrix of this shape. */
function cellsIn(text: string, shape: Shape): string[] | undefined {
  const typed = /^\[(.*)\]$/
    .exec(text)?.[1]
    .split('; ')
    .map((row) => row.split(', '));
  if (
    typed?.length === shape[0] &&
    typed.every((row) => row.length === shape[1]) &&
    !/[[\]]/.test(typed.join())
  )
    return typed.flat();
  try {
    const grid = readGrid(text, shape);
    return hasShape(grid, shape)
      ? grid
          .flat()
          .map(({ value, isDecimal, isIrrational }) =>
            isDecimal || isIrrational ? String(value.valueOf()) : value.toFraction(),
          )
      : undefined;
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

class Cells {
  private readonly cells: HTMLInputElement[];
  private readonly line: HTMLInputElement;
  private readonly shape: Shape;

  constructor(blank: HTMLElement) {
    this.cells = [...blank.querySelectorAll<HTMLInputElement>('.cells input')];
    this.line = blank.querySelector('[name]') as HTMLInputElement;
    this.shape = [this.cells.length / Number(blank.dataset.columns), Number(blank.dataset.columns)];
    for (const cell of this.cells) {
      cell.addEventListener('paste', (event) => {
        if (this.spread(event.clipboardData?.getData('text') ?? '')) event.preventDefault();
      });
      // A phone's keyboard pastes by input alone.
      cell.addEventListener('input', ({ data }) => {
        if (data?.length === 1 || !this.spread(cell.value)) typeInto(this.line, this.text());
      });
      cell.addEventListener('keydown', (event) => this.onKey(event, cell));
    }
    // The student may have begun before this script arrived.
    if (this.text() && !this.cells.some(({ value }) => this.spread(value))) typeInto(this.line, this.text());
  }

  /** Shows the line in the cells. A line that does not fit them is shown itself. */
  refresh(): void {
    if (this.line.value === this.text()) return;
    const texts = cellsIn(this.line.value, this.shape);
    this.cells.forEach((cell, k) => (cell.value = texts?.[k] ?? ''));
    if (!texts && this.line.value) this.line.closest('details')?.setAttribute('open', '');
  }

  private text(): string {
    const [rows, columns] = this.shape;
    const texts = this.cells.map(({ value }) => value);
    if (texts.every((text) => text === '')) return '';
    return `[${range(rows)
      .map((i) => texts.slice(i * columns, (i + 1) * columns).join(', '))
      .join('; ')}]`;
  }

  private spread(text: string): boolean {
    const texts = cellsIn(text, this.shape);
    if (!texts) return false;
    this.cells.forEach((cell, k) => (cell.value = texts[k]));
    typeInto(this.line, this.text());
    return true;
  }

  /** Enter goes on to the next empty cell, and checks the answer once there is none. */
  private onKey(event: KeyboardEvent, cell: HTMLInputElement): void {
    const place = this.cells.indexOf(cell);
    const next = {
      Enter: this.cells.slice(place + 1).find(({ value }) => value === ''),
      ArrowUp: this.cells[place - this.shape[1]],
      ArrowDown: this.cells[place + this.shape[1]],
    }[event.key];
    if (!next) return;
    event.preventDefault();
    next.focus();
  }
}

/** Connects each grid of cells in the form to its line. Returns a function that copies the lines into the cells. */
export function enableCells(form: HTMLFormElement): () => void {
  const known = new WeakMap<Element, Cells>();
  // New numbers in a drill may bring a grid of another shape.
  const grids = (): Cells[] =>
    [...form.querySelectorAll<HTMLElement>('.matrix-blank')].map(
      (blank) => known.get(blank) ?? (known.set(blank, new Cells(blank)).get(blank) as Cells),
    );
  grids();
  return () => grids().forEach((grid) => grid.refresh());
}
