import { range, sum } from 'd3-array';
import { defineDrill, type Dice } from 'splinebook/drill';
import { catmullClark, exact, type Fraction } from 'splinebook/engine';
import { say } from 'splinebook/kit';

/** One-digit heights whose mean is a whole number. */
function friendlyHeights(dice: Dice, count: number): number[] {
  for (;;) {
    const heights = range(count).map(() => dice.between(0, 9));
    if (sum(heights) % count === 0) return heights;
  }
}

/** The heights of the moved vertex and of its first edge's point, in a fan of quads with these face points. */
function subdividedFan(v: number, neighbours: number[], facePoints: number[]): Fraction[] {
  const k = neighbours.length;
  const corners = facePoints.map((f, i) => 4 * f - v - neighbours[i] - neighbours[(i + 1) % k]);
  const vertices = [v, ...neighbours, ...corners].map((z) => [0, 0, z]);
  const faces = range(k).map((i) => [0, 1 + i, 1 + k + i, 1 + ((i + 1) % k)]);
  const refined = catmullClark({ vertices, faces }).vertices;
  return [0, vertices.length].map((i) => exact(Math.round(4 * k * refined[i][2])).div(4 * k));
}

const wrong = (right: Fraction, slips: [Fraction, string][]): [Fraction, string][] =>
  slips.filter(([slip]) => !slip.equals(right));

export default defineDrill({
  title: 'Catmull-Clark at one vertex',
  order: 190,
  make(dice) {
    const k = dice.pick([3, 4, 5, 6]);
    const v = dice.between(1, 9);
    const [neighbours, facePoints] = [friendlyHeights(dice, k), friendlyHeights(dice, k)];
    const [moved, edge] = subdividedFan(v, neighbours, facePoints);
    const [F, A] = [facePoints, neighbours].map((heights) => sum(heights) / k);
    const [a, before, after] = [neighbours[0], facePoints[k - 1], facePoints[0]];
    return {
      question: [
        `A vertex $v$ of a closed mesh has height ${v}. Its ${k} neighbours have the heights ${neighbours.join(', ')}. The face points round it have the heights ${facePoints.join(', ')}.`,
        "The edge to the first neighbour lies between the first face and the last. Find the heights of its edge point $e$, and of the moved vertex $v'$, after one round of Catmull-Clark.",
      ],
      parts: [
        {
          label: '$e$',
          value: edge,
          mistakes: wrong(edge, [
            [exact(v + a).div(2), 'That is the edge’s midpoint. Mix in the two face points beside it.'],
            [
              exact(before + after).div(2),
              'That is the mean of the face points. Mix in the edge’s two ends.',
            ],
          ]),
        },
        {
          label: "$v'$",
          value: moved,
          mistakes: wrong(moved, [
            [
              exact(F + 2 * A + (k - 3) * v).div(k),
              '$R$ is the mean of the edges’ midpoints, and not of the neighbours.',
            ],
            [exact(F + A + 2 * v).div(4), `That is the rule for valence 4. Here $k$ = ${k}.`],
          ]),
        },
      ],
      solution: [
        `The edge point is the mean of two ends and two face points: $e$ = (${v} + ${a} + ${before} + ${after})/4 = ${say(edge)}.`,
        `The face points have the mean $F$ = ${F}. The neighbours have the mean ${A}, so the midpoints have the mean $R$ = (${v} + ${A})/2 = ${say(exact(v + A).div(2))}.`,
        `With $k$ = ${k}, $v' = (F + 2R + (k − 3)v)/k$ = (${F} + ${v + A} + ${(k - 3) * v})/${k} = ${say(moved)}.`,
      ],
    };
  },
});
