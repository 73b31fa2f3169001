import type { Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { openingOf } from '../tex/delimiters.ts';
import { element, isElement, markup, text, type Tex } from '../tree/nodes.ts';
import { commandOf } from '../outline/outline.ts';
import { plainText } from '../tex/plain-text.ts';
import { reference, REFERENCE } from './references.ts';
import type { Scope } from './scope.ts';
import { isBlank, TexError, Typesetter, VAR_ADVICE } from '../tex/typeset.ts';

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

/** A formula's source, with each \ref as a link. */
export function withReferences(node: Tex, scope: Scope): string {
  const source = node.source.replace(REFERENCE, (_, inBrackets: string | undefined, name: string) => {
    const { href, number, where } = reference(name.trim(), node, scope);
    const shown = `\\text{${inBrackets ? `(${number})` : number}${where ?? ''}}`;
    return href ? `\\href{${href.replace(/[#%]/g, '\\$&')}}{${shown}}` : shown;
  });
  if (/\\label\b/.test(source))
    scope.faults.fail(
      node,
      'inline maths has no number, so it cannot take a \\label. Put the formula between $$ and $$.',
    );
  return source;
}

function typeset(node: Tex, isDisplay: boolean, typesetter: Typesetter, scope: Scope): string {
  try {
    return typesetter.html(withReferences(node, scope), isDisplay);
  } catch (error) {
    if (error instanceof TexError) scope.faults.fail(node, error.message, error.linesBelow);
    throw error;
  }
}

function command(node: Tex, typesetter: Typesetter, scope: Scope): RootContent[] {
  const { name, argument = '' } = commandOf(node.source);
  if (name === 'label') return (node.anchors ?? []).map((id) => element('span', { id }));
  if (DEFINITIONS.includes(name)) return (typeset(node, false, typesetter, scope), []);
  if (/^(eq|auto|name|c|C)?ref$/.test(name)) {
    const { href, number, kind, heading, title, where = '' } = reference(argument, node, scope);
    if (name === 'nameref' && heading) return [element('a', { href }, [text(heading)])];
    const shown = /[\\$]/.test(number) ? markup(typesetter.html(`\\text{${number}}`, false)) : text(number);
    const words =
      name === 'eqref' ? [text('('), shown, text(')')] : name === 'ref' ? [shown] : [text(`${kind} `), shown];
    if (!href) return [...words, text(where)];
    return [
      element(
        'a',
        { href, class: href.startsWith('#') ? 'reference' : 'reference elsewhere', 'data-preview': title },
        words,
      ),
    ];
  }
  if (name === 'var') scope.faults.fail(node, VAR_ADVICE);
  const fix = IN_MARKDOWN[name]
    ? `Write ${IN_MARKDOWN[name]}.`
    : 'Put it between dollars, or write \\\\ for a backslash.';
  return scope.faults.fail(node, `the TeX command \\${name} stands outside maths. ${fix}`);
}

/** The box round display maths, which carries its labels. */
export function equation({ anchors: [id, ...others] = [] }: Tex, content: RootContent): RootContent {
  return element('span', { class: 'equation scroll', id }, [
    ...others.map((other) => element('span', { id: other })),
    content,
  ]);
}

function convert(node: Tex, typesetter: Typesetter, scope: Scope): RootContent[] {
  if (node.kind === 'comment') return [];
  if (node.kind === 'command') return command(node, typesetter, scope);
  if (node.kind === 'unclosed' || RUNS_ON.test(node.source)) {
    const { open = '$$', close = '$$' } = openingOf(node.source) ?? {};
    scope.faults.fail(
      node,
      `${open} is never closed. End it with ${close}. In a table, a | ends the cell first: write \\mid.`,
    );
  }
  const html = typeset(node, node.kind === 'display', typesetter, scope);
  if (isBlank(html)) return [];
  return [node.kind === 'inline' ? markup(html) : equation(node, markup(html))];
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
  scope.faults.visit(tree, 'tex', (node, index = 0, parent) => {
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
