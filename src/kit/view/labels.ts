import type { Point } from '../../engine/index.ts';
import { runs, tuckOf, type Run, type Text } from '../display/text.ts';
import { h, type Attributes, type Part } from '../part.ts';
import { remembering } from '../remember.ts';
import { styled, type Style } from '../style.ts';

export type LabelSide = 'above' | 'below' | 'left' | 'right' | 'centre';

export interface Label {
  text: Text;
  /** As shares of the plot. */
  at: Point;
  style: Style;
  /** Left out, the label goes where there is most room. */
  side?: LabelSide;
  /** Pixels between the anchor and the text. */
  gap: number;
}

export const percent = (share: number): string => `${Math.round(share * 1e4) / 100}%`;

/** Puts a mark at shares of its plot, and then some pixels on. A transform moves it with no layout. */
export const placed = ([x, y]: Point, [dx, dy]: Point = [0, 0]): string =>
  `transform:translate(${percent(x)},${percent(y)})${dx || dy ? `translate(${Math.round(dx)}px,${Math.round(dy)}px)` : ''}`;

const SIDES: Record<LabelSide, Point> = {
  above: [0, -1],
  below: [0, 1],
  left: [-1, 0],
  right: [1, 0],
  centre: [0, 0],
};
const DIAGONAL = Math.SQRT1_2;
const DIRECTIONS = [
  SIDES.above,
  [-DIAGONAL, -DIAGONAL],
  [DIAGONAL, -DIAGONAL],
  SIDES.below,
  [DIAGONAL, DIAGONAL],
  [-DIAGONAL, DIAGONAL],
  SIDES.right,
  SIDES.left,
];
const rememberedText = remembering<Part>(300);
const HALF_HEIGHT = 8;
/** No obstacle matters from farther away than this many pixels. */
const REACH = 15;
/** What each step down the order of sides costs. */
const PREFERENCE = 0.2;
const RAISE = 5;

function spans(all: Run[]): Part[] {
  return all.map(({ text, font, level }, i) => {
    const dy = ((all[i - 1]?.level ?? 0) - level) * RAISE;
    const dx = -5 * tuckOf(all, i) || undefined;
    return h('tspan', { class: level ? `${font} script` : font, dx, dy: dy || undefined }, text);
  });
}

/** Text at a fixed size, offset in pixels from a place given as shares of the plot. */
export function svgText(text: Text, at: Point, offset: Point, attributes: Attributes): Part {
  // The text is inside a group, so that moving it does not lay it out again.
  const shown = rememberedText(JSON.stringify([text, attributes]), () =>
    h('text', attributes, spans(runs(text))),
  );
  return h('g', { style: placed(at, offset) }, shown);
}

/**
 * Puts each label on the side of its anchor that crosses the fewest obstacles and earlier labels.
 * `size` is the plot's size on a phone, in pixels: a label that is clear there is clear on any larger screen.
 */
export function placeLabels(
  labels: readonly Label[],
  obstacles: readonly Point[],
  [width, height]: Point,
): Part[] {
  const taken: { x: number; y: number; half: number }[] = [];
  return labels.map(({ text, at, style, side, gap }) => {
    const half = runs(text).reduce(
      (sum, run) => sum + run.text.length * (run.level ? 2.6 : run.font === 'words' ? 3.4 : 4.2),
      0,
    );
    const [x, y] = [at[0] * width, at[1] * height];
    const offset = ([dx, dy]: Point): number[] => [
      dx * gap + Math.sign(dx) * half,
      dy * gap + Math.sign(dy) * HALF_HEIGHT,
    ];
    const [across, down] = [(gap + 2 * half + REACH) / width, (gap + 2 * HALF_HEIGHT + REACH) / height];
    const near = side
      ? []
      : obstacles.filter((other) => Math.abs(other[0] - at[0]) < across && Math.abs(other[1] - at[1]) < down);
    const cost = (direction: Point): number => {
      const [dx, dy] = offset(direction);
      const [cx, cy] = [x + dx, y + dy];
      let total =
        20 *
        (Math.max(0, half - cx, cx + half - width) +
          Math.max(0, HALF_HEIGHT - cy, cy + HALF_HEIGHT - height));
      for (const obstacle of near) {
        const clear =
          -(obstacle[3] ?? 0) +
          Math.max(
            Math.abs(obstacle[0] * width - cx) - half,
            Math.abs(obstacle[1] * height - cy) - HALF_HEIGHT,
          );
        if (clear < 5) total += (obstacle[2] ?? 1) * Math.min(3, (5 - clear) / 2);
      }
      for (const other of taken) {
        if (Math.abs(other.x - cx) < other.half + half + 2 && Math.abs(other.y - cy) < 2 * HALF_HEIGHT)
          total += 60;
      }
      return total;
    };
    let [direction, least] = [SIDES[side ?? 'above'], side ? 0 : Infinity];
    // A side costs at least its place in the order, so the search stops at the first clear one.
    for (let i = 0; i < DIRECTIONS.length && i * PREFERENCE < least; i++) {
      const total = i * PREFERENCE + cost(DIRECTIONS[i]);
      if (total < least) [direction, least] = [DIRECTIONS[i], total];
    }
    const [dx, dy] = offset(direction);
    taken.push({ x: x + dx, y: y + dy, half });
    const anchor = ['end', 'middle', 'start'][Math.sign(direction[0]) + 1];
    const attributes = {
      ...styled('label', { link: style.link, group: style.group, color: style.color }),
      'text-anchor': anchor,
    };
    return svgText(text, at, [direction[0] * gap, dy + 4], attributes);
  });
}
