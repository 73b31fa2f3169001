// Each <Plot> becomes a figure of its own: a module with its props, and just those imports and exports of the page
// that they use. The browser gets nothing else of the page's code, which may hold the keys of homework.
import { posix } from 'node:path';
import type { ImportDeclaration, Node as Script } from 'estree';
import type { Nodes, Root } from 'mdast';
import type { MdxjsEsm } from 'mdast-util-mdx';
import { IN_EXERCISE, INNER_TAGS, isSolution } from '../tree/exercise-tags.ts';
import { lineOf, type Faults } from '../tree/faults.ts';
import { slugOf } from '../tree/names.ts';
import { isElement, type Element } from '../tree/nodes.ts';
import {
  topLevelNames,
  freeNames,
  namesOfPattern,
  scriptOfProp,
  unknownNames,
} from '../tree/script-names.ts';

export interface Plot {
  name: string;
  /** Its module, in which all code is on the line that it has in the lesson. It lacks only `$definePlot` and `$isTraced`. */
  script: string;
  /** It stands in what homework holds back. */
  isIn: { solution?: boolean; key?: boolean };
}

/** The props that say where a figure stands, and are none of its own. */
export const PLACE_PROPS = ['id', 'number', 'source', IN_EXERCISE];

/** Shared links hold this name. `key` is from the plot's id, or else its count on the page. */
export const plotName = (route: string, key: string): string =>
  ['plot', ...route.split('/').filter(Boolean).map(slugOf), key].join('--');

export const isPlotName = (figure: string): boolean => figure.startsWith('plot--');

/** Some code, the line that it starts on, and the names that it declares and uses. */
interface Piece {
  line: number;
  text: string;
  declares: string[];
  uses: string[];
}

function importPieces({ source, specifiers }: ImportDeclaration, path: string, text: string): Piece[] {
  const from = String(source.value);
  const address = JSON.stringify(from.startsWith('.') ? posix.join(posix.dirname(path), from) : from);
  const attributes = /\bwith\s*\{[^}]*\}/.exec(text)?.[0].replace(/\s+/g, ' ') ?? '';
  return specifiers.map((specifier) => {
    const { name } = specifier.local;
    const imported =
      'imported' in specifier
        ? 'name' in specifier.imported
          ? specifier.imported.name
          : specifier.imported.raw
        : 'default';
    const clause =
      specifier.type === 'ImportNamespaceSpecifier' ? `* as ${name}` : `{ ${imported} as ${name} }`;
    return { line: 1, text: `import ${clause} from ${address} ${attributes};`, declares: [name], uses: [] };
  });
}

/** One piece for each name that a block of imports and exports declares. */
function piecesOf(block: MdxjsEsm, path: string): Piece[] {
  const statements = block.data?.estree?.body ?? [];
  const [lines, firstLine] = [block.value.split(/\r\n?|\n/), statements[0]?.loc?.start.line ?? 1];
  function cut(node: Script): { line: number; text: string } {
    const { start, end } = node.loc as NonNullable<Script['loc']>;
    const own = lines.slice(start.line - firstLine, end.line - firstLine + 1);
    const text = own
      .with(-1, own[own.length - 1].slice(0, end.column))
      .join('\n')
      .slice(start.column);
    return { line: lineOf(block) + start.line - firstLine, text };
  }
  return statements.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration') return importPieces(statement, path, cut(statement).text);
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (!declaration) return [];
    const isList = declaration.type === 'VariableDeclaration';
    return (isList ? declaration.declarations : [declaration]).map((node) => {
      const { line, text } = cut(node);
      const declares = namesOfPattern(node.id);
      return { line, text: `${isList ? declaration.kind : ''} ${text};`, declares, uses: freeNames(node) };
    });
  });
}

/** The pieces that the props use, directly or through each other. */
function neededBy(node: Element, pieces: readonly Piece[]): Piece[] {
  const names = new Set(node.attributes.flatMap((item) => freeNames(scriptOfProp(item))));
  for (const name of names)
    pieces.find(({ declares }) => declares.includes(name))?.uses.forEach((used) => names.add(used));
  return pieces.filter(({ declares }) => declares.some((name) => names.has(name)));
}

function scriptOf(node: Element, pieces: readonly Piece[], declared: Set<string>): string {
  const variables = unknownNames(node, declared);
  const props = node.attributes.flatMap((item) => {
    const line = item.position?.start.line ?? lineOf(node);
    if (!('name' in item)) return { line, text: `${item.value},` };
    const { name, value = null } = item;
    const script =
      typeof value === 'string'
        ? JSON.stringify(value)
        : value
          ? `(${value.value}${/\/\/.*$/.test(value.value) ? '\n' : ''})`
          : 'true';
    return PLACE_PROPS.includes(name)
      ? []
      : { line, text: `${JSON.stringify(name)}: ${script},`, isDraw: name === 'draw' };
  });
  const drawLine = props.find((prop) => 'isDraw' in prop && prop.isDraw)?.line ?? lineOf(node);
  const own = [
    { line: lineOf(node), text: `const $mark = $isTraced && new Error(), $props = ({ ${variables} }) => ({` },
    ...props,
  ];
  const [before, after] = [true, false].map((is) =>
    neededBy(node, pieces)
      .filter(({ line }) => line <= lineOf(node) === is)
      .sort((a, b) => a.line - b.line),
  );
  let script = '';
  for (const { line, text } of [...before, ...own, { line: 0, text: '});' }, ...after])
    script += '\n'.repeat(Math.max(0, line - script.split('\n').length)) + text;
  const origin = `{ mark: $mark, markLine: ${lineOf(node)}, drawLine: ${drawLine} }`;
  return `${script}\nexport default $definePlot($props, ${origin}, ${variables.length > 0});`;
}

/** JavaScript would silently read '$\sin x$' as '$sin x$'. */
function checkBackslashes(script: string, faults: Faults): void {
  script.split('\n').forEach((line, i) => {
    const formulas =
      line.replace(/String\.raw`[^`]*`|\$\{[^}]*\}|\$(mark|isTraced|props)\b/g, '').match(/\$[^$]*\$/g) ?? [];
    const [, command] = /(?<!\\)(?:\\\\)*\\(?!u[\da-f{])([a-zA-Z]+)/.exec(formulas.join()) ?? [];
    if (command)
      faults.add(
        i + 1,
        `<Plot>: \\${command} in a label has lost a backslash, because JavaScript's quotes take one. Write \\\\${command}.`,
      );
  });
}

/** `tree` has been numbered, and `path` is its file's. */
export function plotsIn(tree: Root, path: string, faults: Faults): Plot[] {
  const found: [Element, Plot['isIn']][] = [];
  function search(node: Nodes, around: Plot['isIn']): void {
    const isIn = isElement(node)
      ? {
          solution: around.solution || isSolution(node),
          key: around.key || INNER_TAGS.get(node.name ?? '')?.key === 'whole',
        }
      : around;
    if (isElement(node) && node.data?.plot) found.push([node, isIn]);
    if ('children' in node) for (const child of node.children) search(child, isIn);
  }
  search(tree, {});
  if (found.length === 0) return [];
  const pieces = tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? piecesOf(node, path) : []));
  const declared = topLevelNames(tree);
  const plots = found.map(([node, isIn]) => ({
    name: node.data?.plot ?? '',
    script: scriptOf(node, pieces, declared),
    isIn,
  }));
  for (const { script } of plots) checkBackslashes(script, faults);
  return plots;
}
