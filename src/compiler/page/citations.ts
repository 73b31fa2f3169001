// Turns \cite into numbers, and lists the works that were cited.
import type { Root, RootContent } from 'mdast';
import { SKIP } from 'unist-util-visit';
import type { Work } from '../outline/bibliography.ts';
import { element, isElement, text, textOf } from '../tree/nodes.ts';
import { anchorOf } from '../outline/outline.ts';
import type { Scope } from './scope.ts';

export const CITATION =
  /^\\((?:no|text|paren|auto)?cite[pt]?)\*?(?:\[([^\]]*)\])?(?:\[([^\]]*)\])?\{([^{}]*)\}$/;

function entry(key: string, { authors, title, details, url }: Work): RootContent {
  const stop = (words: string): RootContent => text(/[.?!]$/.test(words) ? ' ' : '. ');
  return element('li', { id: `cite:${anchorOf(key)}` }, [
    ...(authors ? [text(authors), stop(authors)] : []),
    ...(title ? [element('cite', {}, [text(title)]), stop(title)] : []),
    ...(details ? [text(details), stop(details)] : []),
    ...(url ? [element('a', { href: url }, [text(url.replace(/^https?:\/\//, ''))])] : []),
  ]);
}

/** Works are numbered as they are first cited. The list goes where <Bibliography /> stands, or else at the end. */
export function expandCitations(tree: Root, { lesson, faults }: Scope): void {
  const cited = new Map<string, Work>();
  faults.visit(tree, 'tex', (node, index = 0, parent) => {
    const [, command, first, second, keys] = (node.kind === 'command' && CITATION.exec(node.source)) || [];
    if (!command || !parent) return;
    const links = keys.split(',').flatMap((typed, i) => {
      const key = typed.trim();
      const work = faults.attempt(
        () =>
          lesson.workOf(key) ??
          faults.fail(
            node,
            `no .bib file has the key "${key}". Add the entry to a .bib file beside the lesson, or check the key.`,
          ),
      );
      if (!work) return [];
      const number = [...cited.set(key, work).keys()].indexOf(key) + 1;
      const preview = {
        href: `#cite:${anchorOf(key)}`,
        class: 'reference',
        'data-preview': `Reference ${number}`,
      };
      return [text(i > 0 ? ', ' : ''), element('a', preview, [text(String(number))])];
    });
    const [before, after] = (second === undefined ? ['', first ?? ''] : [first, second]).map((words) =>
      words.replaceAll('~', '\u00a0').replaceAll('--', '–'),
    );
    const names = /^(citet|textcite)$/.test(command) && cited.get(keys.split(',')[0].trim())?.names;
    const made = [
      text(`${names ? `${names} ` : ''}[${before && `${before} `}`),
      ...links,
      text(`${after && `, ${after}`}]`),
    ];
    const previous = parent.children[index - 1];
    if (previous?.type === 'text') previous.value = previous.value.replace(/~$/, '\u00a0');
    parent.children[index] = element('span', {}, command === 'nocite' ? [] : made);
    return SKIP;
  });
  const list = element(
    'ol',
    { class: 'bibliography' },
    [...cited].map(([key, work]) => entry(key, work)),
  );
  let isPlaced = false;
  faults.visit(tree, (node, index = 0, parent) => {
    if (!parent || !isElement(node) || node.name !== 'Bibliography' || !textOf(node, 'source')) return;
    [parent.children[index], isPlaced] = [list, true];
  });
  if (!isPlaced && cited.size > 0) tree.children.push(element('h2', {}, [text('References')]), list);
}
