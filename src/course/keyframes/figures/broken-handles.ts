import { bezier, bounds, chain } from 'splinebook/engine';
import { clamp, defineFigure, field, readout, row, say, snapTo, split, value, verdict } from 'splinebook/kit';
import { graphEditor, KEY_COLOR, place, SLOPE_COLOR } from './_editor.ts';
import { END, timeField, TOP } from './_keys.ts';
import { velocityGraph } from './_velocity.ts';

const IMPACT = END / 2;
/** A handle lies a third of the interval from its key, so it is a Bézier control point of the graph. */
const REACH = IMPACT / 3;
const SLOPE = { min: -6, max: 6, step: 0.25 };
/** A steeper slope than this would push a handle out of the picture, under the floor. */
const DEEPEST = 2;
const SECONDS = 2;

export default defineFigure({
  title: 'A bounce needs two slopes at one key',
  fields: {
    height: field.number(4, { min: 1, max: TOP }, 'The height of the first and last keys.'),
    arriving: field.number(0, SLOPE, 'The slope just before the middle key.'),
    leaving: field.number(0, SLOPE, 'The slope just after it, while the handles are broken.'),
    broken: field.toggle(false, 'Lets the two slopes differ.'),
    t: timeField(0.8),
  },
  unrecorded: ['t'],
  draw({ state, set, ui }) {
    const { height, arriving, broken, t } = state;
    const leaving = broken ? state.leaving : arriving;
    const heights = [height, height, -REACH * arriving, 0, REACH * leaving, height, height];
    const halves = [0, 3].map((i) => bezier(heights.slice(i, i + 4).map((y) => [y])));
    const curve = chain(halves, { knots: [0, IMPACT, END] });

    const picture = graphEditor(curve, t);
    for (const i of [0, 3, 6]) picture.dot(place([i * REACH, heights[i]]), { color: KEY_COLOR, radius: 5 });
    for (const way of [-1, 1]) {
      const [name, slope] = way < 0 ? ['arriving', arriving] : ['leaving', leaving];
      const at = place([IMPACT + way * REACH, heights[3 + way]]);
      picture.line(place([IMPACT, 0]), at, { color: SLOPE_COLOR });
      picture.handle({
        id: name,
        name: `${name} slope`,
        at,
        reports: [slope],
        axis: 'y',
        shape: 'diamond',
        color: SLOPE_COLOR,
        snap: REACH * SLOPE.step,
        move([, y]) {
          const to = snapTo(way * clamp(y / REACH, -DEEPEST, broken ? SLOPE.max : DEEPEST), SLOPE.step);
          set(broken ? { [name]: to } : { arriving: to, leaving: to });
        },
      });
    }

    const [lowest] = bounds(curve).min;
    const [headline, reason, tone] =
      lowest < -1e-9
        ? (['Through the floor', `by ${say(-lowest, 3)}.`, 'bad'] as const)
        : arriving === leaving
          ? (['No impact', 'The ball brakes in the air.', 'muted'] as const)
          : (['Impact', `The velocity jumps by ${say(leaving - arriving)}.`, 'good'] as const);
    return {
      body: [
        split(
          [picture, row(ui.play('t', SECONDS), ui.slider('t', 'Time $t$'))],
          [
            row(ui.toggle('broken', 'Break the handles')),
            verdict(headline, reason, { tone, lines: 1 }),
            velocityGraph(curve, t),
            row(readout('Arrives at ', value(arriving)), readout('Leaves at ', value(leaving))),
          ],
        ),
      ],
      description: `The ball reaches the floor with velocity ${say(arriving)} and leaves with ${say(leaving)}. ${headline}: ${reason}`,
    };
  },
});
