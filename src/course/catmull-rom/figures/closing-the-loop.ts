import { catmullRom, continuityAt, distance, samplePoints, segmentIndices } from 'splinebook/engine';
import {
  count,
  defineFigure,
  field,
  plane,
  row,
  split,
  symbol,
  table,
  tinted,
  verdict,
} from 'splinebook/kit';
import { asTrack } from '../../_shared/splines.ts';

const TRACK = [
  [0, 2],
  [3, 4.5],
  [7, 4],
  [7.5, 0.5],
  [3.5, 0],
];
const METHODS = { short: 'Stop early', repeat: 'Repeat', wrap: 'Wrap' };

export default defineFigure({
  title: 'Three tries at closing a loop',
  fields: {
    points: field.points(TRACK, { min: 3, max: 8 }, 'The points of the loop.'),
    method: field.choice(
      'short',
      METHODS,
      'One segment too few, an open path with the first point repeated, or the true loop.',
    ),
    indices: field.toggle(true, 'Shows the table of the four points that each segment uses.'),
  },
  spline: asTrack,
  draw({ state: { points, method, indices }, start, set, ui }) {
    const n = points.length;
    const loop = catmullRom(points, { closed: true });
    const curve = method === 'repeat' ? catmullRom([...points, points[0]]) : loop;
    const drawn = method === 'short' ? n - 1 : n;

    const around = samplePoints(catmullRom(start.points, { closed: true }), 60);
    const picture = plane({ around, margin: 0.12, aspect: 1.5 });
    picture.curve(loop, { color: 'muted', width: 'thin', dashed: true });
    picture.curve(curve, { from: 0, to: drawn });
    picture.points(points, (moved) => set({ points: moved }));

    const used = method === 'repeat' ? segmentIndices(n + 1) : segmentIndices(n, true);
    const rows = used.map((four, i) => [
      symbol('Q', i),
      ...four.map((index) => (i < drawn ? tinted({ link: index % n }, symbol('p', index % n)) : '–')),
    ]);
    const heads = ['', 'before', 'from', 'to', 'after'];

    const judge = (): [string, string] => {
      if (method === 'wrap') {
        const stops = continuityAt(loop, 0).stationary ? ' Here it is zero, so a corner can still show.' : '';
        return ['Closed', `${count(n, 'segment')}, with one velocity on both sides of $p_0$.${stops}`];
      }
      if (method === 'short') {
        return distance(points[0], points[n - 1]) < 1e-9
          ? ['Hidden gap', 'A segment is still missing, but its two ends coincide.']
          : ['Gap', `${n} points but only ${count(drawn, 'segment')}. Nothing leads back to $p_0$.`];
      }
      return distance(curve.tangent(0), curve.tangent(n, 'left')) < 1e-6
        ? ['Lucky', 'The two ends happen to point the same way at $p_0$.']
        : ['Corner', 'The path gets back to $p_0$, but it arrives in one direction and leaves in another.'];
    };
    const [headline, reason] = judge();
    return {
      body: split(picture, [
        row(ui.choice('method', 'How the loop is closed'), ui.toggle('indices', 'Table')),
        verdict(headline, reason, { tone: method === 'wrap' ? 'good' : 'bad', lines: 3 }),
        indices &&
          table(rows, {
            name: 'The four points of each segment',
            heads,
            row: (i) => ({ marked: i === n - 1 }),
          }),
      ]),
      description: `${headline}. ${reason.replace(/[$_]/g, '')}`,
    };
  },
});
