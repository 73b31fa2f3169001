import { exact, type Condition } from 'splinebook/engine';
import { h, menu, say, tinted, type Part } from 'splinebook/kit';

const STOPS = [0, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4, 1];
const KINDS = { 0: 'Q', 1: 'Q′', 2: 'Q″' };

/** Such as Q′(1/2). */
export const conditionName = ({ order, t }: Condition): string => `$Q${"'".repeat(order)}(${say(exact(t))})$`;

/** Two menus for condition i: which derivative it gives, and when. */
export function conditionMenus(
  i: number,
  { order, t }: Condition,
  change: (order: number, t: number) => void,
): Part {
  const now = Number(t);
  const stops = [...new Set([...STOPS, now])].sort((a, b) => a - b);
  const times = Object.fromEntries(stops.map((stop, k) => [k, say(exact(stop))]));
  return tinted(
    { link: i },
    h(
      'span',
      { class: 'menu', role: 'group', 'aria-label': `Condition ${i + 1}` },
      menu<string>(`${i + 1}`, String(order), KINDS, (chosen) => change(Number(chosen), now)),
      menu('at', String(stops.indexOf(now)), times, (chosen) => change(order, stops[Number(chosen)])),
    ),
  );
}
