import MiniSearch from 'minisearch';
import { count } from '../../kit/display/numbers.ts';
import { h, type Part } from '../../kit/part.ts';
import { render } from '../../kit/render.ts';
import type { SearchEntry } from '../../compiler/course/search-entries.ts';

const MOST_RESULTS = 12;

/** So that "bezier" finds "Bézier". Each letter stays in its place. */
const fold = (text: string): string =>
  text.replace(/\p{L}/gu, (letter) => letter.normalize('NFD')[0].toLowerCase());

function excerpt(text: string, terms: string[]): Part {
  const [hit] = terms.map((term) => ({ term, at: fold(text).indexOf(term) })).filter(({ at }) => at >= 0);
  if (!hit) return h('span', {}, text.slice(0, 140));
  const [start, end] = [hit.at > 60 ? text.indexOf(' ', hit.at - 60) : 0, hit.at + hit.term.length];
  return h(
    'span',
    {},
    start > 0 && '…',
    text.slice(start, hit.at),
    h('mark', {}, text.slice(hit.at, end)),
    text.slice(end, end + 90),
    '…',
  );
}

async function connect(
  dialog: HTMLDialogElement,
  input: HTMLInputElement,
  status: Element,
  list: Element,
): Promise<void> {
  const entries: SearchEntry[] = await (
    await fetch(`${document.documentElement.dataset.base}search.json`)
  ).json();
  const index = new MiniSearch<SearchEntry & { id: number }>({
    fields: ['lesson', 'heading', 'text'],
    processTerm: fold,
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  const update = (): void => {
    const fuzzy = (term: string): number => (term.length > 4 ? 0.2 : 0);
    const found = index.search(input.value, {
      prefix: true,
      fuzzy,
      combineWith: 'AND',
      boost: { heading: 4, lesson: 2 },
    });
    status.textContent = input.value.trim()
      ? found.length
        ? count(found.length, 'result')
        : 'Nothing found. Try fewer words.'
      : '';
    const items = found.slice(0, MOST_RESULTS).map(({ id, terms }) => {
      const { url, lesson, heading, text } = entries[id];
      return h(
        'li',
        {},
        h(
          'a',
          { href: url },
          h('strong', {}, heading),
          heading !== lesson && h('small', {}, lesson),
          excerpt(text, terms),
        ),
      );
    });
    render(list, items);
  };
  input.addEventListener('input', update);
  list.addEventListener('click', () => dialog.close());
  dialog.addEventListener('keydown', (event) => {
    const stops = [input, ...list.querySelectorAll('a')];
    const place = stops.indexOf(event.target as HTMLInputElement);
    if (event.key === 'Enter' && place === 0) stops[1]?.click();
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      stops[place + (event.key === 'ArrowUp' ? -1 : 1)]?.focus();
    else return;
    event.preventDefault();
  });
  update();
}

let connection: Promise<void> | undefined;

export function startSearch(dialog: HTMLDialogElement): void {
  const [input, status, list] = ['input', '[role=status]', 'ol'].map(
    (selector) => dialog.querySelector(selector) as Element,
  );
  connection ??= connect(dialog, input as HTMLInputElement, status, list).catch(() => {
    connection = undefined;
    status.textContent =
      'The search index could not be loaded. Check your connection, then open the search again.';
  });
}
