// A Jupyter notebook as Markdown, with the outputs that were saved in it.
import { stripVTControlCharacters } from 'node:util';
import { CommandError } from '../system/command-error.ts';
import { FRONT_MATTER } from '../compiler/dialects/index.ts';
import { tableInMarkdown } from './html.ts';
import { marker, type Notes } from './notes.ts';
import { readText } from './project.ts';

type Lines = string | string[] | undefined;
type Bundle = Record<string, Lines>;

interface Cell {
  cell_type: string;
  source: Lines;
  metadata?: { tags?: string[]; nbsphinx?: string };
  attachments?: Record<string, Bundle>;
  outputs?: { text?: Lines; data?: Bundle; ename?: string; evalue?: string }[];
}

const IMAGES = { 'image/svg+xml': 'svg', 'image/png': 'png', 'image/jpeg': 'jpg', 'image/gif': 'gif' };
const whole = (lines: Lines): string => [lines ?? ''].flat().join('').replace(/\r\n?/g, '\n');

function fenced(code: string, language: string): string {
  const mark = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return code.trim() && `${mark}${language}\n${stripVTControlCharacters(code).trimEnd()}\n${mark}`;
}

function embed(bundle: Bundle, stem: string, notes: Notes): string | undefined {
  const [type, ending] = Object.entries(IMAGES).find(([candidate]) => candidate in bundle) ?? [];
  if (!type) return undefined;
  const name = `${stem}-${notes.embedded.size + 1}.${ending}`;
  notes.embedded.set(name, Buffer.from(whole(bundle[type]), ending === 'svg' ? 'utf8' : 'base64'));
  return name;
}

function output(data: Bundle, locator: string, notes: Notes): string {
  const [image, html, plain] = [
    embed(data, 'output', notes),
    whole(data['text/html']),
    whole(data['text/plain']),
  ];
  if (image) return `![The output of the code above](${image})`;
  const marked = whole(data['text/latex'] ?? data['text/markdown']);
  if (marked) return marked.replace(/^\$\\displaystyle ([^]*)\$$/, '$$$$$1$$$$');
  const table = /<table\b[^]*<\/table>/.exec(html)?.[0];
  if (table)
    return tableInMarkdown(table.replace(/(?<=>)[^<]+/g, (words) => words.replace(/[$*_\\[\]`@]/g, '\\$&')));
  const isLive =
    Object.keys(data).some((type) => type !== 'text/plain') && /^(<|$|interactive|\w+\(children)/.test(plain);
  return isLive
    ? notes.gap('An output that needs Jupyter, such as a widget or an animation.', '', locator)
    : fenced(plain, 'text');
}

export function notebookOf(notes: Notes): string {
  const typed = readText(notes.path);
  notes.sources.set(notes.path, typed.replace(/\\n",?$|^ *"/gm, '').replace(/\\(["\\])/g, '$1'));
  let notebook: {
    cells?: Cell[];
    metadata?: { kernelspec?: { language?: string }; language_info?: { name?: string } };
  } | null;
  try {
    notebook = JSON.parse(typed);
  } catch {
    throw new CommandError(
      'it is not valid JSON, so it is cut short or damaged. Save it again from Jupyter.',
    );
  }
  if (!Array.isArray(notebook?.cells))
    throw new CommandError('it has no list of cells. Save it again from a current Jupyter.');
  const language =
    notebook.metadata?.kernelspec?.language ?? notebook.metadata?.language_info?.name ?? 'python';
  const cells = notebook.cells
    .filter(Boolean)
    .flatMap(({ cell_type: type, source, metadata, attachments, outputs }) => {
      const text = whole(source);
      const locator = text.trim().split('\n')[0];
      const isTagged = (part: string): boolean =>
        [metadata?.tags].flat().some((tag) => new RegExp(`^remove[-_]${part}$`).test(tag ?? ''));
      if (isTagged('cell') || metadata?.nbsphinx === 'hidden')
        return (notes.lose('A cell that the notes hide was left out.', locator), []);
      const title = type === 'raw' && FRONT_MATTER.test(text) && /^title: *["']?(.*?)["']?$/m.exec(text)?.[1];
      if (title) return `${marker('TITLE')} ${title}`;
      if (type === 'raw')
        return text.trim() ? notes.gap('A raw cell, which is meant for another format.', text, locator) : [];
      if (type !== 'code')
        return text.replace(
          /attachment:([^\s)"']+)/g,
          (all, name: string) => embed(attachments?.[name] ?? {}, 'attachment', notes) ?? all,
        );
      const shown = (isTagged('output') ? [] : (outputs ?? [])).map(
        ({ text: stream, data, ename, evalue }) =>
          data ? output(data, locator, notes) : fenced(ename ? `${ename}: ${evalue}` : whole(stream), 'text'),
      );
      return [
        isTagged('input') ? '' : fenced(text, String(language).toLowerCase().replace(/\W.*/, '')),
        ...shown,
      ];
    });
  return cells.join('\n\n');
}
