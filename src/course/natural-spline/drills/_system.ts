import { given, indexed, type Problem } from 'splinebook/drill';
import { solveSpline, splineSystem, type Ends, type Point } from 'splinebook/engine';
import { formula, matrix, stepInWords } from 'splinebook/kit';

export function splineProblem(points: Point[], ends: Ends): Problem {
  const solved = solveSpline(points, ends);
  const isClamped = typeof ends === 'object';
  const otherEnds = isClamped ? 'natural' : { start: [0, 0], end: [0, 0] };
  const other = solveSpline(points, otherEnds);
  const wrongEnds = isClamped
    ? 'Those are natural ends. A clamped end’s row just states its slope.'
    : 'Those are clamped ends. A natural end sets the second derivative to zero, not the slope.';
  const swapped = isClamped ? splineSystem(points, { start: ends.end, end: ends.start }) : other;
  return {
    question: [
      [
        `A ${isClamped ? 'clamped' : 'natural'} spline passes through `,
        indexed('p', points),
        isClamped && [', with end slopes ', given(['$v_0$', '$v_1$'], [ends.start, ends.end])],
        '.',
      ],
      "Set up $AP' = b$, with one row for each point in order, and solve it.",
    ],
    parts: [
      { label: '$A$', value: solved.matrix, mistakes: [[other.matrix, wrongEnds]] },
      {
        label: '$b$',
        value: solved.rightSide,
        mistakes: [
          [other.rightSide, wrongEnds],
          [swapped.rightSide, 'The ends are swapped: $v_0$ belongs to the first row.'],
        ],
      },
      { label: "$P'$", value: solved.slopes, mistakes: [[other.slopes, wrongEnds]] },
    ],
    solution: [
      `An inner row says $p_{i-1}' + 4p_i' + p_{i+1}' = 3(p_{i+1} - p_{i-1})$. ${isClamped ? 'The end rows state the given slopes.' : "The first says $2p_0' + p_1' = 3(p_1 - p_0)$, and the last mirrors it."}`,
      formula(matrix(solved.matrix, { name: '$A$' }), "$P'$ =", matrix(solved.rightSide, { name: '$b$' })),
      ...solved.steps.map((_, i) => stepInWords(solved, i + 1)),
    ],
  };
}
