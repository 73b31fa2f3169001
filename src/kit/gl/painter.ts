// One WebGL context serves the whole page. Each picture is drawn in it, and copied to the figure's own canvas.
import { Geometry, Program, Renderer } from 'ogl';
import { scale, type Mesh } from '../../engine/index.ts';
import { lampOf, NEAR, PAINTS, type Paint, type Scene } from '../view/scene.ts';
import { FRAGMENT, VERTEX } from './shaders.ts';

const MOST_PIXELS = 1.5e6;

const rampOf = (paint: Paint): number[][] =>
  [0, 3].map((first) => PAINTS[paint].slice(first, first + 3).map((value) => value / 255));

class Painter {
  readonly isEmulated: boolean;
  private readonly renderer: Renderer;
  private readonly program: Program;
  /** What each canvas last showed, by the figure's own mesh. */
  private readonly uploaded = new WeakMap<Element, Map<Mesh, Geometry>>();

  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new Renderer({ canvas, ...SETTINGS });
    this.program = new Program(this.renderer.gl, { vertex: VERTEX, fragment: FRAGMENT, cullFace: false });
    const { gl } = this.renderer;
    const device = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
    this.isEmulated = /SwiftShader|llvmpipe|Basic Render/.test(gl.getParameter(device));
  }

  private upload({ points, normals, faces }: Mesh): Geometry {
    const corners: number[] = [];
    for (const face of faces)
      for (let i = 2; i < face.length; i++) corners.push(face[0], face[i - 1], face[i]);
    return new Geometry(this.renderer.gl, {
      position: { size: 3, data: new Float32Array(points) },
      normal: { size: 3, data: new Float32Array(normals) },
      index: { data: new Uint32Array(corners) },
    });
  }

  paint(target: HTMLCanvasElement, [width, height]: number[], { camera, solids }: Scene): boolean {
    const { renderer, program } = this;
    const { gl } = renderer;
    if (gl.isContextLost()) return false;
    const density = Math.min(devicePixelRatio, 2, Math.sqrt(MOST_PIXELS / (width * height)));
    const [across, down] = [width, height].map((length) => Math.max(1, Math.round(length * density)));
    for (const canvas of [gl.canvas, target])
      if (canvas.width !== across || canvas.height !== down)
        Object.assign(canvas, { width: across, height: down });
    gl.viewport(0, 0, across, down);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);

    const [before, now] = [this.uploaded.get(target), new Map<Mesh, Geometry>()];
    for (const solid of solids) {
      const { mesh, paint = 'blue', back = paint, stripes } = solid;
      const geometry = now.get(mesh) ?? before?.get(mesh) ?? this.upload(solid.fine?.() ?? mesh);
      now.set(mesh, geometry);
      const values = {
        ...camera,
        halfSize: camera.half,
        near: camera.isPerspective ? NEAR * camera.reach : 0,
        toLamp: lampOf(solid, camera),
        stripes: scale(stripes?.axis ?? camera.up, stripes?.count ?? 0),
        front: rampOf(paint),
        back: rampOf(back),
        gloss: Number(solid.gloss ?? false),
      };
      program.uniforms = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]));
      program.use();
      geometry.draw({ program });
    }
    for (const [mesh, geometry] of before ?? []) if (!now.has(mesh)) geometry.remove();
    this.uploaded.set(target, now);
    const copy = target.getContext('2d');
    copy?.clearRect(0, 0, across, down);
    copy?.drawImage(gl.canvas, 0, 0);
    return copy !== null;
  }
}

const SETTINGS = { alpha: true, antialias: true, premultipliedAlpha: true };
const canvas = document.createElement('canvas');
const start = (): Painter | undefined =>
  canvas.getContext('webgl2', SETTINGS) ? new Painter(canvas) : undefined;
let painter = start();

/** Hears when the context is lost, and when it comes back. */
export const watchers = new Set<() => void>();

for (const type of ['webglcontextlost', 'webglcontextrestored']) {
  canvas.addEventListener(type, (event) => {
    event.preventDefault();
    painter = type === 'webglcontextlost' ? undefined : start();
    for (const watcher of watchers) watcher();
  });
}

/** The processor stands in for a graphics card, and a picture takes several frames. */
export const isEmulated = (): boolean => painter?.isEmulated ?? false;

/** False where there is no WebGL, and the facets must do. */
export const paint = (target: HTMLCanvasElement, size: number[], scene: Scene): boolean =>
  painter?.paint(target, size, scene) ?? false;
