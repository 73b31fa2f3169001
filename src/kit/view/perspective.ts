import { cross, scale, unit, type Mesh, type Point } from '../../engine/index.ts';
import type { Part } from '../part.ts';
import { Canvas } from './canvas.ts';
import { facetsOf } from './facets.ts';
import type { Finish, Scene } from './scene.ts';
import { Viewport } from './viewport.ts';

export interface PerspectiveOptions {
  eye: Point;
  forward: Point;
  /** It need not be square to `forward`. */
  up: Point;
  /** How far the eye sees. */
  reach: number;
  aspect?: number;
  /** A CSS colour behind everything. */
  sky?: string;
}

/** A view from inside a scene, 90° wide. It holds solids only. */
export class Perspective {
  private readonly canvas: Canvas;
  private readonly scene: Scene;

  constructor({ eye, forward, up, reach, aspect = 1.3, sky }: PerspectiveOptions) {
    const [toEye, right, top] = [scale(unit(forward), -1), unit(cross(forward, up)), 1 / aspect];
    const camera = {
      origin: eye,
      right,
      up: cross(toEye, right),
      toEye,
      half: [1, top],
      reach,
      isPerspective: true,
    };
    this.scene = { camera, solids: [] };
    this.canvas = new Canvas({ view: new Viewport([-1, 1], [-top, top]) });
    if (sky)
      this.canvas.fill(
        [
          [
            [-1, -top],
            [1, -top],
            [1, top],
            [-1, top],
          ],
        ],
        sky,
      );
    this.canvas.addSolids(this.scene, facetsOf);
  }

  solid(mesh: Mesh, finish: Finish = {}): void {
    this.scene.solids.push({ ...finish, mesh });
  }

  toPart(): Part {
    return this.canvas.toPart();
  }
}

export const perspective = (options: PerspectiveOptions): Perspective => new Perspective(options);
