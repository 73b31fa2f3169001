// The solids of a 3D picture, as plain data. The SVG's facets and WebGL's shading are both made from this.
import { add, dot, scale, unit, weightedSum, type Mesh, type Point } from '../../engine/index.ts';

/** In shadow and in full light. They are the same in both themes. */
export const PAINTS = {
  blue: [18, 58, 102, 217, 236, 255],
  orange: [107, 52, 16, 255, 230, 204],
  red: [96, 14, 18, 255, 104, 88],
  green: [44, 88, 46, 150, 204, 124],
  moss: [36, 76, 42, 122, 182, 108],
  violet: [52, 36, 112, 214, 202, 255],
  gold: [112, 72, 0, 255, 214, 84],
  steel: [48, 54, 64, 226, 230, 236],
};
export type Paint = keyof typeof PAINTS;

export interface Finish {
  paint?: Paint;
  /** The paint of its other side, if that differs. */
  back?: Paint;
  /** It shows the lamp's reflection. */
  gloss?: boolean;
  /** It mirrors this many light and dark bands, which lie square to the screen's `up`, or to `axis`. */
  stripes?: { count: number; axis?: Point };
  /** The same surface with more faces, for WebGL. It is made again only when the mesh is a new object. */
  fine?: () => Mesh;
  /** A unit vector. Left out, the lamp is over the reader's left shoulder. */
  toLamp?: Point;
  /** It hides nothing, so its facets are painted first. */
  isGround?: boolean;
}

export type Solid = Finish & { mesh: Mesh };

export interface Camera {
  /** The eye, or for an orthographic view the point in the middle of the picture. */
  origin: Point;
  /** Unit vectors: to the right of the screen, up it, and out of it. */
  right: Point;
  up: Point;
  toEye: Point;
  /** Half the picture's width and height: in space, or in perspective at distance 1. */
  half: Point;
  /** Nothing lies farther than this from the origin. */
  reach: number;
  isPerspective?: boolean;
}

export interface Scene {
  camera: Camera;
  solids: Solid[];
}

/** In perspective, nothing nearer than this share of the reach is drawn. */
export const NEAR = 0.0005;

export const lampOf = ({ toLamp }: Finish, { right, up, toEye }: Camera): Point =>
  toLamp ?? unit(weightedSum([right, up, toEye], [-0.6, 0.6, 0.5]));

/** The part of the reflected line of sight that the bands cut up. A band is one unit wide. */
export function stripeAt(normal: Point, { stripes }: Finish, { up, toEye }: Camera): number {
  const mirrored = add(scale(toEye, -1), scale(normal, 2 * dot(normal, toEye)));
  return (stripes?.count ?? 0) * dot(mirrored, stripes?.axis ?? up);
}

/** Across the screen, up it, and towards the eye. */
function inView(x: number, y: number, z: number, { origin, right, up, toEye }: Camera): number[] {
  x -= origin[0];
  y -= origin[1];
  z -= origin[2];
  return [
    x * right[0] + y * right[1] + z * right[2],
    x * up[0] + y * up[1] + z * up[2],
    x * toEye[0] + y * toEye[1] + z * toEye[2],
  ];
}

const viewed = new WeakMap<Solid, number[][]>();

export function verticesInView(solid: Solid, camera: Camera): number[][] {
  let vertices = viewed.get(solid);
  if (!vertices) {
    const { points } = solid.mesh;
    viewed.set(solid, (vertices = []));
    for (let k = 0; k < points.length; k += 3)
      vertices.push(inView(points[k], points[k + 1], points[k + 2], camera));
  }
  return vertices;
}

/** Twice the area of a triangle on the screen: negative if it runs clockwise. */
export const areaOf = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Left, right, bottom and top. */
export function boxOf(corners: Point[]): number[] {
  const box = [Infinity, -Infinity, Infinity, -Infinity];
  for (const corner of corners) {
    box[0] = Math.min(box[0], corner[0]);
    box[1] = Math.max(box[1], corner[0]);
    box[2] = Math.min(box[2], corner[1]);
    box[3] = Math.max(box[3], corner[1]);
  }
  return box;
}

/** Whether a face passes over a place on the screen, nearer than that place's depth. */
function covers(face: readonly number[], vertices: Point[], p: Point): boolean {
  for (let i = 2, a = vertices[face[0]]; i < face.length; i++) {
    const b = vertices[face[i - 1]];
    const c = vertices[face[i]];
    const ofA = areaOf(p, b, c);
    const ofB = areaOf(a, p, c);
    const ofC = areaOf(a, b, p);
    const isInside = ofA * ofB >= 0 && ofA * ofC >= 0 && ofB * ofC >= 0;
    if (isInside && (ofA * a[2] + ofB * b[2] + ofC * c[2]) / (ofA + ofB + ofC) > p[2]) return true;
  }
  return false;
}

const boxed = new WeakMap<Solid, number[][]>();

/** Whether, in an orthographic view, a solid lies more than `margin` in front of a point. */
export function isHidden(point: Point, { camera, solids }: Scene, margin: number): boolean {
  const p = inView(point[0], point[1], point[2], camera);
  const x = p[0];
  const y = p[1];
  p[2] += margin;
  for (const solid of solids) {
    const vertices = verticesInView(solid, camera);
    const { faces } = solid.mesh;
    let boxes = boxed.get(solid);
    if (!boxes)
      boxed.set(solid, (boxes = faces.map((face) => boxOf(face.map((vertex) => vertices[vertex])))));
    for (let f = 0; f < faces.length; f++) {
      const box = boxes[f];
      if (x >= box[0] && x <= box[1] && y >= box[2] && y <= box[3] && covers(faces[f], vertices, p))
        return true;
    }
  }
  return false;
}
