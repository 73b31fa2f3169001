import { range } from 'd3-array';
import { add, cubicSegment, norm, rotate, transpose, type Point } from 'splinebook/engine';
import {
  defineFigure,
  field,
  formula,
  graph,
  matrix,
  plane,
  row,
  say,
  sayPoint,
  split,
  verdict,
} from 'splinebook/kit';
import {
  controlsOf,
  DATA_NAMES,
  handlePlaces,
  hermiteFields,
  type HermiteData,
} from '../../_shared/hermite-data.ts';
import { WEIGHTS } from './_hermite-weights.ts';

const ORIGIN = [0, 0];
const USUAL_SHIFT = [5, 0];

function translate({ p0, p1, m0, m1 }: HermiteData, shift: Point, tangentsToo: boolean): HermiteData {
  const extra = tangentsToo ? shift : ORIGIN;
  return { p0: add(p0, shift), p1: add(p1, shift), m0: add(m0, extra), m1: add(m1, extra) };
}

const sumOfWeights =
  (count: number) =>
  (t: number): number =>
    WEIGHTS.at(t)
      .slice(0, count)
      .reduce((total, weight) => total + weight);

export default defineFigure({
  title: 'Turn and shift the data, and the curve follows',
  fields: {
    ...hermiteFields({ p0: [2, -3], p1: [2, 3], m0: [-4, 1], m1: [-1, 2] }),
    angle: field.number(
      0,
      { min: -180, max: 180, step: 5 },
      'The turn about the origin, in degrees anticlockwise.',
    ),
    shift: field.point(USUAL_SHIFT, 'The translation, made after the turn.'),
    shiftTangents: field.toggle(false, 'Makes the mistake of adding the translation to the tangents too.'),
    shares: field.toggle(true, 'Plots the share of the translation that each point gets, with a verdict.'),
  },
  draw({ state, start, set, ui }) {
    const { angle, shift, shiftTangents } = state;
    const controls = controlsOf(state);
    const turn = (vector: Point): Point => rotate(vector, (angle * Math.PI) / 180);
    const turned = { p0: turn(state.p0), p1: turn(state.p1), m0: turn(state.m0), m1: turn(state.m1) };
    const data = translate(turned, shift, shiftTangents);
    const moved = controlsOf(data);
    const original = cubicSegment(controls, 'hermite');
    const isBent = shiftTangents && norm(shift) > 0;

    // A figure that starts unshifted needs room for its tangents there, and for a shift.
    const isUnshifted = norm(start.shift) === 0;
    const room = isUnshifted ? USUAL_SHIFT : start.shift;
    const places = [false, true].flatMap((isWrong) => handlePlaces(translate(start, room, isWrong)));
    const around = [ORIGIN, ...(isUnshifted ? handlePlaces(start) : [start.p0, start.p1]), ...places];
    const picture = plane({ around, margin: 0.08, aspect: 1.4 });
    picture.curve(original, { color: 'muted', dashed: true });
    picture.curve(cubicSegment(moved, 'hermite'), { color: isBent ? 'bad' : 'ink' });
    for (const i of range(1, 7))
      picture.dot(add(turn(original.at(i / 7)), shift), { hollow: true, radius: 3 });
    handlePlaces(data).forEach((at, link) => {
      const style = { link, label: DATA_NAMES[link] };
      if (link > 1) picture.arrow(moved[link - 2], at, style);
      else picture.dot(at, style);
    });
    picture.dot(ORIGIN, { color: 'muted', radius: 3, label: 'origin' });
    picture.vector({
      id: 'V',
      label: '$v$',
      color: 'muted',
      from: ORIGIN,
      vector: shift,
      snap: 0.25,
      move: (to) => set({ shift: to }),
    });

    const title = `The share of $v$ that $Q(t)$ gets: ${shiftTangents ? 'all four weights' : '$H_0 + H_1$'}`;
    const share = graph({
      title,
      x: [0, 1],
      y: [0.87, 1.13],
      xTicks: [0, 0.5, 1],
      yTicks: [0.9, 1, 1.1],
      height: 80,
    });
    share.trace(sumOfWeights(shiftTangents ? 4 : 2), {
      color: shiftTangents ? 'bad' : 'ink',
      width: 'thick',
    });

    const geometry = matrix(transpose(moved), {
      name: '$G$',
      heads: DATA_NAMES,
      column: (link) => ({ link }),
      digits: 2,
    });
    const outcome = isBent
      ? verdict('Bent', 'Its points get unequal shares of $v$, so the curve leaves the rings.', {
          tone: 'bad',
        })
      : verdict(
          'Same shape',
          shiftTangents
            ? 'With $v$ at zero, the mistake adds nothing.'
            : 'The new curve runs through every ring.',
          { tone: 'good' },
        );
    return {
      body: split(
        [
          picture,
          row(ui.slider('angle', 'Turn', { shown: `${say(angle)}°` })),
          row(ui.toggle('shiftTangents', 'Add $v$ to the tangents too')),
        ],
        [formula(geometry), state.shares && [share, outcome]],
      ),
      description:
        `The data is turned by ${say(angle)} degrees and shifted by ${sayPoint(shift)}. ` +
        (isBent ? 'The tangents were shifted too, so the curve is bent.' : 'The curve keeps its shape.'),
    };
  },
});
