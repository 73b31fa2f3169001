// How each item of a plot looks, and the legend that names them.
import { h, type Child } from '../part.ts';
import { styled, type Style } from '../style.ts';
import type { Item } from './items.ts';
import { labelPart } from './label.ts';

/** Lines in the legend differ by their dashes too, so that colour is not the only cue. */
export function stylesOf(items: readonly Item[]): Style[] {
  const named = items.filter(({ label, lines, line }) => label && (lines.length > 0 || line));
  return items.map((item, i) => {
    const { color, dashed, dotted, width } = item.style;
    const turn = (dashed ?? dotted) === undefined ? named.indexOf(item) % 3 : 0;
    const isData = item.lines.length === 0 && !item.line && !item.label;
    return {
      group: `plot-item-${i}`,
      color: color ?? (isData ? 'ink' : i),
      dashed: dashed ?? turn === 1,
      dotted: dotted ?? turn === 2,
      width: width ?? 'thick',
    };
  });
}

export function legendOf(items: readonly Item[], styles: readonly Style[]): Child {
  const entries = items.flatMap(({ label, lines, line }, i) =>
    label
      ? h(
          'span',
          {},
          h('span', styled(lines.length > 0 || line ? 'swatch' : 'swatch round', styles[i])),
          labelPart(label),
        )
      : [],
  );
  return entries.length > 0 && h('div', { class: 'row legend' }, entries);
}
