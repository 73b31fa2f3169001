import type { Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import type { Course } from './course.ts';
import { renderMaths } from './maths.ts';
import { element, isElement, text, textOf, type Element } from './nodes.ts';
import { parsePhrase } from './parse.ts';
import { failIn, suggestion } from './problem.ts';
import type { Scope } from './scope.ts';

type Term = NonNullable<ReturnType<Course['terms']['get']>>;

/** A fault in a definition is reported in the lesson that defines it. */
function definition({ text: source, line, lesson }: Term, scope: Scope): RootContent[] {
  const tree: Root = { type: 'root', children: parsePhrase(source, lesson.file, line) };
  renderMaths(tree, { ...scope, fail: failIn(lesson.file) });
  const link = element('a', { href: scope.course.url(lesson.route) }, [text(lesson.title)]);
  return lesson === scope.lesson ? tree.children : [...tree.children, text(' See '), link, text('.')];
}

function term(node: Element, id: string, scope: Scope): RootContent {
  const { terms } = scope.course;
  const stray = node.attributes.find((item) => !('name' in item) || item.name !== 'of');
  if (stray)
    scope.fail(
      node,
      `<Term>: there is no prop "${'name' in stray ? stray.name : ''}". Its only prop is "of".`,
    );
  const name = (textOf(node, 'of') ?? toString(node)).replace(/\s+/g, ' ').replaceAll("'", '’').toLowerCase();
  const found =
    terms.get(name) ??
    terms.get(name.replace(/s$/, '')) ??
    scope.fail(
      node,
      `the glossary has no term "${name}".${suggestion(name, terms.keys())} Define it under "terms:" in a lesson's front matter, or name another with of="…".`,
    );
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

function glossary(scope: Scope): RootContent {
  const entries = [...scope.course.terms.values()]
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
  let count = 0;
  for (const entry of scope.course.terms.values())
    if (entry.lesson === scope.lesson) definition(entry, scope);
  visit(tree, (node, index = 0, parent) => {
    if (!parent || !isElement(node) || (node.name !== 'Term' && node.name !== 'Glossary')) return;
    parent.children[index] =
      node.name === 'Term' ? term(node, `definition-${++count}`, scope) : glossary(scope);
    return SKIP;
  });
}
