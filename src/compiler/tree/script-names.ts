import type { Node as Script, Program } from 'estree';
import { visit as visitScript } from 'estree-util-visit';
import type { Root } from 'mdast';
import type { Element } from './nodes.ts';

/** The names that some code reads, and those that it declares itself. */
export function namesIn(program: Program | null | undefined): { read: string[]; declared: string[] } {
  const names = { read: [] as string[], declared: [] as string[] };
  if (!program) return names;
  const declare = (pattern: Script): void =>
    visitScript(pattern, (node) => void (node.type === 'Identifier' && names.declared.push(node.name)));
  visitScript(program, (node, key, _, ancestors) => {
    const isKey = (key === 'property' || key === 'key') && !Reflect.get(ancestors.at(-1) ?? {}, 'computed');
    if (key === 'params' || key === 'param' || key === 'id' || key === 'local') declare(node as Script);
    else if (node.type === 'Identifier' && !isKey) names.read.push(node.name);
  });
  return names;
}

/** The names that a lesson imports or exports. */
export function declaredNames(tree: Root): Set<string> {
  return new Set(
    tree.children.flatMap((node) => (node.type === 'mdxjsEsm' ? namesIn(node.data?.estree).declared : [])),
  );
}

/** The same, without the parameters and the local names of its functions. */
export function topLevelNames(tree: Root): Set<string> {
  const statements = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : [],
  );
  const patterns = statements.flatMap((statement): Script[] => {
    if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local);
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    if (!declaration) return [];
    return declaration.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : [declaration.id];
  });
  return new Set(patterns.flatMap(namesOfPattern));
}

/** The names that a parameter or a declaration binds. */
export function namesOfPattern(pattern: Script | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) =>
        namesOfPattern(item.type === 'Property' ? item.value : item),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesOfPattern);
    case 'AssignmentPattern':
      return namesOfPattern(pattern.left);
    case 'RestElement':
      return namesOfPattern(pattern.argument);
    default:
      return [];
  }
}

/** The names that a function, a block or a loop declares for the code inside it. */
function namesBoundBy(node: Script): string[] {
  if ('params' in node) return [...node.params, 'id' in node ? node.id : undefined].flatMap(namesOfPattern);
  if (node.type === 'CatchClause') return namesOfPattern(node.param);
  const heads =
    node.type === 'ForStatement'
      ? [node.init]
      : node.type === 'ForOfStatement' || node.type === 'ForInStatement'
        ? [node.left]
        : [];
  const statements =
    node.type === 'BlockStatement'
      ? node.body
      : node.type === 'SwitchStatement'
        ? node.cases.flatMap(({ consequent }) => consequent)
        : heads;
  return statements.flatMap((item) => {
    if (item?.type === 'VariableDeclaration')
      return item.declarations.flatMap(({ id }) => namesOfPattern(id));
    return item?.type === 'FunctionDeclaration' || item?.type === 'ClassDeclaration'
      ? namesOfPattern(item.id)
      : [];
  });
}

/** The names that some code takes from outside itself. */
export function freeNames(script: Script | null | undefined): string[] {
  const [names, hoisted] = [new Set<string>(), new Set<string>()];
  if (script)
    visitScript(script, (node, key, _, ancestors) => {
      if (node.type === 'VariableDeclaration' && node.kind === 'var')
        for (const name of node.declarations.flatMap(({ id }) => namesOfPattern(id))) hoisted.add(name);
      const isKey = (key === 'property' || key === 'key') && !Reflect.get(ancestors.at(-1) ?? {}, 'computed');
      if (node.type !== 'Identifier' || isKey || key === 'label' || key === 'meta' || key === 'id') return;
      if (!ancestors.some((outer) => namesBoundBy(outer as Script).includes(node.name))) names.add(node.name);
    });
  return [...names].filter((name) => !hoisted.has(name));
}

/** What a prop may use without an import, both when the site is built and in a browser. */
const GLOBALS =
  `Math Array Number String Boolean BigInt JSON Object Map Set Float64Array Error RangeError undefined NaN
  Infinity isNaN isFinite parseFloat parseInt structuredClone console`.split(/\s+/);

export const scriptOfProp = ({ value, data }: Element['attributes'][number]): Program | null | undefined =>
  typeof value === 'object' ? value?.data?.estree : data && Reflect.get(data, 'estree');

/** The names in a tag's props that neither JavaScript nor the page defines. In a question, those are its variables. */
export const unknownNames = ({ attributes }: Element, declared: ReadonlySet<string>): string[] =>
  [...new Set(attributes.flatMap((item) => freeNames(scriptOfProp(item))))].filter(
    (name) => !declared.has(name) && ![...GLOBALS, 'frontmatter', 'props'].includes(name),
  );
