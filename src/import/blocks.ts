// Pandoc's blocks as Markdown's, and the marked stretches between them as components.
import type { BlockContent, ListItem, PhrasingContent, RootContent, TableRow } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Block as Kind } from '../compiler/dialects/kinds.ts';
import { element, isElement, text } from '../compiler/tree/nodes.ts';
import { fromInlines, gapAt, restored } from './inlines.ts';
import { marker, MARKER, type Notes } from './notes.ts';
import type { Block, Inline, Row, Table } from './pandoc-tree.ts';
import { fromRaw, tex } from './raw.ts';
import { phraseOf } from './write.ts';

const isBlank = (node: RootContent): boolean =>
  (node.type === 'text' && node.value.trim() === '') || (isElement(node) && node.name === 'br');
const trimmed = (nodes: RootContent[]): RootContent[] =>
  nodes.slice(
    Math.max(
      0,
      nodes.findIndex((node) => !isBlank(node)),
    ),
    nodes.findLastIndex((node) => !isBlank(node)) + 1,
  );
const labelOf = (node?: RootContent): string | undefined =>
  (node?.type === 'tex' && /^\\label\s*\{(.*)\}$/.exec(node.source)?.[1]) || undefined;
const label = (id: string): RootContent[] => (id ? paragraphs([tex('command', `\\label{${id}}`)]) : []);
const asFlow = (node: RootContent): RootContent => ({ ...node, type: 'mdxJsxFlowElement' }) as RootContent;

/** A display stands on its own, between the paragraphs round it. */
function paragraphs(phrase: RootContent[]): RootContent[] {
  const index = phrase.findIndex((node) => node.type === 'tex' && node.kind === 'display');
  if (index >= 0)
    return [...paragraphs(phrase.slice(0, index)), phrase[index], ...paragraphs(phrase.slice(index + 1))];
  const children = trimmed(phrase) as PhrasingContent[];
  if (
    children.length === 1 &&
    isElement(children[0]) &&
    (children[0].children[0] as RootContent | undefined)?.type === 'code'
  )
    return [asFlow(children[0])];
  return children.length > 0 ? [{ type: 'paragraph', children }] : [];
}

/** All that a table's cell holds, on one line. */
function flattened(nodes: RootContent[]): RootContent[] {
  return nodes.flatMap((node, i): RootContent[] => {
    if (node.type === 'tex') return [{ ...node, kind: node.kind === 'display' ? 'inline' : node.kind }];
    const own =
      node.type === 'code'
        ? [{ type: 'inlineCode' as const, value: node.value }]
        : node.type === 'paragraph'
          ? node.children
          : 'children' in node
            ? flattened(node.children)
            : [];
    return [...(i > 0 ? [element('br', {})] : []), ...own];
  });
}

