import {
  continuityAt,
  distance,
  dot,
  norm,
  signedCurvature,
  type Curve,
  type JoinSide,
  type Point,
} from 'splinebook/engine';
import { graph, steadyRange, table, tinted, tuple, value, type Graph, type Part } from 'splinebook/kit';
import { joinVerdict, type JoinVerdict } from '../../_shared/join-verdict.ts';

const SIDES = ['left', 'right'] as const;

/** The verdict on the join at t = 0. */
export const verdictAtJoin = (curve: Curve, bends: boolean): JoinVerdict =>
  joinVerdict(continuityAt(curve, 0), {
    bends,
    reverses: dot(curve.tangent(0, 'left'), curve.tangent(0)) < 1e-9 - 1,
  });

/** Both coordinates of one derivative, with its values on each side of t = 0 marked. */
export function derivativePlot(curve: Curve, order: number, title: string): Graph {
  const duration = curve.domain[1];
  const samples = [-2, -1, 0, 1, 2].flatMap((i) =>
    SIDES.flatMap((side) => curve.derivative((i * duration) / 2, order, side)),
  );
  const plot = graph({
    title,
    x: curve.domain,
    y: steadyRange(samples, 4),
    height: 124,
    xTicks: [-duration, 0, duration],
  });
  for (const axis of [0, 1]) {
    plot.coordinate(curve, axis, { order, dashed: axis === 1 });
    SIDES.forEach((side, link) =>
      plot.dot([0, curve.derivative(0, order, side)[axis]], { link, hollow: axis === 1, radius: 3 }),
    );
  }
  return plot;
}

/** What the two segments say at the join, row by row. */
export function comparison(curve: Curve, sides: JoinSide[], showsBends: boolean): Part {
  const pair = (name: string, [before, after]: Point[]): (string | Part)[] => [
    name,
    tuple(before, 1),
    distance(before, after) === 0 ? '=' : '≠',
    tuple(after, 1),
  ];
  const bends = SIDES.map((side) => signedCurvature(curve, 0, side));
  const moves = sides.map(({ velocity }) => norm(velocity) > 0);
  const [arriving, leaving] = bends.map((bend, i) => (moves[i] ? value(bend) : 'none'));
  const sign = moves.includes(false) ? '' : Math.abs(bends[0] - bends[1]) < 1e-9 ? '=' : '≠';
  const rows = [
    pair(
      '$Q$',
      sides.map(({ position }) => position),
    ),
    pair(
      "$Q'$",
      sides.map(({ velocity }) => velocity),
    ),
    pair(
      "$Q''$",
      sides.map(({ acceleration }) => acceleration),
    ),
    ['$κ$', arriving, sign, leaving],
  ];
  return table(showsBends ? rows : rows.slice(0, 2), {
    name: 'The two sides of the join',
    heads: ['', tinted({ link: 0 }, 'before (−)'), '', tinted({ link: 1 }, 'after (+)')],
  });
}
