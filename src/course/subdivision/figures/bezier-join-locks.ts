import { add, continuityAt, dot, norm, subtract, type JoinLock, type Point } from 'splinebook/engine';
import {
  BEZIER_LINKS,
  defineFigure,
  field,
  graph,
  plane,
  readout,
  row,
  say,
  sayPoint,
  split,
  spokenContent,
  steadyRange,
  tinted,
  tuple,
  verdict,
} from 'splinebook/kit';
import { joinVerdict } from '../../_shared/join-verdict.ts';
import { JOIN, locked, pathOf } from './_locked-join.ts';

/** The first segment has the colours of any cubic, and the second takes the next three. */
const LINKS = [...BEZIER_LINKS, 4, 5, 6];

export default defineFigure({
  title: 'Two Bézier segments and a lock',
  fields: {
    points: field.points(
      [
        [0, 0],
        [0, 3],
        [2, 4],
        [4, 3],
        [5, 6],
        [9, 4],
        [9, 0],
      ],
      {},
      'Seven Bézier points. The two segments share the middle one.',
    ),
    lock: field.choice<JoinLock>(
      'free',
      { free: 'Free', G1: 'Lock $G^1$', C1: 'Lock $C^1$' },
      'What the neighbours of the join must keep.',
    ),
  },
  spline: ({ points }) => ({ family: 'bezier', points }),
  draw({ state, start, set, ui }) {
    const { lock } = state;
    const points = locked(state.points, lock);
    const path = pathOf(points);
    const move = (moved: Point[], index: number): void => {
      if (index === JOIN && lock !== 'free') {
        const shift = subtract(moved[JOIN], points[JOIN]);
        set({ points: points.map((point, i) => (Math.abs(i - JOIN) <= 1 ? add(point, shift) : point)) });
      } else set({ points: locked(moved, lock, index === JOIN + 1 ? index : JOIN - 1) });
    };

    const velocities = [path.derivative(1, 1, 'left'), path.derivative(1)];
    const [before, after] = velocities.map((velocity) => say(norm(velocity), 1));
    const title = `Speed at the join: ${before} before, ${after} after`;
    const picture = plane({ around: start.points, margin: 0.13, aspect: 1.35, title });
    picture.cage(points);
    picture.curve(path);
    for (const i of [JOIN - 1, JOIN + 1]) picture.line(points[JOIN], points[i], { link: LINKS[i] });
    picture.points(points, move, { letter: 'b', links: LINKS, snap: 0.25 });

    // The velocity is a Bézier curve on three times the legs, so the longest leg bounds the speed.
    const limits = points.slice(1).map((point, i) => 3 * norm(subtract(point, points[i])));
    const speed = graph({
      title: 'Speed, with the join at $t = 1$',
      x: [0, 2],
      y: [0, steadyRange(limits, 9)[1]],
      xTicks: [0, 1, 2],
      height: 100,
    });
    speed.trace((t, side) => norm(path.derivative(t, 1, side)), {}, path.breaks, 24);
    velocities.forEach((velocity, side) =>
      speed.dot([1, norm(velocity)], { link: LINKS[JOIN - 1 + 2 * side], hollow: side === 0 }),
    );

    const reverses = dot(path.tangent(1, 'left'), path.tangent(1)) < 1e-9 - 1;
    const { headline, reason, tone } = joinVerdict(continuityAt(path, 1), { reverses });
    return {
      body: split(
        [picture, row(ui.choice('lock', 'Lock'))],
        [
          verdict(headline, reason, { tone, lines: 3 }),
          row(
            readout(
              'Arrives with ',
              tinted({ link: LINKS[JOIN - 1] }, '$3(b_3 - b_2)$'),
              ' = ',
              tuple(velocities[0], 1),
            ),
          ),
          row(
            readout(
              'Leaves with ',
              tinted({ link: LINKS[JOIN + 1] }, '$3(b_4 - b_3)$'),
              ' = ',
              tuple(velocities[1], 1),
            ),
          ),
          speed,
        ],
      ),
      description: `The velocity is ${sayPoint(velocities[0])} before the join and ${sayPoint(velocities[1])} after it. ${spokenContent(headline)}. ${reason}`,
    };
  },
});
