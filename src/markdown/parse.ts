import type { PhrasingContent, Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { decodeText, encodingOf } from '../kit/text-file.ts';
import { LessonError } from './problem.ts';
import { remarkTexSyntax } from './syntax.ts';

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
  throw new LessonError(
    file,
    line,
    'this file is not in UTF-8, so its letters cannot be read. Save it again with the encoding UTF-8.',
  );
}

interface ParseError {
  reason: string;
  line?: number;
  source?: string;
  ruleId?: string;
}

function explain({ reason, source, ruleId }: ParseError): string {
  const tag =
    /closing tag for `<([^>]*)>`/.exec(reason)?.[1] ??
    /corresponding closing tag for `<([^>]*)>`/.exec(reason)?.[1];
  if (tag !== undefined) {
    return (
      `<${tag}> is never closed. End it with </${tag}>, or write <${tag} />. If it holds several paragraphs, ` +
      'put both tags on lines of their own. For a less-than sign, write \\<.'
    );
  }
  if (source?.includes('mdxjs-esm')) {
    return 'a paragraph that starts with "import" or "export" is read as JavaScript, and this is not. Mend it, or start with another word.';
  }
  if (source?.includes('expression') || ruleId === 'acorn') {
    return 'braces hold JavaScript, and what is in these is not valid, or they are never closed. For braces in prose, write \\{ and \\}, or put them in maths.';
  }
  return `"<" starts a tag here, and the tag is not valid (${reason}). Mend the tag. For a less-than sign, write \\< or put it in maths.`;
}

/** Parses lesson text that begins on `firstLine` of `file`. */
export function parse(source: string, file: string, firstLine = 1): Root {
  let tree: Root;
  try {
    tree = parser.parse(source);
  } catch (thrown) {
    const error = thrown as ParseError;
    if (!error.reason) throw thrown;
    // An unclosed tag is noticed late, but the message says where it was opened.
    const line = Number(/`<[^>]*>` \((\d+):/.exec(error.reason)?.[1] ?? error.line ?? 1);
    throw new LessonError(file, line + firstLine - 1, explain(error));
  }
  if (firstLine > 1) {
    visit(tree, ({ position }) => {
      if (position) position.start = { line: position.start.line + firstLine - 1, column: 1 };
    });
  }
  return tree;
}

/** Parses a short text, such as a title, that stands on `line` of `file`. */
export function parsePhrase(source: string, file: string, line: number): PhrasingContent[] {
  // The word in front keeps "1. Cubics" from becoming a list.
  const [paragraph] = parse(`a ${source.replace(/\s+/g, ' ').trim()}`, file, line).children;
  const phrase = paragraph.type === 'paragraph' ? paragraph.children : [];
  if (phrase[0]?.type === 'text') phrase[0].value = phrase[0].value.slice(2);
  return phrase;
}
