// Reads .bib files, and words their entries.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Creator, Entry } from '@retorquere/bibtex-parser';
import { decodeText } from '../../kit/text-file.ts';
import { filesIn } from '../../system/files.ts';

export interface Work {
  /** For a sentence: "de Boor", "Piegl and Tiller" or "Farin et al." */
  names: string;
  authors: string;
  title: string;
  /** Where and when it appeared. */
  details: string;
  url?: string;
  /** The entry as its file has it. */
  source: string;
}

export type Works = Map<string, Work>;

const plain = (value: unknown): string =>
  [value ?? '']
    .flat()
    .join(', ')
    .replace(/<\/?(?:i|b|span|sup|sub|code|a|ul|li|p)\b[^>]*>/g, '')
    .normalize();
const surname = ({ name, prefix, lastName }: Creator): string =>
  plain(name ?? [prefix, lastName].filter(Boolean).join(' '));
const joined = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);

function workOf({ fields, input }: Entry): Work {
  const listed = fields.author ?? fields.editor ?? [];
  const people = listed.filter(({ lastName }) => lastName !== 'others');
  const rest = people.length < listed.length ? ' et al.' : '';
  const { journal, journaltitle, booktitle, volume, number, pages, edition, publisher, school, institution } =
    fields;
  const url = fields.doi ? `https://doi.org/${fields.doi.replace(/^https?:\/\/[^/]+\//, '')}` : fields.url;
  const details = [
    journal ?? journaltitle ?? booktitle,
    volume && `${volume}${number ? `(${number})` : ''}`,
    pages,
    edition && `${edition} edition`,
    publisher ?? school ?? institution ?? fields.howpublished,
    fields.year ?? fields.date?.slice(0, 4),
    fields.note,
  ];
  return {
    names: people.length > 2 ? `${surname(people[0])} et al.` : joined(people.map(surname)) + rest,
    authors: joined(people.map((person) => `${plain(person.firstName)} ${surname(person)}`.trim())) + rest,
    title: plain(fields.title),
    details: details.filter(Boolean).map(plain).join(', '),
    url: /^https?:\/\//.test(url ?? '') ? url : undefined,
    source: input,
  };
}

export function readWorks(text: string): Works {
  // The parser is large, and most courses cite nothing. Its CommonJS build does not load, so the other is required.
  const require = createRequire(import.meta.url);
  const { parse } = require(
    require.resolve('@retorquere/bibtex-parser').replace(/cjs(?=.index\.js$)/, 'esm'),
  ) as typeof import('@retorquere/bibtex-parser');
  const { entries } = parse(text, { sentenceCase: false, unsupported: 'ignore' });
  return new Map(entries.map((entry) => [entry.key, workOf(entry)]));
}

const known = new Map<string, { stamp: number; works: Works }>();

function worksIn(path: string): Works {
  const stamp = statSync(path).mtimeMs;
  if (known.get(path)?.stamp !== stamp)
    known.set(path, { stamp, works: readWorks(decodeText(readFileSync(path))) });
  return known.get(path)?.works ?? new Map();
}

/** Every .bib file in a project's root and under its content/. */
export const bibFilesOf = (root: string): string[] => [
  ...readdirSync(root)
    .filter((name) => name.endsWith('.bib'))
    .map((name) => join(root, name)),
  ...filesIn(join(root, 'content'), /\.bib$/).map((name) => join(root, 'content', name)),
];

/** Finds a key in the files that a lesson names, and then in the course's. */
export function workFinder(
  lessonPath: string,
  named: readonly string[],
  shared: readonly string[],
): (key: string) => Work | undefined {
  const paths = [...named.map((name) => join(dirname(lessonPath), name)), ...shared];
  return (key) =>
    paths
      .values()
      .filter(existsSync)
      .map((path) => worksIn(path).get(key))
      .find(Boolean);
}
