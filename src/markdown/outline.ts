import Slugger from 'github-slugger';
import type { Heading, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { numberEquation } from './equations.ts';
import { isElement, setText, textOf, type Element } from './nodes.ts';
import { plainText } from './plain-text.ts';
import { lineOf, type Fail } from './problem.ts';
import { Typesetter, type Macros } from './typeset.ts';

/** Something that \ref can point to. */
export interface Label {
  name: string;
  anchor: string;
  /** What a reference to it shows. */
  number: string;
  /** Such as "Equation" or "Figure". */
  kind: string;
  line: number;
  /** The name of the figure, if it is one. */
  figure?: string;
}

export interface Section {
  depth: number;
  anchor: string;
  text: string;
}

export interface Outline {
  /** A leading "# Title", which is taken out of the tree. */
  heading?: Heading;
  sections: Section[];
  labels: Label[];
  /** The ids of plain HTML elements. */
  anchors: string[];
}

export interface Vocabulary {
  /** Each figure's name, by the component that shows it. */
  figures: Map<string, string>;
  macros: Macros;
}

export const EXERCISES = ['Choice', 'Answer', 'Formula', 'Construct', 'Drill', 'CodeCell'];
const NUMBERED = ['Figure', 'Definition', 'Example'];
const REFERABLE = ['Pitfall', 'Derivation'];

export const anchorOf = (name: string): string => name.replace(/[\s#%"<>]+/g, '-');

export function commandOf(source: string): { name: string; argument?: string } {
  const [, name = '', argument] = /^\\([A-Za-z]+)(?:\{([\s\S]*)\})?/.exec(source) ?? [];
  return { name, argument: argument?.trim() };
}

function takeTitle(tree: Root): Heading | undefined {
  const index = tree.children.findIndex(
    (node) => !['yaml', 'mdxjsEsm', 'mdxFlowExpression', 'tex'].includes(node.type),
  );
  const first = tree.children[index];
  return first?.type === 'heading' && first.depth === 1
    ? (tree.children.splice(index, 1)[0] as Heading)
    : undefined;
}

/** Numbers a lesson's equations, figures, blocks and exercises, in the tree itself, and lists its labels. */
export function outline(tree: Root, { figures, macros }: Vocabulary, fail: Fail): Outline {
  const result: Outline = { heading: takeTitle(tree), sections: [], labels: [], anchors: [] };
  const counters = new Map<string, number>();
  const next = (kind: string): string => String(counters.set(kind, (counters.get(kind) ?? 0) + 1).get(kind));
  const slugger = new Slugger();
  const typesetter = new Typesetter(macros);
  /** What a \label in prose names: the block that it is in, or else the section. */
  let section = { kind: 'Section', number: '0', anchor: 'top' };
  let block: { node: Element; kind: string; number: string } | undefined;

  function addElement(node: Element): void {
    const [name, id] = [node.name ?? '', textOf(node, 'id')];
    const figure = figures.get(name);
    const kind = figure ? 'Figure' : EXERCISES.includes(name) ? 'Exercise' : name;
    if (kind !== 'Exercise' && ![...NUMBERED, ...REFERABLE].includes(kind)) {
      if (id) result.anchors.push(id);
      return;
    }
    // A figure inside an exercise belongs to it, and has no number that readers see.
    const isInExercise =
      figure && block?.kind === 'Exercise' && lineOf(node) <= (block.node.position?.end.line ?? 0);
    if (isInExercise) return setText(node, 'number', `exercise-${next('Exercise figure')}`);
    const number = next(kind);
    if (id !== undefined && (id === '' || id !== anchorOf(id))) {
      fail(node, `the id "${id}" cannot go in an address. Use letters, digits, hyphens and colons.`);
    }
    setText(node, 'number', number);
    if (id) result.labels.push({ name: id, anchor: id, number, kind, line: lineOf(node), figure });
    block = { node, kind, number };
  }

  visit(tree, (node) => {
    if (node.type === 'heading') {
      // The page has one h1, its title.
      if (node.depth === 1) node.depth = 2;
      const text = plainText(node.children, typesetter);
      const anchor = slugger.slug(text.normalize('NFKC').replaceAll('−', '-')) || slugger.slug('section');
      node.data = { hProperties: { id: anchor } };
      if (node.depth === 2) counters.delete('Subsection');
      const number =
        node.depth === 2 ? next('Section') : `${counters.get('Section') ?? 0}.${next('Subsection')}`;
      section = { kind: 'Section', number, anchor };
      result.sections.push({ depth: node.depth, anchor, text });
    } else if (isElement(node)) {
      addElement(node);
    } else if (node.type === 'tex' && node.kind === 'display') {
      const { source, labels } = numberEquation(node.source, () => next('Equation'));
      node.source = source;
      node.anchors = labels.map(({ name }) => anchorOf(name));
      for (const { name, number, linesBelow } of labels) {
        result.labels.push({
          name,
          anchor: anchorOf(name),
          number,
          kind: 'Equation',
          line: lineOf(node) + linesBelow,
        });
      }
    } else if (node.type === 'tex' && node.kind === 'command' && commandOf(node.source).name === 'label') {
      const name =
        commandOf(node.source).argument ?? fail(node, '\\label needs a name. Write \\label{name}.');
      const isInBlock = block && lineOf(node) <= (block.node.position?.end.line ?? 0);
      const { kind, number } = isInBlock && block ? block : section;
      const anchor = isInBlock ? anchorOf(name) : section.anchor;
      node.anchors = isInBlock ? [anchor] : [];
      result.labels.push({ name, anchor, number, kind, line: lineOf(node) });
    }
    if (node.type === 'tex' && /command|def|Declare/.test(node.source)) plainText([node], typesetter);
  });
  return result;
}
