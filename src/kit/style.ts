import type { Attributes } from './part.ts';

export type Tone = 'ink' | 'muted' | 'faint' | 'accent' | 'good' | 'bad';

export interface Style {
  /** The index of a control point: gives its colour, and lights up with all else that has this link. */
  link?: number;
  /** Lights up with all else in this group, and leaves the colour alone. */
  group?: string;
  /** A tone, or an index into the palette. It overrides the colour of `link`. */
  color?: Tone | number;
  dashed?: boolean;
  dotted?: boolean;
  /** It lies behind something. */
  dimmed?: boolean;
  width?: 'thin' | 'thick' | 'wide';
}

/** The links of b₀ … b₃. They are those of p₀, m₀, m₁ and p₁, which the four stand for in a Hermite segment. */
export const BEZIER_LINKS = [0, 2, 3, 1];

const PALETTE_SIZE = 8;

export function styled(
  base: string,
  { link, group, color = link, dashed, dotted, dimmed, width }: Style = {},
): Attributes {
  let classes = base;
  if (color !== undefined) classes += typeof color === 'number' ? ` c${color % PALETTE_SIZE}` : ` ${color}`;
  if (dashed) classes += ' dashed';
  if (dotted) classes += ' dotted';
  if (dimmed) classes += ' dimmed';
  if (width) classes += ` ${width}`;
  return { class: classes.trim() || undefined, 'data-link': group ?? link };
}
