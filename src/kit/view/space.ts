import { range } from 'd3-array';
import {
  add,
  distance,
  dot,
  lerp,
  meshOfPatch,
  samplePoints,
  scale,
  subtract,
  weightedSum,
  type Curve,
  type Mesh,
  type PatchMesh,
  type Point,
} from '../../engine/index.ts';
import { slider } from '../display/controls.ts';
import { row, stack } from '../display/layout.ts';
import { field, type Fields } from '../fields.ts';
import type { Part } from '../part.ts';
import type { Style } from '../style.ts';
import { Canvas, type Labelled } from './canvas.ts';
import { facetsOf } from './facets.ts';
import type { HandleOptions } from './handle.ts';
import { areaOf, isHidden, verticesInView, type Finish, type Scene } from './scene.ts';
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
  /** Points to keep in view at every turn. Take them from `start`. */
  around: readonly Point[];
  /** Width over height. Above 1.1, points far above or below the middle of the picture may be cut off. */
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
  private readonly scene: Scene;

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
    const { centre: origin, right, up, toEye } = this;
    this.scene = {
      camera: { origin, right, up, toEye, half: [half, half / aspect], reach: 8 * this.radius },
      solids: [],
    };
    this.canvas.backdrop = {
      drag: ([dx, dy]) =>
        set({
          turn: ((state.turn - 240 * dx + 900) % 360) - 180,
          tilt: clamp(state.tilt + 160 * dy, -90, 90),
        }),
    };
  }

  project(point: Point): number[] {
    return this.flatten(point[0], point[1], point[2]);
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

  /** The lines of a mesh: both ways, and one in each `stride`. */
  wireframe(mesh: PatchMesh, stride: number, style?: Style): void {
    const flat = this.projectMesh(mesh);
    const side = mesh.steps + 1;
    const lines = range(0, side, stride).flatMap((i) => [
      flat.slice(i * side, (i + 1) * side),
      range(side).map((j) => flat[j * side + i]),
    ]);
    this.canvas.strokes(lines, style);
  }

  /** A shaded surface. Solids hide each other, and the lines that were drawn before the first of them. */
  solid(mesh: Mesh, finish: Finish = {}): void {
    this.scene.solids.push({ ...finish, mesh });
    this.canvas.addSolids(this.scene, facetsOf);
  }

  /** A patch as a solid, with its back in a second colour. Returns how many facets show their back. */
  surface(patch: PatchMesh, toLamp?: Point, finish: Finish = {}): number {
    const mesh = meshOfPatch(patch);
    this.solid(mesh, { back: 'orange', toLamp, ...finish });
    const flat = verticesInView(this.scene.solids[this.scene.solids.length - 1], this.scene.camera);
    return mesh.faces.filter(
      ([a, b, c, d]) => areaOf(flat[a], flat[b], flat[c]) + areaOf(flat[a], flat[c], flat[d]) < 0,
    ).length;
  }

  /** Whether the solids that are drawn so far cover a point. */
  hides(point: Point): boolean {
    return isHidden(point, this.scene, 0.03 * this.radius);
  }

  /** Polylines, such as a control net, that are faint where solids cover them. A long side is tested in four pieces. */
  veiledStrokes(lines: readonly (readonly Point[])[], style: Style = {}): void {
    const [seen, covered]: Point[][][] = [[], []];
    for (const line of lines) {
      let run: Point[] = [];
      line.slice(1).forEach((to, i) => {
        const count = distance(line[i], to) > this.radius / 8 ? 4 : 1;
        for (let k = 0; k < count; k++) {
          const [from, middle, end] = [k, k + 0.5, k + 1].map((step) => lerp(line[i], to, step / count));
          const runs = this.hides(middle) ? covered : seen;
          if (runs.at(-1) !== run) runs.push((run = [from]));
          run.push(end);
        }
      });
    }
    this.strokes(covered, { ...style, dimmed: true });
    this.strokes(seen, style);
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
    this.canvas.handle({ reports: at, dimmed: this.hides(at), ...options, at: flat, move: moveInView });
  }

  private flatten(x: number, y: number, z: number): number[] {
    const { centre, right, up } = this;
    const dx = x - centre[0];
    const dy = y - centre[1];
    return [dx * right[0] + dy * right[1], dx * up[0] + dy * up[1] + (z - centre[2]) * up[2]];
  }

  private projectMesh({ points }: PatchMesh): Point[] {
    return range(0, points.length, 3).map((k) => this.flatten(points[k], points[k + 1], points[k + 2]));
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
