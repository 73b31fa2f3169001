import { lerp } from 'splinebook/engine';
import { defineFigure, field, note, plane } from 'splinebook/kit';

const TS = [0, 0.25, 0.5, 0.75, 1];
const isPoint = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

export default defineFigure({
  title: 'Your mix of two points',
  fields: {
    points: field.points(
      [
        [0, 0],
        [5, 2],
      ],
      {},
      'The two ends.',
    ),
  },
  *calls({ points }) {
    const results = yield ['mix', TS.map((t) => [...points, t])];
    return results?.filter(isPoint);
  },
  draw({ state, start, set, own }) {
    const picture = plane({ around: start.points, aspect: 2 });
    for (const t of TS) picture.dot(lerp(state.points[0], state.points[1], t), { hollow: true, radius: 9 });
    for (const point of own?.value ?? []) picture.dot(point, { color: 'accent' });
    picture.points(state.points, (points) => set({ points }));
    return {
      body: [
        picture,
        note({ plain: own?.fault ?? 'The rings are the engine’s, and the dots are from your mix.' }),
      ],
      description: `Five rings between two points, and ${own?.value?.length ?? 0} dots from your code.`,
    };
  },
});
