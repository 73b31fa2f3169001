import { range } from 'd3-array';
import {
  add,
  distance,
  dot,
  lerp,
  samplePoints,
  scale,
  subtract,
  weightedSum,
  type Curve,
  type Point,
} from '../../engine/index.ts';
import { slider } from '../display/controls.ts';
import { row, stack } from '../display/layout.ts';
import { field, type Fields } from '../fields.ts';
import type { Part } from '../part.ts';
import type { Style } from '../style.ts';
import { Canvas, type Labelled } from './canvas.ts';
import type { HandleOptions } from './handle.ts';
import { clamp, snapTo, Viewport } from './viewport.ts';

/** The two fields of every 3D figure. */
export const viewFields = (turn = 30, tilt = 25): Fields<Angles> => ({
  turn: field.number(
    turn,
    { min: -180, max: 180, step: 5 },
    'The turn of the view about the z axis, in degrees.',
  ),
  tilt: field.number(tilt, { min: -90, max: 90, step: 5 }, 'How far the view looks down, in degrees.'),
});

interface Angles {
  turn: number;
  tilt: number;
}

export interface SpaceOptions {
  state: Angles;
  set(angles: Angles): void;
  /** Points to keep in view from every side. Take them from `start`. */
  around: readonly Point[];
  aspect?: number;
  /** Above 1 the picture is larger, and may be cut off from some sides. */
  zoom?: number;
}

/** An orthographic view of space, with z up. Dragging its empty part turns it, and so do its two sliders. */
export class Space {
  /** The flat picture underneath. Draw on it with projected points. */
  readonly canvas: Canvas;
  /** Unit vectors: to the right of the screen, up it, and out of it towards the eye. */
  readonly right: Point;
  readonly up: Point;
  readonly toEye: Point;
  private readonly centre: Point;
  private readonly radius: number;
  private readonly options: SpaceOptions;

  constructor(options: SpaceOptions) {
    const { state, set, around, aspect = 1.3, zoom = 1 } = options;
    this.options = options;
    const [turn, tilt] = [state.turn, state.tilt].map((degrees) => (degrees * Math.PI) / 180);
    this.right = [Math.cos(turn), Math.sin(turn), 0];
    this.up = [-Math.sin(turn) * Math.sin(tilt), Math.cos(turn) * Math.sin(tilt), Math.cos(tilt)];
    this.toEye = [Math.sin(turn) * Math.cos(tilt), -Math.cos(turn) * Math.cos(tilt), Math.sin(tilt)];
    const corner = (pick: typeof Math.min): Point =>
      range(3).map((axis) => pick(...around.map((point) => point[axis])));
    this.centre = lerp(corner(Math.min), corner(Math.max), 0.5);
    this.radius = Math.max(...around.map((point) => distance(point, this.centre))) || 1;
    const half = (1.12 * this.radius) / zoom;
    this.canvas = new Canvas({ view: new Viewport([-half, half], [-half / aspect, half / aspect]) });
    this.canvas.backdrop = {
      drag: ([dx, dy]) =>
        set({
          turn: ((state.turn - 240 * dx + 900) % 360) - 180,
          tilt: clamp(state.tilt + 160 * dy, -90, 90),
        }),
    };
  }

  project(point: Point): number[] {
    const offset = subtract(point, this.centre);
    return [dot(offset, this.right), dot(offset, this.up)];
  }

  /** Larger is nearer to the eye. */
  depth(point: Point): number {
    return dot(point, this.toEye);
  }

  polyline(points: readonly Point[], style?: Style): void {
    this.canvas.polyline(this.projectAll(points), style);
  }

  strokes(lines: readonly (readonly Point[])[], style?: Style): void {
    this.canvas.strokes(
      lines.map((points) => this.projectAll(points)),
      style,
    );
  }

  curve(curve: Curve, style?: Style): void {
    this.polyline(samplePoints(curve, 32 * curve.segmentCount + 1), style);
  }

  polygon(points: readonly Point[], style?: Style): void {
    this.canvas.polygon(this.projectAll(points), style);
  }

  line(from: Point, to: Point, style?: Labelled): void {
    this.canvas.line(this.project(from), this.project(to), style);
  }

  arrow(from: Point, to: Point, style?: Labelled & { inset?: number }): void {
    this.canvas.arrow(this.project(from), this.project(to), style);
  }

  dot(at: Point, style?: Parameters<Canvas['dot']>[1]): void {
    this.canvas.dot(this.project(at), style);
  }

  /** A square grid in the plane at height z, for the eye to judge depth by. */
  floor(z = 0): void {
    const [x, y] = this.centre;
    const reach = 0.75 * this.radius;
    const lines = range(-3, 4).flatMap((i) => [
      [
        [x + (i * reach) / 3, y - reach, z],
        [x + (i * reach) / 3, y + reach, z],
      ],
      [
        [x - reach, y + (i * reach) / 3, z],
        [x + reach, y + (i * reach) / 3, z],
      ],
    ]);
    this.strokes(lines, { color: 'faint', width: 'thin' });
  }

  /** A point that moves parallel to the screen. Turn the view to move it in the third direction. */
  handle({ at, move, ...options }: HandleOptions): void {
    const flat = this.project(at);
    const grain = this.canvas.view.step(0, 600);
    const moveInView = (to: Point): void => {
      const moved = add(at, weightedSum([this.right, this.up], subtract(to, flat)));
      // Turning and dragging by turns could otherwise carry a point off to any distance.
      const offset = subtract(moved, this.centre);
      const kept = add(
        this.centre,
        scale(offset, Math.min(1, (3 * this.radius) / distance(moved, this.centre))),
      );
      move(kept.map((coordinate) => snapTo(coordinate, grain)));
    };
    this.canvas.handle({ reports: at, ...options, at: flat, move: moveInView });
  }

  private projectAll(points: readonly Point[]): Point[] {
    return points.map((point) => this.project(point));
  }

  toPart(): Part {
    const { state, set } = this.options;
    const angle = (key: keyof Angles, label: string, max: number): Part =>
      slider(label, state[key], (value) => set({ turn: state.turn, tilt: state.tilt, [key]: value }), {
        min: -max,
        max,
        step: 5,
        shown: `${Math.round(state[key])}°`.replace('-', '−'),
      });
    return stack(this.canvas, row(angle('turn', 'Turn', 180), angle('tilt', 'Tilt', 90)));
  }
}

export const space = (options: SpaceOptions): Space => new Space(options);
