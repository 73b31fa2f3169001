import type { PhrasingContent, Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { decodeText, encodingOf } from '../../kit/text-file.ts';
import { problemInProp } from './prop-syntax.ts';
import { remarkTexSyntax } from './syntax.ts';
import { Fault, type Faults } from '../tree/faults.ts';

const parser = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkMdx)
  .use(remarkGfm)
  .use(remarkTexSyntax);

/** A lesson's text. An unmarked code page is never guessed, because a wrong guess would garble the page. */
export function decode(bytes: Uint8Array, file: string): string {
  if (encodingOf(bytes) !== 'windows-1252') return decodeText(bytes);
  const line = new TextDecoder()
    .decode(bytes)
    .split('\ufffd')[0]
    .split(/\r\n?|\n/).length;
  throw new Fault(
    file,
    line,
    'this file is not in UTF-8, so its letters cannot be read. Save it again with the encoding UTF-8.',
  );
}

interface ParseError {
  reason: string;
  line?: number;
  column?: number;
  source?: string;
  ruleId?: string;
}

/** What is wrong, and the sign that began it. */
function explain({ reason, source, ruleId }: ParseError): [problem: string, sign: RegExp] {
  const tag =
    /closing tag for `<([^>]*)>`/.exec(reason)?.[1] ??
    /corresponding closing tag for `<([^>]*)>`/.exec(reason)?.[1];
  if (tag !== undefined) {
    return [
      `<${tag}> is never closed. End it with </${tag}>, or write <${tag} />. If it takes several lines, ` +
        'put both tags on lines of their own. For a less-than sign, write \\<.',
      /</g,
    ];
  }
  if (source?.includes('mdxjs-esm')) {
    return [
      'a paragraph that starts with "import" or "export" is read as JavaScript, and this is not. Mend it, or start with another word.',
      /^(?:import|export) /gm,
    ];
  }
  if (source?.includes('expression') || ruleId === 'acorn') {
    return [
      'braces hold JavaScript, and what is in these is not valid, or they are never closed. For braces in prose, write \\{ and \\}, or put them in maths.',
      /(?<![\\=])\{/g,
    ];
  }
  return [
    `"<" starts a tag here, and the tag is not valid (${reason}). Mend the tag. For a less-than sign, write \\< or put it in maths.`,
    /</g,
  ];
}

const MOST_FAULTS = 200;

/** Moves a tree from the lines of the text that was parsed to those of its file. */
export function relocate(tree: Root, lineInFile: (line: number) => number): void {
  visit(tree, (node) => {
    for (const item of [node, ...('attributes' in node ? node.attributes : [])]) {
      const { start, end } = item.position ?? {};
      if (start && end)
        item.position = {
          start: { ...start, line: lineInFile(start.line) },
          end: { ...end, line: lineInFile(end.line) },
        };
    }
  });
}

/** The parser notices a fault after it began: at the last `sign` that is not yet closed. */
function offsetOf(error: ParseError, text: string, sign: RegExp): number | undefined {
  const [, line = error.line ?? 1, column = error.column ?? 1] =
    /`<[^>]*>` \((\d+):(\d+)/.exec(error.reason) ?? [];
  const noticed = text
    .split('\n', Number(line) - 1)
    .reduce((sum, { length }) => sum + length + 1, Number(column) - 1);
  const starts = [...text.slice(0, noticed + 8).matchAll(sign)].map(({ index }) => index);
  const isOpen = (start: number): boolean => {
    const read = text.slice(start, noticed);
    return (
      start <= noticed &&
      (text[start] !== '{' || read.split('{').length >= read.split('}').length + Number(read !== ''))
    );
  };
  return starts.findLast(isOpen) ?? starts.at(-1);
}

/** After a fault, the sign that caused it is replaced and the text is read again, so that later faults are found too. */
export function parseLines(source: string, faults: Faults, lineInFile: (line: number) => number): Root {
  let text = source;
  const spoiled: string[] = [];
  for (let round = 0; round < MOST_FAULTS; round++) {
    try {
      const tree = parser.parse(text);
      relocate(tree, lineInFile);
      return tree;
    } catch (thrown) {
      const error = thrown as ParseError;
      if (!error.reason) throw thrown;
      const inProp = error.ruleId === 'acorn' && problemInProp(error, text);
      if (inProp) throw new Fault(faults.file, lineInFile(inProp[0]), inProp[1]);
      const [problem, sign] = explain(error);
      const offset = offsetOf(error, text, sign);
      const before = text.slice(0, offset ?? 0).split('\n');
      const place = {
        line: lineInFile(offset === undefined ? (error.line ?? 1) : before.length),
        column: before[before.length - 1].length + 1,
      };
      if (offset === undefined) throw new Fault(faults.file, place, problem);
      const [, slash, name = ''] = /^<(\/?)([\w.]*)/.exec(text.slice(offset, offset + 80)) ?? [];
      // The end of a tag whose start was faulty is no new fault.
      if (slash && spoiled.includes(name)) spoiled.splice(spoiled.indexOf(name), 1);
      else faults.add(place, problem);
      if (!slash) spoiled.push(name);
      text = `${text.slice(0, offset)}\ufffd${text.slice(offset + 1)}`;
    }
  }
  throw new Fault(
    faults.file,
    1,
    `this file has more than ${MOST_FAULTS} faults. If it is not MDX, try "splinebook import".`,
  );
}

/** Parses lesson text that begins on `firstLine` of its file. */
export function parse(source: string, faults: Faults, firstLine = 1): Root {
  const tree = parseLines(source, faults, (line) => line + firstLine - 1);
  // Offsets would be into this text, and not into the lesson's.
  visit(tree, ({ position }) => void delete position?.start.offset);
  return tree;
}

/** Parses a short text, such as a title, that stands on `line` of its file. */
export function parsePhrase(source: string, faults: Faults, line: number): PhrasingContent[] {
  // The word in front keeps "1. Cubics" from becoming a list.
  const [paragraph] = parse(`a ${source.replace(/\s+/g, ' ').trim()}`, faults, line).children;
  const phrase = paragraph.type === 'paragraph' ? paragraph.children : [];
  if (phrase[0]?.type === 'text') phrase[0].value = phrase[0].value.slice(2);
  return phrase;
}
