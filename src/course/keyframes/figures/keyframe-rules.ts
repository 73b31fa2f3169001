import { exact, type Rational } from 'splinebook/engine';
import { defineFigure, field, readout, row, say, split, symbol, value, verdict } from 'splinebook/kit';
import { dragKeys, graphEditor, sayKeys, SECONDS } from './_editor.ts';
import {
  checkKeys,
  HOLD_KEYS,
  keysField,
  overshoot,
  RULES,
  throughKeys,
  timeField,
  type Rule,
} from './_keys.ts';
import { velocityGraph } from './_velocity.ts';

/** The short fraction that a float has just missed, if there is one. */
function shortened(slope: number): Rational {
  const fraction = exact(Number(slope.toFixed(12))).simplify(1e-9);
  return fraction.d < 100n ? fraction : slope;
}

export default defineFigure({
  title: 'The same keys under four rules',
  exact: true,
  fields: {
    keys: keysField(HOLD_KEYS, 8),
    rule: field.choice<Rule>('natural', RULES, 'How the keys are joined.'),
    t: timeField(2),
  },
  unrecorded: ['t'],
  check: ({ keys }) => checkKeys(keys),
  draw({ state: { keys, rule, t }, set, ui }) {
    const curve = throughKeys(keys, rule);
    const picture = graphEditor(curve, t);
    dragKeys(picture, keys, (moved) => set({ keys: moved }), true);

    const slopes = keys.map(([time], i) =>
      readout(`${symbol('m', i)} = `, value(shortened(curve.derivative(time)[0]))),
    );
    const stray = overshoot(curve);
    const [headline, reason, tone] =
      stray > 1e-9
        ? (['Overshoots', `by ${stray < 0.01 ? 'under 0.01' : say(stray)} at the worst.`, 'bad'] as const)
        : (['No overshoot', 'on any segment.', 'good'] as const);
    return {
      body: [
        split(
          [picture, row(ui.play('t', SECONDS), ui.slider('t', 'Time $t$'))],
          [
            row(ui.choice('rule', 'Rule')),
            verdict(headline, reason, { tone, lines: 1 }),
            velocityGraph(curve, t),
            rule === 'linear' ? row('Each segment keeps its own slope.') : row(...slopes),
          ],
        ),
      ],
      description: `${sayKeys(keys)} The rule is ${rule}. ${headline} ${reason}`,
    };
  },
});
