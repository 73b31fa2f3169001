import Slugger from 'github-slugger';
import type { Heading, Nodes, Root } from 'mdast';
import type { Item } from '../sources/catalogue.ts';
import { numberEquation } from '../tex/equations.ts';
import { componentName } from '../../kit/figure.ts';
import { slugOf } from '../tree/names.ts';
import { plotName } from './plots.ts';
import { figureOf, isElement, setText, textOf, type Element } from '../tree/nodes.ts';
import { parsePhrase } from '../parse/parse.ts';
import { plainText } from '../tex/plain-text.ts';
import { Typesetter, type Macros } from '../tex/typeset.ts';
import { hasVariables, kindOf, plainPropsOf, IN_EXERCISE } from '../tree/exercise-tags.ts';
import { type Faults, lineOf } from '../tree/faults.ts';
import { declaredNames } from '../tree/script-names.ts';
import { BLOCK_TAGS } from '../tree/block-tags.ts';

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
  /** An equation's source, with its numbers. */
  tex?: string;
  /** The words of its heading, if it names a section. */
  heading?: string;
  /** An open-ended exercise, or a code cell with no task, is never right or wrong. */
  isUnmarked?: boolean;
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
  /** What it shows, such as "figures/my-arch" and "drills/my-drill". */
  uses: string[];
  /** The questions whose numbers vary. */
  questions: { id: string; number: string; title: string }[];
}

export interface Vocabulary {
  /** Each figure's name, by the component that shows it. */
  figures: Map<string, string>;
  /** The figures of each shipped lesson, and under no name the project's own. */
  galleries: Map<string | undefined, Item[]>;
  macros: Macros;
  bibFiles?: string[];
}

export function vocabularyOf(items: readonly Item[], macros: Macros): Vocabulary {
  const figures = items.filter(({ kind }) => kind === 'figures');
  return {
    figures: new Map(figures.map(({ name }) => [componentName(name), name])),
    galleries: Map.groupBy(figures, ({ lesson }) => lesson),
    macros,
  };
}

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
export function outline(tree: Root, route: string, { figures, macros }: Vocabulary, faults: Faults): Outline {
  const result: Outline = {
    heading: takeTitle(tree),
    sections: [],
    labels: [],
    anchors: [],
    uses: [],
    questions: [],
  };
  const counters = new Map<string, number>();
  const next = (kind: string): string => String(counters.set(kind, (counters.get(kind) ?? 0) + 1).get(kind));
  const [slugger, plotSlugger] = [new Slugger(), new Slugger()];
  const typesetter = new Typesetter(macros);
  /** What a \label in prose names: the block that it is in, or else the section. */
  let section: Pick<Label, 'kind' | 'number' | 'anchor' | 'heading'> = {
    kind: 'Section',
    number: '0',
    anchor: 'top',
  };
  const blocks: { node: Element; kind: string; number: string }[] = [];
  const blockRound = (inner: Nodes, kind?: string): (typeof blocks)[number] | undefined =>
    blocks.findLast(
      (block) => (kind ?? block.kind) === block.kind && lineOf(inner) <= (block.node.position?.end.line ?? 0),
    );
  const declared = declaredNames(tree);

  function addElement(node: Element): void {
    if (node.name === 'Deeper' && !figures.has('Deeper') && !textOf(node, 'id'))
      setText(node, 'id', slugger.slug(`deeper ${textOf(node, 'title')?.replace(/\\[a-z]+/gi, '') ?? ''}`));
    const [name, id] = [node.name ?? '', textOf(node, 'id')];
    if (declared.has(name) || figures.has(name)) node.data = { ...node.data, isAuthorsOwn: true };
    else if (name === 'Plot')
      node.data = { ...node.data, plot: plotName(route, plotSlugger.slug(slugOf(id ?? '') || next('Plot'))) };
    const figure = figureOf(node, figures);
    const exercise = kindOf(node);
    result.uses.push(...(figure ? [`figures/${figure}`] : (exercise?.uses?.(plainPropsOf(node)) ?? [])));
    const kind = figure ? 'Figure' : exercise ? 'Exercise' : (textOf(node, 'kind') ?? name);
    const isCounted = figure || exercise || name === 'Figure' || BLOCK_TAGS.get(name)?.counting;
    if (declared.has(name) || !isCounted) {
      if (id) result.anchors.push(id);
      return;
    }
    // A figure inside an exercise belongs to it, and has no number that readers see.
    if (figure && blockRound(node, 'Exercise')) {
      setText(node, IN_EXERCISE, 'true');
      return setText(node, 'number', `exercise-${next('Exercise figure')}`);
    }
    const number = next(kind);
    if (id !== undefined && (id === '' || id !== anchorOf(id))) {
      faults.fail(node, `the id "${id}" cannot go in an address. Use letters, digits, hyphens and colons.`);
    }
    setText(node, 'number', number);
    const isUnmarked = exercise?.isUnmarked?.(plainPropsOf(node));
    if (id)
      result.labels.push({ name: id, anchor: id, number, kind, line: lineOf(node), figure, isUnmarked });
    if (id && hasVariables(node))
      result.questions.push({
        id,
        number,
        title: plainText(parsePhrase(textOf(node, 'title') ?? '', faults, lineOf(node)), typesetter),
      });
    blocks.push({ node, kind, number });
  }

  faults.visit(tree, (node) => {
    if (node.type === 'heading') {
      // The page has one h1, its title.
      if (node.depth === 1) node.depth = 2;
      const text = plainText(node.children, typesetter);
      const anchor = slugger.slug(text.normalize('NFKC').replaceAll('−', '-')) || slugger.slug('section');
      node.data = { hProperties: { id: anchor } };
      if (node.depth === 2) counters.delete('Subsection');
      const number =
        node.depth === 2 ? next('Section') : `${counters.get('Section') ?? 0}.${next('Subsection')}`;
      section = { kind: 'Section', number, anchor, heading: text };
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
          tex: source,
          line: lineOf(node) + linesBelow,
        });
      }
    } else if (node.type === 'tex' && node.kind === 'command' && commandOf(node.source).name === 'label') {
      const name =
        commandOf(node.source).argument ?? faults.fail(node, '\\label needs a name. Write \\label{name}.');
      const block = blockRound(node);
      const named = block ? { kind: block.kind, number: block.number, anchor: anchorOf(name) } : section;
      node.anchors = block ? [named.anchor] : [];
      result.labels.push({ ...named, name, line: lineOf(node) });
    }
    if (node.type === 'tex' && /command|def|Declare/.test(node.source)) plainText([node], typesetter);
  });
  return result;
}
