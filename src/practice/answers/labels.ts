import { refuse } from './limits.ts';

const AXES = ['x', 'y', 'z', 'w'];

/** What tells labels apart: "v_x" and "v_y" give x and y. */
function keysOf(labels: readonly string[]): string[] {
  const pieces = labels.map((label): string[] => label.match(/\d+|\p{L}/gu) ?? []);
  return pieces.map((own) => own.filter((piece, i) => pieces.some((other) => other[i] !== piece)).join(''));
}

/** Entries in the order that their labels give: y=2, x=1 is (1, 2), and b1 comes after b0. */
export function inOrder<T>(entries: readonly T[], labels: readonly string[]): readonly T[] {
  if (entries.length < 2 || labels.every((label) => label === '')) return entries;
  // "Q = 1, 2" names the whole list.
  if (labels.slice(1).every((label) => label === '') && !AXES.slice(1).includes(labels[0])) return entries;
  const keys = keysOf(labels);
  // One name throughout, as in "t = 7, t = 10", says nothing of the order. An axis cannot be given twice.
  if (keys.every((key) => key === '') && !AXES.slice(0, 3).includes(labels[0])) return entries;
  const areAxes = keys.every((key) => AXES.includes(key));
  if (areAxes && !keys.every((key) => AXES.indexOf(key) < keys.length))
    refuse(`Those axes are not the first ${keys.length}. Give ${AXES.slice(0, keys.length).join(', ')}.`);
  const isClear = new Set(keys).size === keys.length && !keys.includes('');
  if (isClear && (areAxes || keys.every((key) => /^\d+$/.test(key)))) {
    const rank = (i: number): number => (areAxes ? AXES.indexOf(keys[i]) : Number(keys[i]));
    return [...entries.keys()].sort((a, b) => rank(a) - rank(b)).map((i) => entries[i]);
  }
  return isClear && keys.join() === keys.toSorted().join()
    ? entries
    : refuse('Those names do not say which entry comes first. Give the entries in order, without names.');
}
