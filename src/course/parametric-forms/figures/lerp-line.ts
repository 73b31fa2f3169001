import { distance, lerp, type Extent } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  note,
  plane,
  readout,
  row,
  sayPoint,
  spokenContent,
  tinted,
  tuple,
  value,
} from 'splinebook/kit';

const SHOWN = { min: -1, max: 2 };
const ALLOWED: Record<Extent, [number, number]> = {
  segment: [0, 1],
  ray: [0, Infinity],
  line: [-Infinity, Infinity],
};

function whereabouts(t: number): string {
  if (t < 0) return 'The point is behind $P_1$, and $P_2$ has a negative weight.';
  if (t > 1) return 'The point is beyond $P_2$, and $P_1$ has a negative weight.';
  if (t === 0 || t === 1) return `All the weight is on $P_${t + 1}$, so the point is there.`;
  return 'Both weights are positive, so the point is between $P_1$ and $P_2$.';
}

export default defineFigure({
  title: 'Mixing two points',
  fields: {
    points: field.points(
      [
        [1, 1],
        [5, 3],
      ],
      {},
      'The points at t = 0 and t = 1.',
    ),
    t: field.number(0.5, { ...SHOWN, step: 0.05 }, 'The parameter. A segment or a ray stops it at its ends.'),
    extent: field.choice<Extent>(
      'line',
      { segment: 'Segment', ray: 'Ray', line: 'Line' },
      'Which values of t are allowed.',
    ),
  },
  draw({ state, start, set, ui }) {
    const [first, second] = state.points;
    const allowed = ALLOWED[state.extent];
    const t = clamp(state.t, ...allowed);
    const here = lerp(first, second, t);
    const length = distance(first, second);

    const around = [SHOWN.min, SHOWN.max].map((end) => lerp(start.points[0], start.points[1], end));
    const picture = plane({ around, margin: 0.1, aspect: 1.4, grid: 'numbered' });
    if (length > 0) {
      const reach = 1 + (2 * picture.view.width) / length;
      const [from, to] = allowed.map((end) => lerp(first, second, clamp(end, -reach, reach)));
      picture.line(from, to, { color: 'muted', dashed: true });
      for (const mark of [SHOWN.min, SHOWN.max].filter((end) => end === clamp(end, ...allowed)))
        picture.dot(lerp(first, second, mark), {
          color: 'muted',
          hollow: true,
          label: `$t = ${mark}$`,
        });
    }
    picture.line(first, second, { width: 'thick' });
    picture.dot(here, { color: 'accent', radius: 6, label: '$Q(t)$' });
    picture.points(state.points, (points) => set({ points }), { letter: 'P', first: 1, snap: 0.25 });

    const sentence =
      length === 0
        ? 'The two points are the same, so every $t$ gives that one point.'
        : t === state.t
          ? whereabouts(t)
          : `A ${state.extent} stops at $t$ = ${t}, so the point waits at $P_${t + 1}$.`;
    const [one, two] = [1 - t, t].map((weight, i) =>
      tinted({ link: i + 1 }, value(Math.abs(weight)), ` $P_${i + 1}$`),
    );
    return {
      body: [
        picture,
        row(ui.choice('extent', 'Allowed values of t'), ui.slider('t', '$t$')),
        row(readout(t > 1 && '−', one, t < 0 ? ' − ' : ' + ', two, ' = ', tuple(here))),
        note(sentence),
      ],
      description: `The mix of ${sayPoint(first)} and ${sayPoint(second)} is ${sayPoint(here)}. ${spokenContent(sentence)}`,
    };
  },
});
