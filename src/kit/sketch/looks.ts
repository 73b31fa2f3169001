// Reads from the page what the worker cannot: how its styles paint an element, and where its fonts are.
import type { Face, Look } from './marks.ts';

export function lookOf(element: Element): Look {
  const style = getComputedStyle(element);
  const colour = (paint: string): string => (/^currentcolor$/i.test(paint) ? style.color : paint);
  return {
    fill: colour(style.fill),
    fillOpacity: Number(style.fillOpacity),
    stroke: colour(style.stroke),
    strokeOpacity: Number(style.strokeOpacity),
    width: parseFloat(style.strokeWidth),
    dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [],
    cap: style.strokeLinecap as CanvasLineCap,
    join: style.strokeLinejoin as CanvasLineJoin,
    // A picture is see-through only while its sketch covers it.
    opacity: element.matches('.picture') ? 1 : Number(style.opacity),
    font: `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`,
  };
}

/** The page's own faces of the two fonts that labels set maths in. */
export function mathsFaces(): Face[] {
  return [...document.styleSheets].flatMap(({ href }, i) => {
    if (href && new URL(href).origin !== location.origin) return [];
    return [...document.styleSheets[i].cssRules].flatMap((rule): Face[] => {
      if (!(rule instanceof CSSFontFaceRule)) return [];
      const read = (name: string): string => rule.style.getPropertyValue(name);
      const [family] = read('font-family').match(/KaTeX_Ma(in|th)/) ?? [];
      const [, url] = read('src').match(/url\("?([^")]*)/) ?? [];
      const [style, weight] = [read('font-style') || 'normal', read('font-weight') || '400'];
      if (!family || !url || weight !== '400' || (style === 'italic') !== (family === 'KaTeX_Math'))
        return [];
      const descriptors = { style, unicodeRange: read('unicode-range') || undefined };
      return [[family, `url("${new URL(url, href ?? location.href)}")`, descriptors]];
    });
  });
}
