// What a fence with a name stands for: Quarto's divs, MyST's directives, Docusaurus's admonitions and code chunks.
import { readAttributes } from './attributes.ts';
import { blockNamed, LABEL_PREFIX, type Block } from './kinds.ts';
import { ADDED, dropped } from './lines.ts';
import type { Reading } from './reading.ts';

export interface Fence {
  /** Such as ":::" or "```". */
  mark: string;
  /** What follows the mark on its first line. */
  head: string;
  /** From the line end after the head to the one before the closing mark. */
  body: string;
}

/** Rewrites a block's content. `within` is the tag round it. */
export type Inner = (body: string, within?: string) => string;

export const BREAK = ADDED + ADDED;
const LAYOUT = /^(div|container|tab-set|tab-item|tabbed|grid|grid-item|grid-item-card|card|epigraph|only)$/;

export function wrap(
  given: Block,
  body: string,
  { target, placeholders }: Reading,
  inner: Inner,
  within?: string,
): string {
  const part =
    within === 'Exercise' &&
    { Solution: 'Solution', Answer: 'Solution', Hint: 'Hint' }[given.kind ?? given.title ?? ''];
  const block: Block = part
    ? { tag: part }
    : { ...given, title: given.title && placeholders.show(given.title) };
  const { tag, id = '' } = block;
  // A label names what cannot take an id, and holds what an id cannot.
  const isLabel = id !== '' && (!tag || tag === 'Aside' || /[\s#%"<>]/.test(id));
  if (tag === 'Figure') block.title = undefined;
  const open = target.open(isLabel ? { ...block, id: undefined } : block);
  const label = isLabel ? `\\label{${id}}${BREAK}` : '';
  return `${ADDED}${placeholders.hide(open)}${BREAK}${label}${inner(body, tag)}${BREAK}${placeholders.hide(target.close(block))}${ADDED}`;
}

export const display = (tex: string, label?: string): string =>
  `${ADDED}$$${label ? withLabel(tex, label) : tex}$$${ADDED}`;

/** An environment that numbers its own rows gets the label inside it. */
export const withLabel = (tex: string, label: string): string =>
  /^\s*\\begin\{(equation|align|gather|multline|eqnarray)\*?\}/.test(tex)
    ? tex.replace(/\\end\{\w+\*?\}\s*$/, (end) => `\\label{${label}}${end}`)
    : tex.replace(/\s*$/, (space) => ` \\label{${label}}${space}`);

function div({ head, body }: Fence, { target }: Reading): [Block, string] {
  const [, word, rest = ''] = /^([\w-]+)\s*(.*)$/.exec(head) ?? [];
  const { id, classes, values } = readAttributes(word ?? head);
  const prefix = new RegExp(`^${LABEL_PREFIX}`).exec(id ?? '')?.[0].slice(0, -1) ?? '';
  const format = values['when-format'] ?? '';
  const isForWeb = /^(html|revealjs)/.test(format);
  const isHidden = classes.includes('content-visible')
    ? format !== '' && !isForWeb
    : classes.includes('content-hidden') && (isForWeb || Object.keys(values).length === 0);
  if (isHidden) return (target.hidden?.(head), [{}, dropped(body)]);
  const block = [...classes, prefix].map(blockNamed).find(Boolean) ?? {};
  const heading = block.tag && block.tag !== 'Figure' ? /^\s*#{1,6} +(.*)/.exec(body) : null;
  const title =
    values.title ?? values.name ?? heading?.[1] ?? (rest.replace(/^\[(.*)\]$/, '$1') || block.title);
  const content =
    heading && title === heading[1] ? dropped(heading[0]) + body.slice(heading[0].length) : body;
  return [{ ...block, id, title }, content];
}

/** MyST's `:key: value` lines or YAML, and knitr's `#| key: value`. */
function takeOptions(body: string): [Record<string, string | undefined>, string] {
  const [typed] = /^(?:\n---\n[^]*?\n---(?=\n)|(?:\n[ \t]*(?::[\w-]+:|#\|).*)*)/.exec(body) ?? [''];
  const pairs = [...typed.matchAll(/^[ \t]*(?::|#\| *)?([\w.-]+): *(.*)/gm)];
  const options = pairs.map(([, key, value]) => [key, value.trim().replace(/^(["'])(.*)\1$/, '$2')]);
  return [Object.fromEntries(options), dropped(typed) + body.slice(typed.length)];
}

/** Nothing, if the fence is plain code or a directive that is not known. */
export function rewriteFence(
  fence: Fence,
  reading: Reading,
  inner: Inner,
  within?: string,
): string | undefined {
  const { mark, head } = fence;
  const { placeholders, target } = reading;
  if (head === 'math') return display(fence.body);
  const [, name, inside = '', argument = ''] = /^\{([A-Za-z][\w:-]*)((?:[ ,].*)?)\}\s*(.*)$/.exec(head) ?? [];
  if (!name) return mark[0] === ':' ? wrap(...div(fence, reading), reading, inner, within) : undefined;

  const [options, body] = takeOptions(fence.body);
  const { classes, values } = readAttributes(inside);
  const id = options.label ?? options.name ?? classes[0] ?? values.label;
  const code = (language: string): string => {
    const ticks = mark[0] === ':' ? '````' : mark;
    return placeholders.hide(`${ticks}${language.replace(/^ipython.*/, 'python')}${body}${ticks}`);
  };
  if (name === 'math') return display(argument + body, id);
  if (/^(code|code-block|code-cell|sourcecode)$/.test(name)) return code(argument);
  if (/^(figure|image)$/.test(name) && argument) {
    const image = `![${options.alt ?? ''}](<${argument}>)${BREAK}`;
    return wrap(name === 'figure' ? { tag: 'Figure', id } : { id }, image + body, reading, inner);
  }
  if (name === 'table') return wrap({ ...blockNamed(name), id }, body + BREAK + argument, reading, inner);
  if (/^(bibliography|index|contents|tableofcontents)$/.test(name)) return dropped(fence.body);
  const [, gated = '', edge] = /^(exercise|solution)-(start|end)$/.exec(name) ?? [];
  const pair = blockNamed(gated);
  if (pair)
    return `${BREAK}${placeholders.hide(edge === 'end' ? target.close(pair) : target.open({ ...pair, id }))}${BREAK}${body}`;
  const block = LAYOUT.test(name) ? {} : blockNamed(name);
  if (!block) return target.unknown?.(name, mark + head + fence.body + mark);
  // These take no title, so what follows their name is their first words.
  const isUntitled = !block.tag || /^(note|tip|warning|hint|important|caution|seealso)$/.test(name);
  const title = (name !== 'solution' && !isUntitled && argument) || values.name || block.title;
  return wrap({ ...block, id, title }, (isUntitled ? argument : '') + body, reading, inner, within);
}
