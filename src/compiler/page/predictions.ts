import type { Root, RootContent } from 'mdast';
import { childrenNamed, element, hasProp, isElement, phraseIn } from '../tree/nodes.ts';
import type { Scope } from './scope.ts';

/** Sorts the children of each <Predict> into the slots of its component. */
export function arrangePredictions(tree: Root, { faults }: Scope): void {
  faults.visit(tree, (node) => {
    // A lesson may import a component of the same name. That one has no source.
    if (!isElement(node) || node.name !== 'Predict' || !hasProp(node, 'source')) return;
    const [guesses, reveals] = [childrenNamed(node, 'Guess'), childrenNamed(node, 'Reveal')];
    if (reveals.length !== 1)
      faults.fail(node, '<Predict> needs one <Reveal>, which says what happens and why.');
    if (
      hasProp(node, 'point')
        ? guesses.length > 0
        : guesses.length < 2 || !guesses.some((guess) => hasProp(guess, 'correct'))
    )
      faults.fail(
        node,
        '<Predict> needs either point={[x, y]}, or two or more <Guess>es of which one is <Guess correct>.',
      );
    for (const guess of guesses) (guess.children as RootContent[]) = phraseIn(guess);
    const parts: RootContent[] = [...guesses, ...reveals];
    (node.children as RootContent[]) = [
      ...(node.children as RootContent[]).filter((child) => !parts.includes(child)),
      element('Fragment', { slot: 'guesses' }, guesses),
      element('Fragment', { slot: 'reveal' }, reveals),
    ];
  });
}