function table([[id], [, caption], columns, [, head], bodies, [, foot]]: Table, notes: Notes): RootContent[] {
  const spanning = columns.map(() => 0);
  const row = ([, cells]: Row): TableRow => {
    const queue = [...cells];
    const children = columns.map((_, i) => {
      const cell = spanning[i] > 0 ? undefined : queue.shift();
      if (cell) spanning.fill(cell[2], i, i + cell[3]);
      spanning[i]--;
      return {
        type: 'tableCell' as const,
        children: flattened(fromBlocks(cell?.[4] ?? [], notes)) as PhrasingContent[],
      };
    });
    return { type: 'tableRow', children };
  };
  const rows = [...head, ...bodies.flatMap(([, , heads, rest]) => [...heads, ...rest]), ...foot].map(row);
  const align = columns.map(([{ t }]) =>
    t === 'AlignRight' ? 'right' : t === 'AlignCenter' ? 'center' : null,
  );
  const made: RootContent[] =
    rows.length > 0 && columns.length > 0 ? [{ type: 'table', align, children: rows }] : [];
  const words = fromBlocks(caption, notes);
  const [, typedId] = /\{#([^\s}]+)[^}]*\}$/.exec(toString(words)) ?? [];
  const last = words.at(-1);
  if (typedId && last?.type === 'paragraph')
    last.children.splice(last.children.findLastIndex((node) => toString(node).startsWith('{#')));
  return words.length > 0
    ? component({ tag: 'Figure', kind: 'Table', id: id || typedId }, [...made, ...words])
    : [...label(id), ...made];
}

function list(items: Block[][], notes: Notes, start?: number, style = ''): RootContent {
  const mark = (i: number): string => {
    const roman = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'][i - 1] ?? String(i);
    const small = /Alpha/.test(style) ? (i + 9).toString(36) : roman;
    return `(${/Upper/.test(style) ? small.toUpperCase() : small}) `;
  };
  const isLettered = /Alpha|Roman/.test(style);
  const children = items.map((item, i): ListItem => {
    const blocks = fromBlocks(item, notes) as BlockContent[];
    // Markdown has only numbers, and the text may speak of "(b)".
    if (isLettered && blocks[0]?.type !== 'paragraph') blocks.unshift({ type: 'paragraph', children: [] });
    if (isLettered && blocks[0].type === 'paragraph')
      blocks[0].children.unshift({ type: 'text', value: mark((start ?? 1) + i) });
    return {
      type: 'listItem',
      spread: blocks.some((block, j) => j > 0 && block.type !== 'list'),
      children: blocks,
    };
  });
  return {
    type: 'list',
    ordered: start !== undefined && !isLettered,
    start,
    spread: children.some(({ spread }) => spread),
    children,
  };
}

function component({ tag, ...props }: Kind, content: RootContent[]): RootContent[] {
  if (!tag) return content;
  const captions = content.filter(({ data }) => data && 'isCaption' in data);
  const children = [...content.filter((node) => !captions.includes(node)), ...captions];
  const holder =
    tag === 'Figure'
      ? children.findLast((node) => node.type === 'paragraph' && node.children.some(labelOf))
      : children[0];
  if (!props.id && holder?.type === 'paragraph' && !['Aside', 'Hint', 'Solution'].includes(tag)) {
    const own = tag === 'Figure' ? holder.children.findLast(labelOf) : holder.children[0];
    props.id = /^[^\s#%"<>]+$/.exec(labelOf(own) ?? '')?.[0];
    if (props.id)
      children.splice(
        children.indexOf(holder),
        1,
        ...paragraphs(holder.children.filter((node) => node !== own)),
      );
  }
  return [asFlow(element(tag, props, children))];
}

function fromBlock(block: Block, notes: Notes): RootContent[] {
  const phrase = (inlines: Inline[]): RootContent[] => fromInlines(inlines, notes);
  switch (block.t) {
    case 'Plain':
    case 'Para': {
      const [, kind, index] =
        (block.c.length === 1 &&
          block.c[0].t === 'Str' &&
          new RegExp(`^${MARKER.source}$`).exec(block.c[0].c)) ||
        [];
      return paragraphs(kind === 'GAP' ? [gapAt(Number(index), true, notes)] : phrase(block.c));
    }
    case 'LineBlock':
      return paragraphs(block.c.flatMap((line) => [...phrase(line), element('br', {})]));
    case 'CodeBlock':
      return [
        {
          type: 'code',
          lang: /^[a-z][\w+#-]*$/.exec(block.c[0][1][0]?.toLowerCase().replace(/^math$/, 'tex') ?? '')?.[0],
          value: restored(block.c[1], notes),
        },
      ];
    case 'RawBlock':
      return paragraphs(fromRaw([block.c[0], restored(block.c[1], notes)], true, notes));
    case 'BlockQuote':
      return [{ type: 'blockquote', children: fromBlocks(block.c, notes) as BlockContent[] }];
    case 'OrderedList':
      return [list(block.c[1], notes, block.c[0][0], block.c[0][1].t)];
    case 'BulletList':
      return [list(block.c, notes)];
    case 'DefinitionList':
      return [
        list(
          block.c.map(([term, meanings]) => [
            { t: 'Para', c: [{ t: 'Strong', c: term }] },
            ...meanings.flat(),
          ]),
          notes,
        ),
      ];
    case 'Header': {
      const [depth, [id], words] = block.c;
      const all = flattened(paragraphs(phrase(words)));
      const children = trimmed(all.filter((node) => !labelOf(node))) as PhrasingContent[];
      return [
        ...(children.length > 0 ? [{ type: 'heading' as const, depth: depth as 1, children }] : []),
        ...label(id),
        ...paragraphs(all.filter(labelOf)),
      ];
    }
    case 'HorizontalRule':
      return [{ type: 'thematicBreak' }];
    case 'Null':
      return [];
    case 'Table':
      return table(block.c, notes);
    case 'Figure':
      return component(
        { tag: 'Figure', id: block.c[0][0] || undefined },
        fromBlocks([...block.c[2], ...block.c[1][1]], notes),
      );
    case 'Div':
      return [...label(block.c[0][0]), ...fromBlocks(block.c[1], notes)];
  }
}

/** A marker starts its paragraph, unless Pandoc has joined that to the one before. */
function cutAtMarkers(block: Block): Block[] {
  if (block.t === 'Div' && !block.c[0][0] && JSON.stringify(block).includes(marker('CAPTION')))
    return block.c[1].flatMap(cutAtMarkers);
  if (block.t !== 'Para' && block.t !== 'Plain') return [block];
  const index = block.c.findIndex(
    (inline, i) => i > 0 && inline.t === 'Str' && /^SPLINEBOOK(?!GAP)/.test(inline.c),
  );
  return index < 0
    ? [block]
    : [{ ...block, c: block.c.slice(0, index) }, ...cutAtMarkers({ ...block, c: block.c.slice(index) })];
}

export function fromBlocks(blocks: readonly Block[], notes: Notes): RootContent[] {
  const open: { kind: Kind; children: RootContent[] }[] = [{ kind: {}, children: [] }];
  const add = (nodes: RootContent[]): unknown => open[open.length - 1].children.push(...nodes);
  const close = (): void => {
    const [{ kind, children }] = open.splice(-1);
    const siblings = open[open.length - 1].children;
    const isSolution = kind.tag === 'Deeper' && /^(Solution|Answer)$/.test(kind.title ?? '');
    const before = siblings.at(-1);
    const exercise =
      open[open.length - 1].kind.tag === 'Exercise'
        ? siblings
        : before && isElement(before) && before.name === 'Exercise' && before.children;
    if (isSolution && exercise)
      (exercise as RootContent[]).push(
        ...component({ tag: 'Solution' }, [...label(kind.id ?? ''), ...children]),
      );
    else add(component(kind, children));
  };
  for (const block of blocks.flatMap(cutAtMarkers)) {
    const words = block.t === 'Para' || block.t === 'Plain' ? block.c : [];
    const [, kind, index] = (words[0]?.t === 'Str' && new RegExp(`^${MARKER.source}`).exec(words[0].c)) || [];
    const near = words
      .slice(0, 9)
      .map((word) => (word.t === 'Str' ? word.c : word.t === 'Space' ? ' ' : '\n'))
      .join('')
      .split('\n')[0];
    if (near.length > 12 && !kind) notes.near = near;
    const phrase = (): RootContent[] =>
      trimmed(
        flattened(paragraphs(fromInlines(words, notes))).map((node) => (isBlank(node) ? text(' ') : node)),
      );
    if (kind === 'OPEN') {
      const [named, title] = [notes.blocks[Number(index)], phrase()];
      // A title is a prop, so it cannot hold what has to be looked up.
      const isPlain = !/"(command|link|Missing|footnoteReference|image)"/.test(JSON.stringify(title));
      const children = isPlain ? [] : paragraphs([text('('), ...title, text(')')]);
      open.push({
        kind: {
          ...named,
          title: (isPlain && phraseOf(title)) || named.title || (named.tag === 'Deeper' ? 'More' : undefined),
        },
        children,
      });
    } else if (kind === 'TITLE' || kind === 'DESCRIPTION') {
      notes.front[kind.toLowerCase()] = phrase();
    } else {
      if (kind === 'CLOSE' && open.length > 1) close();
      add(
        fromBlock(block, notes).map((node) =>
          kind === 'CAPTION' ? Object.assign(node, { data: { isCaption: true } }) : node,
        ),
      );
    }
  }
  while (open.length > 1) close();
  return open[0].children;
}
