import { solveTridiagonal } from 'splinebook/engine';
import {
  defineFigure,
  field,
  formula,
  matrix,
  readout,
  row,
  say,
  split,
  symbol,
  value,
} from 'splinebook/kit';
import { dragKeys, graphEditor, sayKeys, SECONDS, SLOPE_COLOR } from './_editor.ts';
import { checkKeys, HOLD_KEYS, keysField, throughKeys, timeField } from './_keys.ts';
import { naturalRows } from './_natural-rows.ts';

export default defineFigure({
  title: 'The natural spline through unevenly timed keys',
  exact: true,
  fields: {
    keys: keysField(HOLD_KEYS, 5),
    solved: field.toggle(false, 'Shows the slopes and their spline, in place of straight lines.'),
    t: timeField(2),
  },
  unrecorded: ['t'],
  check: ({ keys }) => checkKeys(keys),
  draw({ state: { keys, solved, t }, set, ui }) {
    const curve = throughKeys(keys, solved ? 'natural' : 'linear');
    const picture = graphEditor(curve, t);
    dragKeys(picture, keys, (moved) => set({ keys: moved }), true);

    const { left, right } = naturalRows(keys);
    const slopes = solveTridiagonal(left, right).solution.flat();
    const system = formula(
      matrix(left, { name: 'from the times', tall: true }),
      matrix(
        keys.map((_, i) => [symbol('m', i)]),
        { name: 'slopes', tall: true, column: () => ({ color: SLOPE_COLOR }) },
      ),
      '=',
      matrix(right, { name: 'right side', tall: true }),
    );
    const answers = slopes.map((slope, i) => readout(`${symbol('m', i)} = `, solved ? value(slope) : '?'));
    const [height] = curve.at(t);
    return {
      body: [
        split([picture, row(ui.play('t', SECONDS), ui.slider('t', 'Time $t$'))], [system, row(...answers)]),
        row(ui.toggle('solved', 'Solve for the slopes'), readout('Height now: ', value(height, 4))),
      ],
      description: `${sayKeys(keys)} ${solved ? `The slopes are ${slopes.map((slope) => say(slope)).join(', ')}.` : 'Straight lines join them.'} At time ${say(t)} the height is ${say(height, 4)}.`,
    };
  },
});
