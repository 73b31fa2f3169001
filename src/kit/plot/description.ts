// A plot in words, for screen readers and for faults.
import type { Point } from '../../engine/index.ts';
import { say, sayPoint } from '../display/numbers.ts';
import { spoken } from '../display/text.ts';
import type { AnyState } from '../figure.ts';
import type { Item } from './items.ts';
import { labelText } from './label.ts';
import { isPoint, type PlotProps } from './props.ts';

export const stated = ({ sliders }: PlotProps, state: AnyState): string =>
  Object.keys(sliders)
    .map((name) => `${name} = ${say(Number(state[name]), 6)}`)
    .join(', ');

export function described(props: PlotProps, items: readonly Item[], state: AnyState, ends: Point[]): string {
  const names = items.flatMap(({ label }) => (label ? spoken(labelText(label)) : []));
  const [x, y] = [props.xLabel, props.yLabel].map((label, axis) => {
    const [from, to] = ends.map((end) => String(Number(end[axis].toPrecision(3))).replace('-', '−'));
    return `${spoken(labelText(label)) || 'xy'[axis]} from ${from} to ${to}${props.log.includes('xy'[axis]) ? ' on a logarithmic axis' : ''}`;
  });
  const points = Object.keys(props.points).map((name) => {
    const value = state[name] as Point | Point[];
    return `${name} at ${(isPoint(value) ? [value] : (value as Point[])).map((point) => sayPoint(point)).join(', ')}`;
  });
  const settings = [stated(props, state), ...points].filter(Boolean).join(', ');
  return `A plot${names.length > 0 ? ` of ${names.join(', ')}` : ''}, with ${x} and ${y}.${settings && ` Now ${settings}.`}`;
}
