// Typed mathematics as a tree, which `grammar.ts` makes and `evaluate.ts` works out.
import type { Value } from './value.ts';

export type Expression =
  /** A number, π, e, or one of the vectors i, j and k. */
  | { type: 'constant'; value: Value; text: string }
  /** A variable. An earlier formula may have `primes`, and be given `inputs`, as in f'(1). */
  | { type: 'name'; name: string; primes?: number; inputs?: Expression }
  /** `beside` has no sign between its two sides. `index` is left[right]. */
  | {
      type: 'sum' | 'product' | 'beside' | 'quotient' | 'power' | 'index';
      left: Expression;
      right: Expression;
    }
  | { type: 'negative' | 'transpose'; of: Expression }
  | { type: 'call'; name: string; of: Expression }
  | { type: 'bracket'; open: string; of: Expression }
  /** Entries side by side, which spaces may have parted, or rows one above another. */
  | { type: 'row' | 'spaced row' | 'rows'; items: Expression[] }
  /** Working such as "2 + 3 = 5". `axes` are the names in a label such as "(y, x) =". */
  | { type: 'working'; earlier: Expression[]; last: Expression; axes?: string[] };

function partsOf(node: Expression): Expression[] {
  if ('left' in node) return [node.left, node.right];
  if ('items' in node) return node.items;
  if ('last' in node) return [...node.earlier, node.last];
  return ['of' in node ? node.of : [], ('inputs' in node && node.inputs) || []].flat();
}

/** The variables that it mentions. */
export const namesIn = (node: Expression): string[] => [
  ...(node.type === 'name' ? [node.name] : []),
  ...partsOf(node).flatMap(namesIn),
];
