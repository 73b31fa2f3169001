import {
  add,
  catmullRom,
  exactMatrix,
  scale,
  solveSpline,
  splineSystem,
  subtract,
  type Ends,
  type Point,
} from '../../engine/index.ts';
import { formula } from '../../kit/display/layout.ts';
import { matrix } from '../../kit/display/matrix.ts';
import { stepInWords } from '../../kit/display/solve-steps.ts';
import { symbol } from '../../kit/display/text.ts';
import type { Blank, Dice, Problem } from './drill.ts';
import { given, indexed, point } from './wording.ts';

/** Tangents here are whole numbers of halves, so rounding removes only the float's own error. */
const halves = (vector: Point): number[] => vector.map((value) => Math.round(2 * value) / 2);

export function catmullRomTangents(dice: Dice): Problem {
  const points = dice.path(5);
  const closed = dice.pick([false, true]);
  const asked = [dice.between(1, 3), dice.pick([0, 4])].sort();
  const tangent = (i: number, isLoop: boolean): number[] =>
    halves(catmullRom(points, { closed: isLoop }).derivative(i));
  const neighbour = (i: number): number => (closed ? (i + 5) % 5 : Math.min(Math.max(i, 0), 4));
  const parts = asked.map((i): Blank => ({
    label: symbol('m', i),
    value: exactMatrix([tangent(i, closed)]),
    mistakes: [
      [
        exactMatrix([tangent(i, !closed)]),
        closed
          ? 'This is a loop, so the indices wrap round.'
          : 'This curve is open, so the end point is repeated.',
      ],
      [
        exactMatrix([scale(subtract(points[neighbour(i + 1)], points[i]), 1 / 2)]),
        'Use the chord between the two neighbours, not the one from the point itself.',
      ],
      [
        exactMatrix([scale(add(points[neighbour(i + 1)], points[neighbour(i - 1)]), 1 / 2)]),
        'That is the midpoint of the neighbours. Subtract them.',
      ],
    ],
  }));
  return {
    question: [
      [
        `${closed ? 'A closed' : 'An open'} Catmull-Rom spline passes through `,
        indexed('p', points),
        '. Find these two tangents.',
      ],
    ],
    parts,
    solution: [
      `Each tangent is half the chord between the point’s neighbours. ${closed ? 'In a loop the indices wrap round.' : 'An open end is its own missing neighbour.'}`,
      ...asked.map((i) => {
        const [after, before] = [neighbour(i + 1), neighbour(i - 1)];
        return [
          `$m_${i} = (p_${after} - p_${before})/2$ = (`,
          point(points[after]),
          ' − ',
          point(points[before]),
          ')/2 = ',
          point(tangent(i, closed)),
          '.',
        ];
      }),
    ],
  };
}

function splineProblem(points: Point[], ends: Ends): Problem {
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

export const naturalSystem = (dice: Dice): Problem => splineProblem(dice.path(3), 'natural');

export const clampedSystem = (dice: Dice): Problem =>
  splineProblem(dice.path(4), { start: dice.vector(3), end: dice.vector(3) });
