import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Code, Construct, Effects, Extension, State, Tokenizer } from 'micromark-util-types';
import type { Processor } from 'unified';
import {
  commandContinues,
  isBetweenPrices,
  isClosed,
  mayOpen,
  openingOf,
  type Opening,
} from '../tex/delimiters.ts';
import type { Tex } from '../tree/nodes.ts';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tex: 'tex';
    texLine: 'texLine';
    lineBreakTag: 'lineBreakTag';
  }
}

// micromark writes line endings as codes below −2, and tabs as −2 and −1.
const isLineEnd = (code: Code): boolean => code !== null && code < -2;
const character = (code: Code): string =>
  code === null ? '' : code < -2 ? '\n' : code < 0 ? ' ' : String.fromCharCode(code);

/** Gathers characters into one `tex` token, with a `texLine` for each line. */
class Reader {
  text = '';
  private readonly effects: Effects;
  private inLine = false;

  constructor(effects: Effects) {
    this.effects = effects;
    effects.enter('tex');
  }

  take(code: Code): void {
    this.text += character(code);
    if (isLineEnd(code)) {
      this.endLine();
      this.effects.enter('lineEnding');
      this.effects.consume(code);
      this.effects.exit('lineEnding');
      return;
    }
    if (!this.inLine) this.effects.enter('texLine');
    this.inLine = true;
    this.effects.consume(code);
  }

  endLine(): void {
    if (this.inLine) this.effects.exit('texLine');
    this.inLine = false;
  }

  finish(): void {
    this.endLine();
    this.effects.exit('tex');
  }

  /** Reads an opening delimiter, then goes on with `body`. */
  open(body: (opening: Opening) => State, nok: State): State {
    const state: State = (code) => {
      if (code !== null && mayOpen(this.text + character(code))) {
        this.take(code);
        return state;
      }
      const opening = openingOf(this.text);
      return opening ? body(opening)(code) : nok(code);
    };
    return state;
  }
}

const delimitedText: Tokenizer = function (effects, ok, nok) {
  const before = character(this.previous);
  return (first) => {
    const reader = new Reader(effects);
    const body = (opening: Opening): State =>
      function state(code) {
        const closed = isClosed(reader.text, opening);
        if (!closed && code !== null) {
          reader.take(code);
          return state;
        }
        const isProse = !closed || isBetweenPrices(before, reader.text.slice(1, -1), character(code));
        if (opening.open === '$' && isProse) return nok(code);
        // Any other opening that is never closed is kept, so that it can be reported.
        reader.finish();
        return ok(code);
      };
    return reader.open(body, nok)(first);
  };
};

/** Succeeds if the next line still belongs to the list or quote that this one is in. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('lineEnding');
      effects.consume(code);
      effects.exit('lineEnding');
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next));
    };
  },
};

/** Display maths on its own lines. In it, a line that starts with "-" or "=" is not Markdown. */
const delimitedFlow: Tokenizer = function (effects, ok, nok) {
  const isInterrupting = (): boolean => this.interrupt === true;
  return (first) => {
    const reader = new Reader(effects);
    const end: State = (code) => (reader.finish(), ok(code));
    const after: State = (code) => {
      if (code === null || isLineEnd(code)) return end(code);
      if (character(code) === ' ') return (reader.take(code), after);
      if (!reader.text.includes('\n')) return nok(code);
      reader.finish();
      effects.enter('paragraph');
      effects.enter('chunkText', { contentType: 'text' });
      return trailingWords(code);
    };
    const trailingWords: State = (code) => {
      if (code !== null && !isLineEnd(code)) return (effects.consume(code), trailingWords);
      effects.exit('chunkText');
      effects.exit('paragraph');
      return ok(code);
    };
    const body = (opening: Opening): State =>
      function state(code) {
        if (opening.kind === 'inline') return nok(code);
        if (isClosed(reader.text, opening)) return after(code);
        if (code === null) return end(code);
        const take: State = (next) => (reader.take(next), state);
        if (!isLineEnd(code)) return take(code);
        reader.endLine();
        return isInterrupting() ? end(code) : effects.check(sameContainer, take, end)(code);
      };
    return reader.open(body, nok)(first);
  };
};

