import { bezierPath, continuityAt, dot, lerp } from 'splinebook/engine';
import {
  defineFigure,
  field,
  plane,
  readout,
  row,
  sayPoint,
  split,
  spokenContent,
  tuple,
  verdict,
} from 'splinebook/kit';
import { joinVerdict } from '../../_shared/join-verdict.ts';
import { LINKS } from './_links.ts';
import { withLock, type Lock } from './_locks.ts';

export default defineFigure({
  title: 'Two cubics and their A-frame',
  fields: {
    points: field.points(
      [
        [0, 0],
        [1, 2],
        [3, 3],
        [4, 2],
        [5, 1],
        [7.5, 1.5],
        [9, -1.5],
      ],
      {},
      'Seven Bézier points. The two segments share the middle one.',
    ),
    lock: field.choice<Lock>(
      'C1',
      { C1: 'Lock $C^1$', C2: 'Lock $C^2$' },
      'What the second segment must take over from the first.',
    ),
    lockable: field.toggle(true, 'Whether the reader can change the lock.'),
  },
  draw({ state, start, set, ui }) {
    const points = withLock(state.points, state.lock);
    const path = bezierPath(points);
    const apexes = [lerp(points[1], points[2], 2), lerp(points[5], points[4], 2)];
    const continuity = continuityAt(path, 1);
    const isClosed = continuity.parametric >= 2;

    const around = [
      ...start.points,
      ...withLock(start.points, 'C2'),
      lerp(start.points[1], start.points[2], 2),
    ];
    const picture = plane({ around, margin: 0.1, aspect: 1.25, grid: 'numbered' });
    if (isClosed) picture.polygon([points[2], apexes[0], points[4]], { color: 'muted' });
    picture.cage(points);
    picture.line(points[1], apexes[0], { link: LINKS[2] });
    picture.line(points[5], apexes[1], { link: LINKS[4] });
    picture.curve(path);
    if (isClosed) picture.dot(apexes[0], { hollow: true, radius: 5, label: '$a$' });
    else
      apexes.forEach((apex, side) =>
        picture.dot(apex, { hollow: true, radius: 5, link: LINKS[2 + 2 * side] }),
      );
    points.forEach((at, i) => {
      const style = { link: LINKS[i], label: `$b_${i}$` };
      if (i === 4 || (i === 5 && state.lock === 'C2')) picture.dot(at, style);
      else
        picture.handle({
          ...style,
          id: `B${i}`,
          at,
          snap: 0.25,
          move: (to) => set({ points: points.with(i, to) }),
        });
    });

    const [before, after] = [path.derivative(1, 2, 'left'), path.derivative(1, 2)];
    const reverses = dot(path.tangent(1, 'left'), path.tangent(1)) < 1e-9 - 1;
    const { headline, reason, tone } = joinVerdict(continuity, { reverses });
    return {
      body: split(picture, [
        state.lockable && row(ui.choice('lock', 'Lock')),
        verdict(headline, reason, { tone: isClosed || tone === 'bad' ? tone : 'accent', lines: 3 }),
        row(readout("Arrives with $Q''$ = ", tuple(before, 1))),
        row(readout("Leaves with $Q''$ = ", tuple(after, 1))),
      ]),
      description: `The second segment starts with ${points
        .slice(3, 6)
        .map((point) => sayPoint(point))
        .join(
          ', ',
        )}. The acceleration is ${sayPoint(before)} before the join and ${sayPoint(after)} after it. ${spokenContent(headline)}.`,
    };
  },
});
