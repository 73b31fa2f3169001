import { add, cubicSegment, norm, scale, subtract, transpose, unit, weightedSum } from 'splinebook/engine';
import {
  defineFigure,
  field,
  note,
  plane,
  readout,
  row,
  sayPoint,
  split,
  tinted,
  tuple,
  value,
} from 'splinebook/kit';
import { asHermiteSegment } from '../../_shared/splines.ts';
import { controlsOf, handlePlaces, hermiteFields, hermiteHandles } from '../../_shared/hermite-data.ts';
import { ARCH, HERMITE_ROWS, WEIGHTS, weightsGraph } from './_hermite-weights.ts';

export default defineFigure({
  title: 'The velocity as a weighted sum',
  fields: {
    ...hermiteFields(ARCH),
    t: field.number(0.5, { min: 0, max: 1 }, 'The parameter of the marked point.'),
    misprint: field.toggle(false, 'Also shows what comes of ending T′ in 1, not 0.'),
    numbers: field.toggle(true, 'Shows the weights and the velocity as numbers.'),
  },
  spline: asHermiteSegment,
  draw({ state, start, set, ui }) {
    const { t, misprint } = state;
    const controls = controlsOf(state);
    const curve = cubicSegment(controls, 'hermite');
    const [here, velocity] = [curve.at(t), curve.derivative(t)];
    const weights = WEIGHTS.derivative(t);
    // A 1 at the end of T′ adds the last column of M to the weights.
    const wrong = weightedSum(controls, add(weights, transpose(HERMITE_ROWS)[3]));
    const isAtRest = norm(velocity) < 1e-9;

    const first = cubicSegment(controlsOf(start), 'hermite');
    const around = [...handlePlaces(start), add(first.at(start.t), first.derivative(start.t))];
    const picture = plane({ around, margin: 0.14, aspect: 1.4 });
    const along = scale(unit(velocity), 2 * picture.view.width);
    if (!isAtRest)
      picture.line(subtract(here, along), add(here, along), { color: 'muted', width: 'thin', dashed: true });
    picture.curve(curve, { color: 'muted' });
    picture.arrow(here, add(here, velocity), { color: 'ink', width: 'thick', label: "$Q'(t)$" });
    if (misprint) picture.arrow(here, add(here, wrong), { color: 'bad', dashed: true, label: 'wrong' });
    picture.dot(here);
    hermiteHandles(picture, state, set);

    const remark = misprint
      ? [tinted({ color: 'bad' }, 'Wrong: ', tuple(wrong)), ", which is $Q'(t) + p_0$."]
      : isAtRest
        ? 'The four terms cancel, so the point is at rest and its velocity has no direction.'
        : 'The dashed line is the tangent line at $t$.';
    return {
      body: split(
        [picture, row(ui.play('t', 6), ui.slider('t', '$t$'))],
        [
          weightsGraph(1, t, 'The derivatives of the weights'),
          state.numbers &&
            row(
              readout(
                "$B'(t)$ = (",
                weights.map((weight, link) => [link > 0 && ', ', tinted({ link }, value(weight))]),
                ')',
              ),
            ),
          state.numbers && row(readout("$Q'(t)$ = ", tuple(velocity))),
          row(ui.toggle('misprint', "End $T'$ in 1 by mistake")),
          state.numbers && note(remark),
        ],
      ),
      description:
        `The derivative weights are ${sayPoint(weights)}, so the velocity at ${sayPoint(here)} is ${sayPoint(velocity)}.` +
        (misprint ? ` The misprint gives ${sayPoint(wrong)}.` : ''),
    };
  },
});
