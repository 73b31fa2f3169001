import { namespaces, select } from 'd3-selection';
import type { Attributes, Part } from './part.ts';

const drawn = new WeakMap<Element, Part>();

/** Elements that `render` leaves as they are, for now. */
export const frozen = new WeakSet<Element>();

/** The part that an element was last drawn from. */
export const partOf = (element: Element): Part | undefined => drawn.get(element);

const keyOf = (tag: string, key: unknown, index: number): string => `${tag} ${key ?? index}`;

function create(parent: Element, tag: string): Element {
  const inSvg = tag === 'svg' || parent.namespaceURI === namespaces.svg;
  return inSvg
    ? parent.ownerDocument.createElementNS(namespaces.svg, tag)
    : parent.ownerDocument.createElement(tag);
}

const isTransform = (style: unknown): style is string =>
  typeof style === 'string' && style.startsWith('transform:');

function setAttributes(element: Element, next: Attributes, previous: Attributes): void {
  for (const name in previous) if (!(name in next)) element.removeAttribute(name);
  for (const name in next) {
    const value = next[name];
    if (value === previous[name]) continue;
    if (value === undefined || value === false) element.removeAttribute(name);
    // Setting the one property spares the browser matching the element against every rule again.
    else if (name === 'style' && isTransform(value) && isTransform(previous.style))
      (element as SVGElement).style.transform = value.slice(10);
    else element.setAttribute(name, value === true ? '' : String(value));
  }
}

/** Once a control has been used, it shows its properties and no longer its attributes. */
function syncControl(control: HTMLInputElement, { attributes }: Part, previous: Part): void {
  if ('checked' in attributes) control.checked = attributes.checked === true;
  else if (attributes.type !== 'text' || attributes.value !== previous.attributes.value) {
    if ('value' in attributes && control.value !== String(attributes.value))
      control.value = String(attributes.value);
  }
}

/** Changing a lone text node in place spares the browser the restyling that a new child brings. */
function setText(element: Element, text: string): void {
  const { firstChild, lastChild } = element;
  if (text === '' || firstChild !== lastChild || firstChild?.nodeName !== '#text') element.textContent = text;
  else if (firstChild.nodeValue !== text) firstChild.nodeValue = text;
}

const sameShape = (a: Part[], b: Part[]): boolean =>
  a.length === b.length &&
  a.every((part, i) => part.tag === b[i].tag && part.attributes['data-key'] === b[i].attributes['data-key']);

/** Makes one element match its part. */
export function update(element: Element, part: Part): void {
  const previous = partOf(element);
  if (previous === part || frozen.has(element)) return;
  drawn.set(element, part);
  const before =
    previous?.attributes ?? Object.fromEntries([...element.attributes].map((a) => [a.name, a.value]));
  setAttributes(element, part.attributes, before);

  if (typeof part.children === 'string') {
    if (part.children !== previous?.children) setText(element, part.children);
  } else if (
    previous &&
    typeof previous.children !== 'string' &&
    sameShape(part.children, previous.children) &&
    // A browser's extension may have put something in.
    element.childElementCount === part.children.length
  ) {
    // Most frames of a drag only change attributes, and need no join.
    let child = element.firstElementChild;
    for (let i = 0; child; child = child.nextElementSibling) update(child, part.children[i++]);
  } else {
    if (!element.firstElementChild && element.firstChild) element.textContent = '';
    render(element, part.children);
  }
  if (previous && (part.tag === 'input' || part.tag === 'select'))
    syncControl(element as HTMLInputElement, part, previous);
}

/** Makes the children of `root` match `parts`, keeping the elements that are already there. */
export function render(root: Element, parts: Part[]): void {
  select(root)
    .selectChildren<Element, Part>()
    .data(parts, function (part, index) {
      return this === root
        ? keyOf(part.tag, part.attributes['data-key'], index)
        : keyOf((this as Element).localName, (this as Element).getAttribute('data-key'), index);
    })
    .join((enter) => enter.append((part) => create(root, part.tag)))
    .each(function (part) {
      update(this, part);
    });
}