const command: Tokenizer = function (effects, ok, nok) {
  const before = character(this.previous);
  return (first) => {
    const reader = new Reader(effects);
    const state: State = (code) => {
      if (code !== null && commandContinues(reader.text, character(code))) return (reader.take(code), state);
      // A bare word after a backslash in mid-word is a path, as in C:\Users.
      if (reader.text === '\\' || (/[\w:.]/.test(before) && !reader.text.includes('{'))) return nok(code);
      reader.finish();
      return ok(code);
    };
    reader.take(first);
    return state;
  };
};

/** A "<" that cannot start a tag is a less-than sign. */
const lessThan: Tokenizer = (effects, ok, nok) => (first) => {
  effects.enter('data');
  effects.consume(first);
  effects.exit('data');
  return (code) => (/[\p{L}/>_]/u.test(character(code)) ? nok(code) : ok(code));
};

const lineBreakTag: Tokenizer = (effects, ok, nok) => {
  let text = '';
  return function state(code) {
    if (text === '') effects.enter('lineBreakTag');
    text += character(code).toLowerCase();
    if (code === null || !'<br>'.startsWith(text)) return nok(code);
    effects.consume(code);
    if (text !== '<br>') return state;
    effects.exit('lineBreakTag');
    return ok;
  };
};

const [DOLLAR, BACKSLASH, LESS_THAN] = [...'$\\<'].map((sign) => sign.charCodeAt(0));
const inText = (...tokenizers: Tokenizer[]): Construct[] => tokenizers.map((tokenize) => ({ tokenize }));
const onOwnLines: Construct = { tokenize: delimitedFlow, concrete: true };

const tokens: Extension = {
  flow: { [DOLLAR]: onOwnLines, [BACKSLASH]: onOwnLines, [LESS_THAN]: onOwnLines },
  text: {
    [DOLLAR]: inText(delimitedText),
    [BACKSLASH]: inText(delimitedText, command),
    [LESS_THAN]: inText(delimitedText, lineBreakTag, lessThan),
  },
};

function classify(node: Tex, raw: string): void {
  const opening = openingOf(raw);
  if (!opening) Object.assign(node, { kind: 'command', source: raw });
  else if (!isClosed(raw, opening)) Object.assign(node, { kind: 'unclosed', source: raw });
  else if (opening.kind === 'environment') Object.assign(node, { kind: 'display', source: raw });
  else
    Object.assign(node, {
      kind: opening.kind,
      source: raw.slice(opening.open.length, -opening.close.length),
    });
}

const tree: TreeExtension = {
  enter: {
    tex(token) {
      this.enter({ type: 'tex', kind: 'inline', source: '', lines: [] }, token);
      this.buffer();
    },
    lineBreakTag(token) {
      this.enter({ type: 'break' }, token);
    },
  },
  exit: {
    texLine(token) {
      const node = this.stack.at(-2) as Tex;
      node.lines[token.start.line - (node.position?.start.line ?? 0)] = this.sliceSerialize(token);
    },
    tex(token) {
      this.resume();
      const node = this.stack.at(-1) as Tex;
      classify(node, node.lines.splice(0).join('\n').trimEnd());
      this.exit(token);
    },
    lineBreakTag(token) {
      this.exit(token);
    },
  },
};

/** Teaches the Markdown parser TeX's delimiters and commands, HTML comments, <br> and a bare "<". */
export function remarkTexSyntax(this: Processor): void {
  const data = this.data();
  (data.micromarkExtensions ??= []).push(tokens);
  (data.fromMarkdownExtensions ??= []).push(tree);
}
