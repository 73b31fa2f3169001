import type { Document, Element } from '@xmldom/xmldom';
import { SVGPathData } from 'svg-pathdata';
import { elevateBezier } from '../../engine/index.ts';
import { MOST_POINTS, Refusal, tooManyPoints } from '../document.ts';
import { listed, longestOf, quoted, type Imported } from './imported.ts';

interface Outline {
  points: number[][];
  closed?: boolean;
  /** The points are a Bézier path's. Otherwise they are the corners of a polyline. */
  isPath?: boolean;
  hasArcs?: boolean;
}

const UNDRAWN = /^(defs|clipPath|mask|symbol|marker|pattern|metadata)$/;
const UNREAD = /^(rect|circle|ellipse|line|text|image|use)$/;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const TRANSFORMS: Record<string, ((path: SVGPathData, numbers: number[]) => unknown) | undefined> = {
  matrix: (path, [a, b, c, d, e, f]) => path.matrix(a, b, c, d, e, f),
  translate: (path, [x, y = 0]) => path.matrix(1, 0, 0, 1, x, y),
  scale: (path, [x, y = x]) => path.matrix(x, 0, 0, y, 0, 0),
  rotate: (path, [angle, x, y]) => path.rotate(radians(angle), x, y),
  skewX: (path, [angle]) => path.matrix(1, 0, Math.tan(radians(angle)), 1, 0, 0),
  skewY: (path, [angle]) => path.matrix(1, Math.tan(radians(angle)), 0, 1, 0, 0),
};

/** Only moves, lines, cubics and closings, in the drawing's own coordinates with y upwards. */
function simplified(path: SVGPathData, transforms: string): SVGPathData {
  path.toAbs().normalizeHVZ(false, true, true).normalizeST().qtToC().aToC();
  for (const [, name, numbers] of [...transforms.matchAll(/([a-zXY]{1,9})\s?\(([^()]*)\)/g)].reverse()) {
    const apply = TRANSFORMS[name];
    if (!apply) throw new SyntaxError(`The transform ${name} is not known`);
    apply(path, (numbers.match(NUMBER) ?? []).map(Number));
  }
  return path.scale(1, -1);
}

function outlinesOf(data: string, transforms: string, isPath: boolean, line: number): Outline[] {
  if ((data.match(NUMBER)?.length ?? 0) > 20 * MOST_POINTS) throw tooManyPoints();
  let path: SVGPathData;
  try {
    path = simplified(new SVGPathData(data), transforms);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new Refusal(
      `Line ${line}: the shape ${quoted(data)} cannot be read. ${error.message.slice(0, 80)}`,
    );
  }
  const outlines: Outline[] = [];
  const [begin, hasArcs] = [
    (at: number[]): number => outlines.push({ points: [at], isPath, hasArcs }),
    /a/i.test(data),
  ];
  for (const command of path.commands) {
    const end = 'x' in command && 'y' in command ? [command.x, command.y] : undefined;
    const last = outlines.at(-1);
    if (command.type === SVGPathData.MOVE_TO || !last) begin(end ?? [0, 0]);
    else if (last.closed && end) begin(last.points[0]);
    if (command.type === SVGPathData.MOVE_TO) continue;
    const outline = outlines[outlines.length - 1];
    const [pen, to] = [outline.points[outline.points.length - 1], end ?? outline.points[0]];
    outline.closed = !end;
    if (command.type === SVGPathData.CURVE_TO)
      outline.points.push([command.x1, command.y1], [command.x2, command.y2], to);
    else if (!isPath) outline.points.push(...(end ? [end] : []));
    // Relative steps may come back to their start only to within rounding.
    else if (end || Math.hypot(pen[0] - to[0], pen[1] - to[1]) > 1e-9 * Math.hypot(...to))
      outline.points.push(...elevateBezier(elevateBezier([pen, to])).slice(1));
  }
  return outlines;
}

function asImported(outlines: Outline[], unread: string[] = []): Imported {
  if (outlines.length === 0)
    throw new Refusal('The SVG has no path, polyline or polygon. Convert its shapes to paths first.');
  const [{ points, closed = false, isPath, hasArcs }, others] = longestOf(outlines, 'outline');
  return {
    // A closed Bézier path returns to its first point by itself.
    points: (isPath && closed ? points.slice(0, -1) : points).map((point) =>
      point.map((value) => Number(value.toFixed(10)) + 0),
    ),
    settings: isPath ? { family: 'bezier', degree: 3, closed } : { closed },
    remarks: [
      isPath && 'They are the control points of the path’s cubic Béziers.',
      hasArcs && 'Arcs became cubics, which are close to them but not exact.',
      'SVG has y downwards, so its sign was changed.',
      others,
      unread.length > 0 && `Not read: ${listed([...new Set(unread)].map((name) => `<${name}>`))}.`,
    ],
  };
}

/** An airfoil called "M6", or points called M1, M2, … are not. */
export const isPathData = (text: string): boolean =>
  /^\s*m ?[\d.+-]+[ ,-][\s\d.,+\-emlhvcsqtaz]+$/i.test(text) &&
  (/[lhvcsqtaz]/i.test(text) || !text.trim().includes('\n'));

export const readPathData = (text: string): Imported => asImported(outlinesOf(text, '', true, 1));

export function readSvg(document: Document): Imported {
  const [outlines, unread]: [Outline[], string[]] = [[], []];
  const visit = (element: Element, outer: string): void => {
    const name = element.localName ?? '';
    if (UNDRAWN.test(name)) return;
    const transforms = `${outer} ${element.getAttribute('transform') ?? ''}`;
    const corners = element.getAttribute('points')?.trim();
    const data =
      name === 'path' ? element.getAttribute('d') : corners && `M${corners}${name === 'polygon' ? 'Z' : ''}`;
    if (data)
      for (const outline of outlinesOf(data, transforms, name === 'path', element.lineNumber ?? 1))
        outlines.push(outline);
    if (UNREAD.test(name)) unread.push(name);
    for (const child of element.childNodes)
      if (child.nodeType === child.ELEMENT_NODE) visit(child as Element, transforms);
  };
  visit(document.documentElement as Element, '');
  return asImported(outlines, unread);
}
