import type { Point } from '../engine/index.ts';
import type { Scene } from './view/scene.ts';
import type { Viewport } from './view/viewport.ts';

export type Attributes = Record<string, string | number | boolean | undefined>;

/** What the live kit needs in order to drag a handle, or to move it by key. */
export interface Grip {
  id: string;
  /** Where it is, in the coordinates of its plot. */
  at: Point;
  /** Where it is drawn, as shares of the plot's width and height. */
  shown: Point;
  /** The nearest allowed place to a spot given in those shares. */
  placeAt(shares: Point): number[];
  /** The place `steps` away in a direction such as [1, 0]. */
  placeAlong(direction: Point, steps: number): number[];
  move(to: number[]): void;
  remove?(): void;
}

/** What a plot does with gestures on its empty part. Distances are shares of its width and height. */
export interface Backdrop {
  /** Swipes and the wheel go to the plot. Otherwise they scroll the page, and only Ctrl and the wheel zoom. */
  ownsGestures?: boolean;
  drag?(by: Point): void;
  tap?(at: Point): void;
  zoom?(factor: number, about: Point): void;
}

/** A description of one element. Figures are trees of these, and `render` makes the document match. */
export interface Part {
  tag: string;
  attributes: Attributes;
  children: Part[] | string;
  click?(): void;
  input?(value: string): void;
  change?(value: string): void;
  grip?: Grip;
  backdrop?: Backdrop;
  /** On a plot's area: the part of the plane that it shows. */
  view?: Viewport;
  /** On a plot's area: where a point is in that view, if its axes may be logarithmic. */
  placeOf?(point: Point): Point;
  /** On a plot's area: its solids. */
  scene?: Scene;
  /** Its children are slow to make and hold no controls, so searches pass them over. */
  isCostly?: boolean;
  /** The change that takes a stepped figure to its end, if it is not there. A handout shows that. */
  lastStep?: Record<string, number>;
  /** On a play button: moves the state on by some seconds. */
  advance?(seconds: number): void;
  /** On a fraction: what stands in its place when the reader asks for decimals. */
  decimal?: Part;
}

export type Child = Part | { toPart(): Part } | string | false | null | undefined | readonly Child[];

function collect(child: Child, into: (Part | string)[]): void {
  if (!child) return;
  if (typeof child === 'string' || 'tag' in child) into.push(child);
  else if ('toPart' in child) into.push(child.toPart());
  else for (const item of child) collect(item, into);
}

/** An element. Strings among its children are always text, never markup. */
export function h(tag: string, attributes: Attributes = {}, ...children: Child[]): Part {
  const items: (Part | string)[] = [];
  collect(children, items);
  if (items.length > 0 && items.every((item) => typeof item === 'string')) {
    return { tag, attributes, children: items.join('') };
  }
  return {
    tag,
    attributes,
    children: items.map((item) => (typeof item === 'string' ? h('span', {}, item) : item)),
  };
}

/** An element whose children are made when they are first asked for, such as facets that WebGL may cover. */
export function deferred(tag: string, attributes: Attributes, make: () => Child): Part {
  let made: Part | undefined;
  return {
    tag,
    attributes,
    get children() {
      return (made ??= h(tag, attributes, make())).children;
    },
  };
}

/** The part and everything inside it, in document order. With a `tag`, other parts and their insides are passed over. */
export function allParts(part: Part, into: Part[] = [], tag?: string): Part[] {
  if (tag && part.tag !== tag) return into;
  into.push(part);
  if (!part.isCostly && typeof part.children !== 'string')
    for (const child of part.children) allParts(child, into, tag);
  return into;
}

/** The areas of a tree's plots. */
export const areasIn = (tree: Part): Part[] => allParts(tree, [], 'div').filter(({ view }) => view);

export const picturesOf = (area: Part): Part[] =>
  (area.children as Part[]).filter(({ tag }) => tag === 'svg');

/** The part with each of its fractions as a decimal. */
export function withDecimals(part: Part): Part {
  if (part.decimal) return part.decimal;
  return part.isCostly || typeof part.children === 'string'
    ? part
    : { ...part, children: part.children.map(withDecimals) };
}
