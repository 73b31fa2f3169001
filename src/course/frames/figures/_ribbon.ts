// What the figures draw along a path of frames.
import { add, scale, sweep, type Frame, type Mesh, type Point } from 'splinebook/engine';
import type { Finish, Space } from 'splinebook/kit';
import { COLOURS } from './_rules.ts';

/** Frames along a ribbon, and how many of their steps make one facet of the coarse mesh. */
export const COUNT = 241;
const STRIDE = 4;

export type Shape = [Mesh, Finish];

/** A profile swept along the path: coarsely for the page, and through every frame for WebGL. */
export function swept(path: readonly Frame[], profile: readonly Point[], finish: Finish): Shape {
  const few = path.filter((_, i) => i % STRIDE === 0 || i === path.length - 1);
  return [sweep(few, profile), { ...finish, fine: () => sweep(path, profile) }];
}

/** A strip that stands on the curve along the up vector. Its two sides differ, so that a flip shows. */
export const ribbon = (path: readonly Frame[], height: number): Shape =>
  swept(
    path,
    [
      [height, 0],
      [0, 0],
    ],
    { paint: 'blue', back: 'orange' },
  );

/** The curve itself, under the ribbon. */
export const spine = (path: readonly Frame[]): Point[] =>
  path.filter((_, i) => i % STRIDE === 0).map(({ point }) => point);

/** One of a frame's axes, as an arrow in its own colour. `mark` follows the letter of its label. */
export function axis(view: Space, from: Point, vector: Point, name: keyof typeof COLOURS, mark = ''): void {
  view.arrow(from, add(from, vector), { color: COLOURS[name], label: `$${name}${mark}$` });
}

export function triad(view: Space, { point, tangent, normal, binormal }: Frame, length: number): void {
  axis(view, point, scale(tangent, length), 'e');
  axis(view, point, scale(binormal, length), 'w');
  axis(view, point, scale(normal, length), 'u');
}
