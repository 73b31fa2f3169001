import { range } from 'd3-array';
import { bezier, easingAt, type Point } from 'splinebook/engine';
import {
  clamp,
  defineFigure,
  field,
  listing,
  plain,
  plane,
  readout,
  row,
  say,
  symbol,
  value,
} from 'splinebook/kit';
import { drawBall } from './_ball.ts';
import { KEY_COLOR, SLOPE_COLOR } from './_editor.ts';

const [BALL_X, BALL_RADIUS] = [-0.58, 0.11];
const [LOW, HIGH] = [-0.25, 1.45];
const FRAMES = 10;
// prettier-ignore
const SQUARE = [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]];

const isAllowed = ([x, y]: Point): boolean => x >= 0 && x <= 1 && y >= LOW && y <= HIGH;

export default defineFigure({
  title: 'An easing curve and its CSS',
  fields: {
    first: field.point([0.25, 0.1], 'The handle of the start.'),
    second: field.point([0.25, 1], 'The handle of the end.'),
    t: field.number(0.5, { min: 0, max: 1, step: 0.01 }, 'The share of the time that has passed.'),
    parameter: field.toggle(false, 'Shows the Bézier parameter, and the point where it equals the time.'),
  },
  unrecorded: ['t'],
  check: ({ first, second }) =>
    [first, second].every(isAllowed)
      ? undefined
      : `a handle needs x from 0 to 1, and y from ${LOW} to ${HIGH}.`,
  draw({ state, set, ui }) {
    const { first, second, t, parameter } = state;
    const curve = bezier([[0, 0], first, second, [1, 1]]);
    const { t: u, value: progress } = easingAt(first, second, t);
    const mistaken = curve.at(t);

    const picture = plane({ x: [-0.95, 1.35], y: [LOW - 0.08, HIGH + 0.1], grid: 'none' });
    picture.strokes([SQUARE], { color: 'faint', width: 'thin' });
    picture.label([0.5, 0], 'time', { color: 'muted', side: 'below' });
    picture.label([0, 1], '1', { color: 'muted', side: 'left' });
    picture.label([0, 0], '0', { color: 'muted', side: 'left' }, 9);
    picture.label([1, 0], '1', { color: 'muted', side: 'below' });
    // An animator's spacing chart: a tick where the ball is at each equal step of time.
    const ticks = range(FRAMES + 1).map((i) => {
      const { value: y } = easingAt(first, second, i / FRAMES);
      return [0.28, 0.35].map((offset) => [BALL_X + offset, y]);
    });
    picture.strokes(ticks, { color: 'muted', width: 'thin' });
    drawBall(picture, [BALL_X, progress], BALL_RADIUS);
    picture.curve(curve);
    picture.line([t, 0], [t, progress], { color: 'accent', width: 'thin' });
    picture.line([BALL_X, progress], [t, progress], { color: 'accent', width: 'thin', dashed: true });
    (['first', 'second'] as const).forEach((name, end) => {
      picture.line([end, end], state[name], { color: SLOPE_COLOR });
      picture.dot([end, end], { color: KEY_COLOR, radius: 5 });
      picture.handle({
        id: `B${end + 1}`,
        label: symbol('b', end + 1),
        at: state[name],
        shape: 'diamond',
        color: SLOPE_COLOR,
        snap: 0.01,
        move: ([x, y]) => set({ [name]: [clamp(x, 0, 1), clamp(y, LOW, HIGH)] }),
      });
    });
    picture.dot([t, progress], { color: 'accent', radius: 5 });
    if (parameter) picture.dot(mistaken, { color: 'bad', hollow: true, radius: 5, label: '$u = t$' });

    const css = `cubic-bezier(${[...first, ...second].map((number) => plain(number)).join(', ')})`;
    return {
      body: [
        picture,
        listing([css]),
        row(ui.play('t', 1.5), ui.slider('t', 'Time $t$')),
        row(ui.toggle('parameter', 'Show $u$'), readout('Progress: ', value(progress, 4))),
        parameter &&
          row(readout('$u$ = ', value(u, 4)), readout('Wrong, with $u = t$: ', value(mistaken[1], 4))),
      ],
      description: `The easing is ${css}. At time ${say(t)} the progress is ${say(progress, 4)}.`,
    };
  },
});
