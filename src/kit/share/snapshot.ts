// A figure as one standalone SVG: its plots as they are, and its numbers and words as SVG text in the same places.
import { create, type Selection } from 'd3-selection';
import { UNITS } from '../view/canvas.ts';

type Svg = Selection<SVGSVGElement, undefined, null, undefined>;

const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'vector-effect',
];
const TYPE = ['font-family', 'font-size', 'font-style', 'font-weight'];
const CONTROLS = '.handle, input, .play, .stepper .button, .button[aria-pressed=false], option';
const MARGIN = 12;

/** As rgba(), which every SVG reader knows. */
function plainColour(colour: string): string {
  if (!/^(oklab|color)\(/.test(colour)) return colour;
  const canvas = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${(alpha / 255).toFixed(2)})`;
}

/** Stretched paths become paths in pixels, because few editors know `vector-effect`. */
function unstretch(layer: Element, { width, height }: DOMRect): void {
  for (const path of layer.children) {
    const d = path
      .getAttribute('d')
      ?.replace(
        /(-?[\d.]+),(-?[\d.]+)/g,
        (_, x, y) => `${((x * width) / UNITS).toFixed(2)},${((y * height) / UNITS).toFixed(2)}`,
      );
    path.setAttribute('d', d ?? '');
    path.removeAttribute('vector-effect');
  }
  for (const name of ['viewBox', 'preserveAspectRatio']) layer.removeAttribute(name);
}

/** A mark's CSS transform as an SVG one. */
const inPixels = (style: string, { width, height }: DOMRect): string =>
  style
    .replace(
      /([-\d.]+)%, ?([-\d.]+)%/,
      (_, x, y) => `${((x * width) / 100).toFixed(2)},${((y * height) / 100).toFixed(2)}`,
    )
    .replace(/transform: ?|px|deg|;/g, '')
    .replace(/\)(?=\w)/g, ') ');

function copyPicture(svg: Svg, picture: Element): void {
  const copy = picture.cloneNode(true) as Element;
  const originals = [picture, ...picture.querySelectorAll('*')];
  const box = picture.getBoundingClientRect();
  [copy, ...copy.querySelectorAll('*')].forEach((element, i) => {
    const style = getComputedStyle(originals[i]);
    const names = { svg: ['overflow'], g: [], text: [...PAINT, ...TYPE, 'paint-order'], tspan: TYPE }[
      element.localName
    ] ?? [...PAINT, 'opacity'];
    if (element.hasAttribute('style'))
      element.setAttribute('transform', inPixels(element.getAttribute('style') ?? '', box));
    for (const name of ['class', 'style', 'data-link', 'data-lit', 'aria-hidden'])
      element.removeAttribute(name);
    for (const name of names) element.setAttribute(name, plainColour(style.getPropertyValue(name)));
    for (const { name, value } of [...element.attributes].filter((attribute) =>
      attribute.value.endsWith('%'),
    )) {
      element.setAttribute(
        name,
        ((parseFloat(value) / 100) * (name.includes('x') ? box.width : box.height)).toFixed(2),
      );
    }
  });
  unstretch(copy.querySelector('[viewBox]') as Element, box);
  svg
    .append(() => copy)
    .attr('x', box.x)
    .attr('y', box.y)
    .attr('width', box.width)
    .attr('height', box.height);
}

/** A pressed button's text has the colour of the paper, on a ground that is not copied, so it turns black. */
function writeText(svg: Svg, text: string, box: DOMRect, style: CSSStyleDeclaration): void {
  const label = svg
    .append('text')
    .text(text)
    .attr('fill', style.color === getComputedStyle(document.body).backgroundColor ? '#000' : style.color)
    .attr('text-anchor', 'middle');
  label
    .attr('x', (box.x + box.width / 2).toFixed(1))
    .attr('y', (box.y + box.height / 2 + 0.33 * parseFloat(style.fontSize)).toFixed(1));
  // Another machine's font may be wider, so the text is held to the room that it has here.
  if (text.length > 1 && !style.appearance.includes('auto'))
    label.attr('textLength', box.width.toFixed(1)).attr('lengthAdjust', 'spacingAndGlyphs');
  for (const name of TYPE) label.attr(name, style.getPropertyValue(name));
}

/** The words of each line go in one element, so that no font can run them into each other. */
function copyWords(svg: Svg, node: Text, style: CSSStyleDeclaration): void {
  const lines: Range[] = [];
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    const [range, line] = [new Range(), lines.at(-1)];
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    if (line?.getBoundingClientRect().top === range.getBoundingClientRect().top)
      line.setEnd(node, range.endOffset);
    else lines.push(range);
  }
  for (const line of lines) writeText(svg, String(line), line.getBoundingClientRect(), style);
}

/** Shading, fraction bars, rules and the brackets of a matrix. */
function copyLines(svg: Svg, element: Element, style: CSSStyleDeclaration): void {
  const { x, y, width, height, right } = element.getBoundingClientRect();
  const stroke = (d: string, colour: string): unknown =>
    svg.append('path').attr('d', d).attr('fill', 'none').attr('stroke', colour);
  if (element.matches('.marked'))
    svg
      .append('path')
      .attr('d', `M${x} ${y}h${width}v${height}H${x}Z`)
      .attr('fill', plainColour(style.backgroundColor));
  if (element.matches('.fraction > :nth-child(2), .swatch')) {
    stroke(`M${x} ${y + 0.5}H${right}`, style.color);
    const [line, isRound] = [svg.select(':scope > :last-child'), element.matches('.round')];
    if (element.matches('.dashed, .dotted'))
      line.attr('stroke-dasharray', element.matches('.dotted') ? '1 3' : '5 3');
    if (isRound)
      line
        .attr('d', `M${x + width / 2} ${y + height / 2}h0`)
        .attr('stroke-width', height)
        .attr('stroke-linecap', 'round');
  }
  if (element.matches('.divided')) stroke(`M${x} ${y}v${height}`, style.borderLeftColor);
  if (element.matches('.matrix tbody'))
    stroke(`M${x} ${y}h-5v${height}h5M${right} ${y}h5v${height}h-5`, style.color);
}

function copyElement(svg: Svg, element: Element): void {
  if (element.matches(CONTROLS) || (element.getClientRects().length === 0 && !element.matches('.staged')))
    return;
  if (element.matches('.picture')) return copyPicture(svg, element);
  const style = getComputedStyle(element);
  if (element instanceof HTMLSelectElement)
    return writeText(svg, element.selectedOptions[0].text, element.getBoundingClientRect(), style);
  if (element.matches('.checkbox:not(:has(:checked)), .button:not([aria-pressed])')) return;
  copyLines(svg, element, style);
  for (const child of element.childNodes) {
    if (child instanceof Element) copyElement(svg, child);
    else if (child instanceof Text && parseFloat(style.fontSize) > 0) copyWords(svg, child, style);
  }
}

/** The cores of the two maths fonts, as data. Where they cannot be had, the reader's serif stands in. */
async function mathsFonts(): Promise<string> {
  const faces = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule && /KaTeX_Ma.*core-/s.test(rule.cssText));
  const embedded = faces.map(async ({ cssText, parentStyleSheet }) => {
    const [whole, address] = /url\("(.*?)"\)/.exec(cssText) ?? [''];
    const bytes = new Uint8Array(
      await (await fetch(new URL(address, parentStyleSheet?.href ?? location.href))).arrayBuffer(),
    );
    return cssText.replace(whole, `url(data:font/woff2;base64,${btoa(String.fromCharCode(...bytes))})`);
  });
  return (await Promise.all(embedded).catch(() => [])).join('');
}

/** Always dark ink on white, whatever the theme. */
export async function snapshot(root: Element, title: string, description: string): Promise<string> {
  const fonts = await mathsFonts();
  const page = document.documentElement;
  const { theme } = page.dataset;
  page.dataset.theme = 'light';
  const body = root.querySelector('.figure-body') as Element;
  const { x, y, right, height } = body.getBoundingClientRect();
  const farthest = Math.max(
    right,
    ...[...body.querySelectorAll('.scroll > *')].map((wide) => wide.getBoundingClientRect().right),
  );
  const [left, top, across, down] = [
    x - MARGIN,
    y - MARGIN,
    farthest - x + 2 * MARGIN,
    height + 2 * MARGIN,
  ].map(Math.round);
  const svg = create<SVGSVGElement>('svg:svg')
    .attr('viewBox', `${left} ${top} ${across} ${down}`)
    .attr('width', across)
    .attr('height', down);
  svg.attr('role', 'img').append('title').text(title);
  svg.append('style').text(fonts);
  svg.append('desc').text(description);
  svg.append('path').attr('d', `M${left} ${top}h${across}v${down}H${left}Z`).attr('fill', '#fff');
  copyElement(svg, body);
  if (theme) page.dataset.theme = theme;
  else delete page.dataset.theme;
  return new XMLSerializer().serializeToString(svg.node() as Node);
}
