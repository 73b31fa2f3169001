import { add, hermite, norm, samplePoints, scale, subtract, type Curve, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  graph,
  note,
  plane,
  row,
  say,
  sayPoint,
  split,
  steadyRange,
} from 'splinebook/kit';
import { DATA_NAMES, hermiteFields, type HermiteData } from '../../_shared/hermite-data.ts';

const LONGEST = 5;
/** Long arrows leave the view, so each is held at this share of its length. */
const GRIP = 1 / 4;
const STEPS = 10;
const TIMES = Array.from({ length: 121 }, (_, i) => i / 120);

const stretched = ({ p0, p1, m0, m1 }: HermiteData, factor: number): Curve =>
  hermite([p0, p1], [scale(m0, factor), scale(m1, factor)]);

function motionInWords(speeds: readonly number[]): string {
  const [first, middle, last] = [0, 0.5, 1].map((t) => speeds[TIMES.indexOf(t)]);
  if (first + middle + last === 0)
    return 'The ends coincide and both tangents are zero, so the point never moves.';
  if (first + last === 0)
    return 'With zero tangents the point eases along a straight line, from rest to rest.';
  const stop = TIMES.find((t, i) => t > 0 && t < 1 && speeds[i] < 1e-9);
  if (stop) return `The speed falls to 0 at $t$ = ${say(stop)}: the point stops dead for an instant.`;
  return `The speed is ${say(first, 1)} at the start, ${say(middle, 1)} at half time and ${say(last, 1)} at the end.`;
}

export default defineFigure({
  title: 'What a tangent’s length and direction do',
  fields: {
    ...hermiteFields({ p0: [0, 0], p1: [4, 0], m0: [4, 3], m1: [4, -3] }),
    stretch: field.number(1, { min: 0, max: LONGEST, step: 0.1 }, 'Multiplies both tangents.'),
    guides: field.toggle(true, 'Draws the curve at each whole stretch, dashed.'),
    speed: field.toggle(true, 'Plots the speed against t.'),
  },
  draw({ state, start, set, ui }) {
    const { p0, p1, stretch } = state;
    const curve = stretched(state, stretch);
    const reach = GRIP * LONGEST;
    const tips = [add(start.p0, scale(start.m0, reach)), add(start.p1, scale(start.m1, reach))];
    const picture = plane({
      around: [...tips, ...samplePoints(stretched(start, LONGEST), STEPS + 1)],
      margin: 0.06,
      aspect: 1.2,
    });
    for (let factor = 0; state.guides && factor <= LONGEST; factor++)
      picture.curve(stretched(state, factor), { color: 'muted', width: 'thin', dashed: true });
    picture.curve(curve);
    for (const point of samplePoints(curve, STEPS + 1).slice(1, -1))
      picture.dot(point, { radius: 3, hollow: true });
    (['m0', 'm1'] as const).forEach((key, end) => {
      const from = [p0, p1][end];
      const [link, tangent] = [2 + end, scale(state[key], stretch)];
      const move = (to: Point): void => {
        const wanted = scale(subtract(to, from), 1 / GRIP);
        // Nothing can be divided by a stretch of 0, so a drag from there starts again at 1.
        set(stretch > 0 ? { [key]: scale(wanted, 1 / stretch) } : { [key]: wanted, stretch: 1 });
      };
      picture.dot(from, { link: end, label: DATA_NAMES[end], radius: 5 });
      picture.arrow(from, add(from, tangent), { link });
      picture.handle({
        id: `M${end}`,
        label: DATA_NAMES[link],
        link,
        shape: 'diamond',
        at: add(from, scale(tangent, GRIP)),
        reports: tangent,
        move,
      });
    });

    const speed = (t: number): number => norm(curve.derivative(t));
    const speeds = TIMES.map(speed);
    const top = steadyRange(speeds, LONGEST * Math.max(norm(start.m0), norm(start.m1), 1))[1];
    const plot = graph({ title: 'Speed', x: [0, 1], y: [0, top], xTicks: [0, 0.5, 1], height: 140 });
    plot.trace(speed);
    for (const end of [0, 1])
      plot.dot([end, speed(end)], { link: 2 + end, label: `|${DATA_NAMES[2 + end]}|` });

    const motion = motionInWords(speeds);
    return {
      body: split(
        [picture, ui.slider('stretch', 'Stretch both')],
        [note(motion), row(ui.toggle('speed', 'Plot the speed')), state.speed && plot],
        0.58,
      ),
      description:
        `A segment with tangents ${sayPoint(curve.derivative(0))} and ${sayPoint(curve.derivative(1))}. ` +
        motion.replaceAll('$', ''),
    };
  },
});
