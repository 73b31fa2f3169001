// The part of Pandoc's JSON tree that is read here.

export type Attr = [id: string, classes: string[], values: [string, string][]];

interface Citation {
  citationId: string;
  citationPrefix: Inline[];
  citationSuffix: Inline[];
  citationMode: { t: string };
}

export type Inline =
  | { t: 'Str'; c: string }
  | { t: 'Space' | 'SoftBreak' | 'LineBreak' }
  | {
      t: 'Emph' | 'Strong' | 'Strikeout' | 'Underline' | 'Superscript' | 'Subscript' | 'SmallCaps';
      c: Inline[];
    }
  | { t: 'Quoted'; c: [{ t: string }, Inline[]] }
  | { t: 'Cite'; c: [Citation[], Inline[]] }
  | { t: 'Code'; c: [Attr, string] }
  | { t: 'Math'; c: [{ t: string }, string] }
  | { t: 'RawInline'; c: [string, string] }
  | { t: 'Link' | 'Image'; c: [Attr, Inline[], [string, string]] }
  | { t: 'Note'; c: Block[] }
  | { t: 'Span'; c: [Attr, Inline[]] };

export type Row = [Attr, [Attr, unknown, rows: number, columns: number, Block[]][]];
type Caption = [unknown, Block[]];
export type Table = [
  Attr,
  Caption,
  [{ t: string }][],
  [Attr, Row[]],
  [Attr, number, Row[], Row[]][],
  [Attr, Row[]],
];

export type Block =
  | { t: 'Plain' | 'Para'; c: Inline[] }
  | { t: 'LineBlock'; c: Inline[][] }
  | { t: 'CodeBlock'; c: [Attr, string] }
  | { t: 'RawBlock'; c: [string, string] }
  | { t: 'BlockQuote'; c: Block[] }
  | { t: 'OrderedList'; c: [[number, { t: string }], Block[][]] }
  | { t: 'BulletList'; c: Block[][] }
  | { t: 'DefinitionList'; c: [Inline[], Block[][]][] }
  | { t: 'Header'; c: [number, Attr, Inline[]] }
  | { t: 'HorizontalRule' | 'Null' }
  | { t: 'Table'; c: Table }
  | { t: 'Figure'; c: [Attr, Caption, Block[]] }
  | { t: 'Div'; c: [Attr, Block[]] };

export interface Tree {
  blocks: Block[];
}
