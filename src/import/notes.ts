// One file on its way in: what it is made of, what it brings along, and what could not come.
import { readFileSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import type { RootContent } from 'mdast';
import type { Block } from '../compiler/dialects/kinds.ts';
import { slugOf } from '../compiler/tree/names.ts';
import { element } from '../compiler/tree/nodes.ts';
import type { Block as PandocBlock } from './pandoc-tree.ts';
import type { Project } from './project.ts';

export interface Loss {
  path: string;
  line: number;
  what: string;
}

/** Pandoc passes these words through, so they carry what it has no form for. */
export const MARKER = /SPLINEBOOK(OPEN|CLOSE|GAP|CAPTION|TITLE|DESCRIPTION)(\d*)X/;
export const marker = (kind: string, index: number | '' = ''): string => `SPLINEBOOK${kind}${index}X`;

const asPattern = (snippet: string): RegExp =>
  new RegExp(
    [...snippet.replace(/\s+/g, '').slice(0, 60)]
      .map((sign) => sign.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'))
      .join('\\s*'),
    'g',
  );

type BlockConverter = (blocks: readonly PandocBlock[], notes: Notes) => RootContent[];

export class Notes {
  readonly path: string;
  readonly project: Project;
  /** Of its page, and of the folder for its files. */
  readonly name: string;
  readonly losses: Loss[] = [];
  /** Where its images and other files are looked for. */
  readonly folders: string[];
  /** What to write, by name. */
  readonly files = new Map<string, Uint8Array>();
  /** The images that are inside a notebook. */
  readonly embedded = new Map<string, Uint8Array>();
  readonly bibliographies: string[] = [];
  readonly front: Record<string, unknown> = {};
  readonly blocks: Block[] = [];
  readonly gaps: { what: string; source: string; locator: string }[] = [];
  readonly footnotes: RootContent[] = [];
  /** The texts that it was put together from, by path. */
  readonly sources = new Map<string, string>();
  /** The first words of the paragraph that is being converted. */
  near = '';
  private readonly convert: BlockConverter;
  private readonly reached = new Map<string, number>();

  constructor(path: string, name: string, project: Project, convert: BlockConverter) {
    this.convert = convert;
    [this.path, this.name, this.project, this.folders] = [path, name, project, [dirname(path)]];
  }

  /** Adds a footnote, which holds whole blocks although it stands in a line, and gives its number. */
  addFootnote(blocks: readonly PandocBlock[]): string {
    const identifier = String(this.footnotes.length + 1);
    const note = { type: 'footnoteDefinition' as const, identifier, children: [] };
    this.footnotes.push(note);
    Object.assign(note, { children: this.convert(blocks, this) });
    return identifier;
  }

  open(block: Block): string {
    return marker('OPEN', this.blocks.push(block) - 1);
  }

  /** A word that becomes a placeholder. `locator` is what the file has there. */
  gap(what: string, source = '', locator = source): string {
    return marker('GAP', this.gaps.push({ what, source, locator }) - 1);
  }

  /** Pandoc's tree has no lines, so the place is found again by the first of `snippets` that the files hold. */
  lose(what: string, ...snippets: string[]): void {
    for (const snippet of [...snippets, this.near].filter((text) => text.trim() !== '')) {
      for (const [path, text] of this.sources) {
        const [pattern, key] = [asPattern(snippet), `${path} ${what} ${snippet.slice(0, 60)}`];
        pattern.lastIndex = this.reached.get(key) ?? 0;
        const found = pattern.exec(text);
        if (!found) continue;
        this.reached.set(key, pattern.lastIndex);
        return void this.losses.push({ path, what, line: text.slice(0, found.index).split('\n').length });
      }
    }
    this.losses.push({ path: this.path, line: 1, what });
  }

  /** A visible placeholder, which is listed too. */
  missing(what: string, inside: RootContent[], ...snippets: string[]): RootContent {
    this.lose(what, ...snippets);
    return element('Missing', { what }, inside);
  }

  /** Takes a file along, and gives its address from the page. */
  carry(path: string, bytes: Uint8Array = readFileSync(path)): string {
    const stem = slugOf(basename(path, extname(path))) || 'file';
    for (let i = 1; ; i++) {
      const name = `${this.name}-files/${stem}${i > 1 ? `-${i}` : ''}${extname(path).toLowerCase()}`;
      if (Buffer.compare(this.files.get(name) ?? bytes, bytes) !== 0) continue;
      this.files.set(name, bytes);
      return `./${name}`;
    }
  }
}
