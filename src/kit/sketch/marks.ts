// What the page tells the worker. All of it is plain data.
import type { Attributes } from '../part.ts';
import type { Scene } from '../view/scene.ts';

/** How the page's styles paint one kind of element. */
export interface Look {
  fill: string;
  fillOpacity: number;
  stroke: string;
  strokeOpacity: number;
  width: number;
  dashes: number[];
  cap: CanvasLineCap;
  join: CanvasLineJoin;
  opacity: number;
  font: string;
}

/** One element of a picture: its tag, the index of its look, its attributes, and its children or text. */
export type Mark = [tag: string, look: number, attributes: Attributes, inside: Mark[] | string];

export interface Frame {
  /** The plot's size in CSS pixels, and device pixels to each of those. */
  size: number[];
  density: number;
  /** The looks that are new since the last frame. */
  looks: Look[];
  /** A list of marks, as JSON. The one with the tag `facets` stands for the scene. */
  marks: string;
  scene?: Scene;
}

export type Face = [family: string, source: string, descriptors: FontFaceDescriptors];

/** A sheet is the number of one canvas. An order brings the canvas, or a frame, or with neither ends a drag. */
export type Order = { faces: Face[] } | { sheet: number; frame?: Frame; canvas?: OffscreenCanvas };

/** `drawn` answers the first frame of a drag. */
export type Reply = { isReady: true } | { drawn: number };

/** Pixels round the plot that the canvas also covers, for numbers and for handles at the edge. */
export const BLEED = 48;

/** A side of the canvas, for that side of the plot. Whole pixels keep it sharp. */
export const withBleed = (length: number): number => Math.ceil(length) + 2 * BLEED;
