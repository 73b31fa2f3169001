import { CurveError } from '../core/checks.ts';
import { weightedSum, type Point } from '../core/vector.ts';
import { checkPolygons, type Polygons } from './polygons.ts';

interface Edge {
  ends: number[];
  faces: number[];
  index: number;
}

const mean = (points: readonly Point[]): number[] =>
  weightedSum(
    points,
    points.map(() => 1 / points.length),
  );

/**
 * One step. The moved vertices come first, in their old order, then a point for each edge, and then one for each face.
 * A boundary is refined as a cubic B-spline. A vertex where boundaries meet, or that has no face, stays.
 */
export function catmullClark(mesh: Polygons): { vertices: number[][]; faces: number[][] } {
  checkPolygons(mesh);
  const { vertices, faces } = mesh;
  const facePoints = faces.map((face) => mean(face.map((index) => vertices[index])));
  const edges = new Map<number, Edge>();
  const around = vertices.map(() => ({ edges: [] as Edge[], faces: [] as number[] }));
  const edgesOf = faces.map((face, f) =>
    face.map((from, i) => {
      const ends = [from, face[(i + 1) % face.length]];
      const key = Math.min(...ends) * vertices.length + Math.max(...ends);
      let edge = edges.get(key);
      if (!edge) {
        edges.set(key, (edge = { ends, faces: [], index: vertices.length + edges.size }));
        for (const end of ends) around[end].edges.push(edge);
      }
      if (edge.faces.push(f) > 2)
        throw new CurveError(
          'faces',
          `must meet at most two at an edge, but more share ${ends.join(' to ')}`,
        );
      around[from].faces.push(f);
      return edge;
    }),
  );
  const middle = ({ ends }: Edge): number[] => mean(ends.map((end) => vertices[end]));
  const edgePoints = [...edges.values()].map((edge) =>
    edge.faces.length === 1 ? middle(edge) : mean([middle(edge), mean(edge.faces.map((f) => facePoints[f]))]),
  );
  const moved = vertices.map((vertex, v) => {
    const own = around[v];
    const [n, open] = [own.edges.length, own.edges.filter((edge) => edge.faces.length === 1)];
    if (open.length === 2) return mean([vertex, mean(open.map(middle))]);
    if (open.length > 0 || n === 0) return [...vertex];
    // (F + 2R + (n − 3)P)/n, for the means F of the face points and R of the edges' middles.
    return weightedSum(
      [mean(own.faces.map((f) => facePoints[f])), mean(own.edges.map(middle)), vertex],
      [1 / n, 2 / n, (n - 3) / n],
    );
  });
  const quads = faces.flatMap((face, f) =>
    face.map((vertex, i) => [
      vertex,
      edgesOf[f][i].index,
      vertices.length + edges.size + f,
      (edgesOf[f].at(i - 1) as Edge).index,
    ]),
  );
  return { vertices: [...moved, ...edgePoints, ...facePoints], faces: quads };
}
