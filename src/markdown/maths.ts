import type { Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { openingOf } from './delimiters.ts';
import { element, isElement, markup, text, type Tex } from './nodes.ts';
import { commandOf } from './outline.ts';
import { plainText } from './plain-text.ts';
import { suggestion } from './problem.ts';
import type { Scope } from './scope.ts';
import { isBlank, TexError, Typesetter } from './typeset.ts';

const DEFINITIONS = ['newcommand', 'renewcommand', 'providecommand', 'def', 'gdef', 'DeclareMathOperator'];
const IN_MARKDOWN: Record<string, string> = {
  textbf: '**bold**',
  emph: '*emphasis*',
  textit: '*emphasis*',
  texttt: '`code`',
  section: '## Heading',
  subsection: '### Heading',
  item: '- item',
  url: '[words](address)',
  href: '[words](address)',
  includegraphics: '![description](file)',
};

/** A blank line and then a sentence: the formula has run on into the prose. */
const RUNS_ON = /\n\s*\n\s*(?:#|(?:[A-Za-z][a-z]+[,.:]? ){2}[a-z]{2})/;

function reference(
  name: string,
  node: Tex,
  { course, lesson, fail }: Scope,
): { href: string; number: string; title: string } {
  const label = course.labels.get(name);
  if (!label) {
    const linesBelow = node.source.split(`{${name}}`)[0].split('\n').length - 1;
    return fail(
      node,
      `nothing has the label "${name}".${suggestion(name, course.labels.keys()) || ` Add \\label{${name}} to an equation, or id="${name}" to a figure.`}`,
      linesBelow,
    );
  }
  const isHere = label.lesson === lesson;
  return {
    href: `${isHere ? '' : course.url(label.lesson.route)}#${label.anchor}`,
    number: label.number,
    title: `${label.kind} ${label.number}${isHere ? '' : ` in ${label.lesson.title}`}`,
  };
}

function typeset(node: Tex, isDisplay: boolean, typesetter: Typesetter, scope: Scope): string {
  const source = node.source.replace(
    /\\(eq)?ref\s*\{([^{}]*)\}/g,
    (_, inBrackets: string | undefined, name: string) => {
      const { href, number } = reference(name.trim(), node, scope);
      return `\\href{${href.replace(/[#%]/g, '\\$&')}}{\\text{${inBrackets ? `(${number})` : number}}}`;
    },
  );
  if (/\\label\b/.test(source))
    scope.fail(
      node,
      'inline maths has no number, so it cannot take a \\label. Put the formula between $$ and $$.',
    );
  try {
    return typesetter.html(source, isDisplay);
  } catch (error) {
    if (error instanceof TexError) scope.fail(node, error.message, error.linesBelow);
    throw error;
  }
}

function command(node: Tex, typesetter: Typesetter, scope: Scope): RootContent[] {
  const { name, argument = '' } = commandOf(node.source);
  if (name === 'label') return (node.anchors ?? []).map((id) => element('span', { id }));
  if (DEFINITIONS.includes(name)) return (typeset(node, false, typesetter, scope), []);
  if (name === 'ref' || name === 'eqref') {
    const { href, number, title } = reference(argument, node, scope);
    const shown = /[\\$]/.test(number) ? markup(typesetter.html(`\\text{${number}}`, false)) : text(number);
    return [
      element(
        'a',
        { href, class: href.startsWith('#') ? 'reference' : 'reference elsewhere', 'data-preview': title },
        name === 'ref' ? [shown] : [text('('), shown, text(')')],
      ),
    ];
  }
  const fix = IN_MARKDOWN[name]
    ? `Write ${IN_MARKDOWN[name]}.`
    : 'Put it between dollars, or write \\\\ for a backslash.';
  return scope.fail(node, `the TeX command \\${name} stands outside maths. ${fix}`);
}

function convert(node: Tex, typesetter: Typesetter, scope: Scope): RootContent[] {
  if (node.kind === 'comment') return [];
  if (node.kind === 'command') return command(node, typesetter, scope);
  if (node.kind === 'unclosed' || RUNS_ON.test(node.source)) {
    const { open = '$$', close = '$$' } = openingOf(node.source) ?? {};
    scope.fail(
      node,
      `${open} is never closed. End it with ${close}. In a table, a | ends the cell first: write \\mid.`,
    );
  }
  const html = typeset(node, node.kind === 'display', typesetter, scope);
  if (isBlank(html)) return [];
  if (node.kind === 'inline') return [markup(html)];
  const [id, ...others] = node.anchors ?? [];
  return [
    element('span', { class: 'equation scroll', id }, [
      ...others.map((other) => element('span', { id: other })),
      markup(html),
    ]),
  ];
}

/** Browsers leave MathML out of the name of a link or a button, so one that holds maths also gets it as text. */
export function nameLinksWithMaths(tree: Root, { course }: Scope): void {
  visit(tree, (node) => {
    if (node.type !== 'link' && !(isElement(node) && node.name === 'Term')) return;
    if (!node.children.some((child) => child.type === 'tex')) return;
    const spoken = text(plainText(node.children, new Typesetter(course.settings.macros)));
    node.children = [
      element('span', { 'aria-hidden': 'true' }, node.children),
      element('span', { class: 'visually-hidden' }, [spoken]),
    ];
  });
}

/** Typesets every formula in reading order, and turns references into links. */
export function renderMaths(tree: Root, scope: Scope): void {
  const typesetter = new Typesetter(scope.course.settings.macros);
  visit(tree, 'tex', (node, index = 0, parent) => {
    if (!parent) return;
    // "Figure~\ref{a}" keeps its word and number together.
    const before = parent.children[index - 1];
    if (before?.type === 'text')
      before.value = before.value.replace(node.kind === 'command' ? /(?<=\w)[~ ]$/ : /(?<=\w)~$/, '\u00a0');
    const made = convert(node, typesetter, scope);
    (parent.children as RootContent[]).splice(index, 1, ...made);
    return [SKIP, index + made.length];
  });
}
