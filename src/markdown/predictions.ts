import type { Root, RootContent } from 'mdast';
import { visit } from './faults.ts';
import { childrenNamed, element, isElement, type Element } from './nodes.ts';
import type { Scope } from './scope.ts';

/** Sorts the children of each <Predict> into the slots of its component. */
export function arrangePredictions(tree: Root, { fail }: Scope): void {
  visit(tree, (node) => {
    // Only ours has been given a source: a lesson may import a component of the same name.
    if (!isElement(node) || node.name !== 'Predict' || !has(node, 'source')) return;
    const [guesses, reveals] = [childrenNamed(node, 'Guess'), childrenNamed(node, 'Reveal')];
    if (reveals.length !== 1) fail(node, '<Predict> needs one <Reveal>, which says what happens and why.');
    if (
      has(node, 'point')
        ? guesses.length > 0
        : guesses.length < 2 || !guesses.some((guess) => has(guess, 'correct'))
    )
      fail(
        node,
        '<Predict> needs either point={[x, y]}, or two or more <Guess>es of which one is <Guess correct>.',
      );
    for (const guess of guesses) {
      const [only] = guess.children;
      if (only?.type === 'paragraph' && guess.children.length === 1)
        (guess.children as RootContent[]) = only.children;
    }
    const parts: RootContent[] = [...guesses, ...reveals];
    (node.children as RootContent[]) = [
      ...(node.children as RootContent[]).filter((child) => !parts.includes(child)),
      element('Fragment', { slot: 'guesses' }, guesses),
      element('Fragment', { slot: 'reveal' }, reveals),
    ];
  });
}

const has = (node: Element, name: string): boolean =>
  node.attributes.some((item) => 'name' in item && item.name === name);
