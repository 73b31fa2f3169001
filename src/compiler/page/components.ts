import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import type { AnyInnerTag } from '../../practice/kind.ts';
import { element, figureOf, isElement, setText, textOf, type Element } from '../tree/nodes.ts';
import { PLACE_PROPS } from '../outline/plots.ts';
import { parsePhrase } from '../parse/parse.ts';
import type { Scope } from './scope.ts';
import { KINDS, IN_EXERCISE, PLOT_VALUES } from '../tree/exercise-tags.ts';
import { lineOf, placeOf } from '../tree/faults.ts';
import { suggestion } from '../tree/names.ts';
import { declaredNames, topLevelNames, unknownNames } from '../tree/script-names.ts';
import { HELP_SLOTS } from './exercises.ts';
import { setScript } from './tags.ts';

const EXPANDED = ['Term', 'Glossary', 'Gallery', 'Fragment'];

/** Each of these only means something inside one of its parents. */
const PARENTS: Record<string, string[] | undefined> = {
  Step: ['Derivation'],
  Guess: ['Predict'],
  Reveal: ['Predict'],
};
function addParent(parent: string, inner: readonly AnyInnerTag[]): void {
  for (const name of [...Object.keys(HELP_SLOTS), ...inner.map((tag) => tag.name)])
    (PARENTS[name] ??= []).push(parent);
  for (const tag of inner) if (tag.inner) addParent(tag.name, tag.inner);
}
for (const [tag, { inner }] of KINDS) addParent(tag, inner ? [inner] : []);

/** Tells <Try> or <Reveal> which figure it sets: the one that it names, or else for <Try> the last one, and for <Reveal> the next. */
function aimAtFigure(node: Element, figures: Element[], { lesson, course, faults }: Scope): void {
  const id = textOf(node, 'figure');
  // An exercise's figure holds the student's work, so it is only set when it is named.
  const numbered = figures.filter((figure) => !textOf(figure, IN_EXERCISE));
  const target = id
    ? figures.find((figure) => textOf(figure, 'id') === id)
    : node.name === 'Reveal'
      ? numbered.find((figure) => lineOf(figure) >= lineOf(node))
      : (numbered.findLast((figure) => lineOf(figure) <= lineOf(node)) ?? numbered[0]);
  const ids = lesson.labels.filter(({ figure }) => figure).map(({ name }) => name);
  if (!target)
    return faults.fail(
      node,
      `<${node.name}> finds no figure${id ? ` with id="${id}"` : ''} in this lesson.${suggestion(id ?? '', ids) || ' Add one.'}`,
    );
  setText(node, 'figure', figureOf(target, course.vocabulary.figures));
  setText(node, 'number', textOf(target, 'number'));
}

/** A plot's own props are in the module that is made of it. Its tag keeps only its place, and the variables that it uses. */
function leaveOnlyPlace(node: Element, declared: Set<string>, { faults }: Scope): void {
  const variables = unknownNames(node, declared);
  node.attributes = node.attributes.filter((item) => 'name' in item && PLACE_PROPS.includes(item.name));
  if (variables.length > 0) setScript(node, PLOT_VALUES, `({ ${variables} })`, faults);
}

/** Refuses unknown components, and tells each known one its place, so that it can report a bad prop. */
export function prepareComponents(tree: Root, scope: Scope): void {
  const { course, lesson, faults } = scope;
  const { figures } = course.vocabulary;
  const declared = declaredNames(tree);
  const found: Element[] = [];
  visit(tree, (node) => {
    if (isElement(node) && /^[A-Z]/.test(node.name ?? '') && !declared.has(node.name?.split('.')[0] ?? ''))
      found.push(node);
  });
  const shown = found.filter((node) => figureOf(node, figures));

  const prepare = (node: Element): void => {
    const name = node.name ?? '';
    if (EXPANDED.includes(name) && !figures.has(name)) return;
    const known = [...course.settings.components, ...figures.keys()];
    if (!known.includes(name)) {
      faults.fail(
        node,
        `there is no component <${name}>.${suggestion(name, [...known, ...EXPANDED]) || ' Check its spelling, or import it.'}`,
      );
    }
    const parents = figures.has(name) ? undefined : PARENTS[name];
    if (
      parents &&
      !found.some(
        (other) => parents.includes(other.name ?? '') && (other.children as RootContent[]).includes(node),
      )
    ) {
      faults.fail(node, `<${name}> stands alone. Put it inside <${parents.join('> or <')}>.`);
    }
    if (name === 'Try' || (name === 'Reveal' && parents)) aimAtFigure(node, shown, scope);
    setText(node, 'source', `${lesson.file}:${lineOf(node)}:${placeOf(node).column}`);
    // A title may hold maths, so it is passed as content.
    const title = shown.includes(node) ? undefined : textOf(node, 'title');
    if (title)
      (node.children as RootContent[]).unshift(
        element('Fragment', { slot: 'heading' }, parsePhrase(title, faults, lineOf(node))),
      );
  };
  for (const node of found) faults.attempt(() => prepare(node));
  const topLevel = topLevelNames(tree);
  for (const node of shown) {
    if (node.data?.plot) leaveOnlyPlace(node, topLevel, scope);
    setText(node, 'figure', figureOf(node, figures));
    node.name = 'LiveFigure';
  }
}
