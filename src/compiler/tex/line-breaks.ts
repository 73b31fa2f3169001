// Lets a displayed formula break itself. KaTeX's pieces are regrouped into nested boxes that wrap: statements, which
// wide spaces part; in those, clauses, which begin at a relation; in those, terms, which begin at a sign.
// An outer box breaks before an inner one does, and nothing breaks inside brackets.
import type { Element, ElementContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';

interface Atom {
  node: Element;
  /** Gives the height of the piece that KaTeX had it in. */
  strut: Element;
  /** The deepest level, from 1 for statements to 3 for terms, that it does not share with the atom before. */
  begins?: number;
}

const LEVELS = ['statement', 'clause', 'katex-base'];

const isA = (node: ElementContent | undefined, kind: string): node is Element =>
  node?.type === 'element' && (node.properties.className as string[] | undefined)?.includes(kind) === true;
const span = (kind: string, children: Element[]): Element => ({
  type: 'element',
  tagName: 'span',
  properties: { className: [kind] },
  children,
});
const isWideSpace = (node: Element): boolean =>
  isA(node, 'mspace') && /margin-right:[1-9]/.test(String(node.properties.style));
const isSign = (node: Element): boolean =>
  isA(node, 'mbin') && node.children.some((child) => child.type === 'text' && '+−±'.includes(child.value));

function atomsOf(bases: Element[]): Atom[] {
  const atoms: Atom[] = [];
  let [depth, isParted, hasRelation, follows] = [0, false, false, ''];
  for (const [strut, ...nodes] of bases.map(({ children }) => children as Element[])) {
    for (const node of nodes) {
      if (depth === 0 && atoms.length > 0 && isWideSpace(node)) [isParted, hasRelation] = [true, false];
      else if (isA(node, 'mspace')) atoms.push({ node, strut });
      else {
        const isRelation = depth === 0 && isA(node, 'mrel');
        // "y = a + b" stays together at its first relation for as long as it can.
        const begins = isParted
          ? 1
          : isRelation && follows !== 'relation'
            ? hasRelation
              ? 2
              : 3
            : depth === 0 && isSign(node)
              ? 3
              : undefined;
        atoms.push({ node, strut, begins });
        [isParted, hasRelation, follows] = [false, hasRelation || isRelation, isRelation ? 'relation' : ''];
        depth = Math.max(0, depth + Number(isA(node, 'mopen')) - Number(isA(node, 'mclose')));
      }
    }
  }
  return atoms;
}

function boxesOf(atoms: Atom[], level: number): Element[] {
  if (level > LEVELS.length)
    return [...new Set(atoms.map(({ strut }) => strut)), ...atoms.map(({ node }) => node)];
  const runs: Atom[][] = [];
  for (const atom of atoms) {
    if (runs.length === 0 || atom.begins === level) runs.push([]);
    runs[runs.length - 1].push(atom);
  }
  return runs.map((run) => span(LEVELS[level - 1], boxesOf(run, level + 1)));
}

/** The same display, free to break. One that its author has broken, or that has nowhere to break, is left alone. */
export function withLineBreaks(html: string): string {
  const start = html.indexOf('<span class="katex-html"');
  const [visible] = fromHtml(html.slice(start), { fragment: true }).children as Element[];
  const bases = visible.children.filter((child) => isA(child, 'katex-base'));
  const rest = visible.children.filter((child) => !isA(child, 'katex-base'));
  const atoms = atomsOf(bases);
  if (!atoms.some(({ begins }) => begins) || rest.some((child) => !isA(child, 'katex-tag'))) return html;
  visible.children = [span('lines', boxesOf(atoms, 1)), ...rest];
  return `${html.slice(0, start)}${toHtml(visible)}</span></span>`;
}
