import { bounds } from 'splinebook/engine';
import { defineFigure, field, readout, row, say, value } from 'splinebook/kit';
import { dragKeys, graphEditor, sayKeys, SECONDS } from './_editor.ts';
import { checkKeys, keysField, throughKeys, timeField } from './_keys.ts';

const DROP_KEYS = [
  [0, 5],
  [1, 0],
  [1.75, 2],
  [2.5, 0],
  [4, 0],
];

export default defineFigure({
  title: 'A graph editor that drives a ball',
  fields: {
    keys: keysField(DROP_KEYS, 8),
    rule: field.choice<'linear' | 'natural'>(
      'linear',
      { linear: 'Straight lines', natural: 'Natural spline' },
      'How the keys are joined.',
    ),
    t: timeField(0.4),
  },
  unrecorded: ['t'],
  check: ({ keys }) => checkKeys(keys),
  draw({ state: { keys, rule, t }, set, ui }) {
    const curve = throughKeys(keys, rule);
    const [[height], [lowest]] = [curve.at(t), bounds(curve).min];
    const picture = graphEditor(curve, t);
    dragKeys(picture, keys, (moved) => set({ keys: moved }));
    return {
      body: [
        picture,
        row(ui.play('t', SECONDS), ui.slider('t', 'Time $t$')),
        row(ui.choice('rule', 'Join the keys with')),
        row(readout('Height now: ', value(height)), readout('Lowest: ', value(lowest))),
      ],
      description: `${sayKeys(keys)} At time ${say(t)} the ball is at height ${say(height)}. Its lowest is ${say(lowest)}.`,
    };
  },
});
