import type { Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { toString } from 'mdast-util-to-string';
import { termKey, type Term } from '../course/definitions.ts';
import { renderMaths } from './maths.ts';
import { element, isElement, text, textOf, type Element } from '../tree/nodes.ts';
import { parsePhrase } from '../parse/parse.ts';
import type { Scope } from './scope.ts';
import { Faults } from '../tree/faults.ts';
import { suggestion } from '../tree/names.ts';

/** A fault in a definition is reported in the lesson that defines it. */
function definition({ text: source, line, home }: Term, scope: Scope): RootContent[] {
  const faults = new Faults(home.file, scope.faults.list);
  const tree: Root = { type: 'root', children: parsePhrase(source, faults, line) };
  renderMaths(tree, { ...scope, faults });
  if (home.route === scope.lesson.route || home.status !== 'served') return tree.children;
  return [
    ...tree.children,
    text(' See '),
    element('a', { href: scope.course.url(home.route) }, [text(home.title)]),
    text('.'),
  ];
}

const nameOf = (node: Element): string => termKey(textOf(node, 'of') ?? toString(node));

function term(node: Element, id: string, scope: Scope): RootContent {
  const { definitions } = scope.course;
  const stray = node.attributes.find((item) => !('name' in item) || item.name !== 'of');
  if (stray)
    scope.faults.fail(
      node,
      `<Term>: there is no prop "${'name' in stray ? stray.name : ''}". Its only prop is "of".`,
    );
  const name = nameOf(node);
  const found =
    definitions.term(name, scope.lesson) ??
    definitions.term(name.replace(/s$/, ''), scope.lesson) ??
    scope.faults.fail(
      node,
      `the glossary has no term "${name}".${suggestion(name, definitions.termNames())} Define it under "terms:" in a lesson's front matter, or name another with of="…".`,
    );
  if (found.home.status === 'withheld') return element('span', {}, node.children);
  return element('span', {}, [
    element(
      'button',
      {
        type: 'button',
        class: 'term',
        popovertarget: id,
      },
      node.children,
    ),
    element('span', { id, popover: 'auto', class: 'popup' }, definition(found, scope)),
  ]);
}

function termsUsedIn(tree: Root): string[] {
  const names: string[] = [];
  visit(tree, (node) => void (isElement(node) && node.name === 'Term' && names.push(nameOf(node))));
  return names;
}

function glossary(scope: Scope): RootContent {
  const { definitions, lessons } = scope.course;
  const used = new Set(
    lessons.flatMap((lesson) => (lesson.origin === 'guide' ? [] : termsUsedIn(lesson.tree))),
  );
  // A lesson that was left out lends only the terms that the rest still use.
  const isListed = (key: string, { home }: Term): boolean =>
    home.status === 'served' || (home.status === 'absent' && (used.has(key) || used.has(`${key}s`)));
  const entries = definitions
    .termNames()
    .flatMap((key) =>
      [definitions.term(key, { ...scope.lesson, origin: 'project' }) ?? []]
        .flat()
        .filter((entry) => isListed(key, entry)),
    )
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((entry) =>
      element('div', {}, [
        element('dt', {}, [text(entry.name)]),
        element('dd', {}, definition(entry, scope)),
      ]),
    );
  return element('dl', { class: 'glossary' }, entries);
}

/** <Term> shows a definition in place, and <Glossary /> lists them all. */
export function expandTerms(tree: Root, scope: Scope): void {
  const { faults } = scope;
  let count = 0;
  for (const name of scope.lesson.front.terms.keys())
    faults.attempt(() => definition(scope.course.definitions.term(name, scope.lesson) as Term, scope));
  faults.visit(tree, (node, index = 0, parent) => {
    if (!parent || !isElement(node) || (node.name !== 'Term' && node.name !== 'Glossary')) return;
    parent.children[index] =
      node.name === 'Term' ? term(node, `definition-${++count}`, scope) : glossary(scope);
    return SKIP;
  });
}
