import { gpx, kml, tcx } from '@tmcw/togeojson';
import { DOMParser, type Document } from '@xmldom/xmldom';
import type { GeoJSON } from 'geojson';
import { count } from '../../kit/display/numbers.ts';
import { Refusal } from '../document.ts';
import { countPositions, readGeoJson } from './geojson.ts';
import { quoted, type Imported } from './imported.ts';
import { readSvg } from './svg.ts';

function parse(text: string): Document {
  // A pasted <path> or two has no root of its own.
  const whole = /^\s*<(path|poly|g\b)/.test(text)
    ? `<svg>${text}</svg>`
    : text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  const onError = (level: string, message: string): void => {
    // Drawing programs declare entities of their own, which are never expanded here.
    if (level !== 'warning' && !message.includes('entity not found')) throw new SyntaxError(message);
  };
  try {
    return new DOMParser({ onError }).parseFromString(whole, 'text/xml');
  } catch (error) {
    throw new Refusal(
      `Line ${Object(error).locator?.lineNumber || 1}: this is not valid XML. It may have been cut short.`,
    );
  }
}

/** The converter passes over points that it cannot use, so they are checked and counted here. */
function readGpx(document: Document): Imported {
  const marks = ['trkpt', 'rtept', 'wpt'].flatMap((name) => [...document.getElementsByTagName(name)]);
  for (const mark of marks) {
    const bad = ['lat', 'lon'].find(
      (name) => !Number.isFinite(Number(mark.getAttribute(name)?.trim() || NaN)),
    );
    if (bad) throw new Refusal(`Line ${mark.lineNumber}: this point’s ${bad} is not a number.`);
  }
  const data = gpx(document);
  const [imported, alone] = [readGeoJson(data), marks.length - countPositions(data)];
  imported.remarks.push(alone > 0 && `Left out, as alone in a segment: ${count(alone, 'point')}.`);
  return imported;
}

export function readXml(text: string): Imported {
  const document = parse(text);
  const root = document.documentElement?.localName ?? '';
  if (root === 'svg') return readSvg(document);
  if (root === 'gpx') return readGpx(document);
  if (root === 'kml') return readGeoJson(kml(document) as GeoJSON);
  if (root === 'TrainingCenterDatabase') return readGeoJson(tcx(document));
  throw new Refusal(`It is XML of the kind ${quoted(root)}. Only SVG, GPX, KML and TCX can be read.`);
}
