import type { Node, Nodes, RootContent } from 'mdast';
import type {} from 'mdast-util-to-hast';
import type { MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';

/** Maths, or a TeX command in prose. */
export interface Tex extends Node {
  type: 'tex';
  kind: 'inline' | 'display' | 'command' | 'comment' | 'unclosed';
  /** Without its dollars or brackets. */
  source: string;
  /** Scratch space for the parser. */
  lines: string[];
  /** Set by numbering: the ids of this equation's labels. */
  anchors?: string[];
}

declare module 'mdast' {
  interface RootContentMap {
    tex: Tex;
  }
  interface PhrasingContentMap {
    tex: Tex;
  }
}

interface Marks {
  /** Set by numbering: the page imports a component of this name, or the course has a figure of it. */
  isAuthorsOwn?: boolean;
  /** Set by numbering, on a <Plot>: the name of the figure that is made of it. */
  plot?: string;
}

declare module 'mdast-util-mdx-jsx' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- merged into the library's own */
  interface MdxJsxFlowElementData extends Marks {}
  interface MdxJsxTextElementData extends Marks {}
  /* eslint-enable */
}

export type Element = MdxJsxFlowElement | MdxJsxTextElement;

export const isElement = (node: Nodes): node is Element =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

export const attribute = (name: string, value: string): MdxJsxAttribute => ({
  type: 'mdxJsxAttribute',
  name,
  value,
});

/** The value of an attribute that was written as plain text. */
export function textOf(node: Element, name: string): string | undefined {
  const found = node.attributes.find((item) => item.type === 'mdxJsxAttribute' && item.name === name)?.value;
  if (typeof found === 'string') return found;
  const statement = found?.data?.estree?.body[0];
  const literal =
    statement?.type === 'ExpressionStatement' &&
    statement.expression.type === 'Literal' &&
    statement.expression.value;
  return typeof literal === 'string' ? literal : undefined;
}

export const hasProp = (node: Element, name: string): boolean =>
  node.attributes.some((item) => 'name' in item && item.name === name);

export function setText(node: Element, name: string, value?: string): void {
  node.attributes = node.attributes.filter((item) => item.type !== 'mdxJsxAttribute' || item.name !== name);
  if (value !== undefined) node.attributes.push(attribute(name, value));
}

export function element(
  name: string,
  attributes: Record<string, string | undefined>,
  children: RootContent[] = [],
): MdxJsxTextElement {
  return {
    type: 'mdxJsxTextElement',
    name,
    attributes: Object.entries(attributes).flatMap(([key, value]) =>
      value === undefined ? [] : attribute(key, value),
    ),
    children: children as MdxJsxTextElement['children'],
  };
}

export const text = (value: string): RootContent => ({ type: 'text', value });

/** Markup that this package made itself. */
export const markup = (html: string): MdxJsxTextElement => element('Fragment', { 'set:html': html });

export const childrenNamed = (node: Element, name: string): Element[] =>
  (node.children as RootContent[]).filter((child) => isElement(child) && child.name === name) as Element[];

/** An element's content, without the paragraph round it if it is only one. */
export function phraseIn({ children }: Element): RootContent[] {
  const [only] = children;
  return only?.type === 'paragraph' && children.length === 1 ? only.children : children;
}

/** The name of the figure that a tag shows, if it shows one. */
export const figureOf = (node: Element, figures: ReadonlyMap<string, string>): string | undefined =>
  node.data?.plot ?? figures.get(node.name ?? '');
