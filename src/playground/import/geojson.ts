import type { GeoJSON } from 'geojson';
import { count } from '../../kit/display/numbers.ts';
import { Refusal } from '../document.ts';
import { inMetres } from './degrees.ts';
import { longestOf, type Imported } from './imported.ts';

interface Shape {
  points: number[][];
  /** A place is one point. Places make a curve only if there is no line. */
  isPlace?: boolean;
  name?: string;
  /** How many separate stretches it joins. */
  pieces?: number;
  closed?: boolean;
}

export const isGeoJson = (value: unknown): value is GeoJSON =>
  /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/.test(
    String(Object(value).type),
  );

function checkedList<T>(list: T[]): T[] {
  if (!Array.isArray(list)) throw new Refusal('The GeoJSON is damaged: a list is missing.');
  return list;
}

function positions(list: number[][]): number[][] {
  const bad = checkedList(list).findIndex(
    (item) => !Array.isArray(item) || ![item[0], item[1]].every(Number.isFinite),
  );
  if (bad >= 0) throw new Refusal(`Position ${bad + 1} of a shape is not a longitude and a latitude.`);
  return list;
}

const rings = (list: number[][][]): Shape[] =>
  checkedList(list).map((ring) => ({ points: positions(ring), closed: true }));

function shapesIn(item: GeoJSON | null, name = ''): Shape[] {
  switch (item?.type) {
    case 'FeatureCollection':
      return checkedList(item.features).flatMap((feature) => shapesIn(feature));
    case 'GeometryCollection':
      return checkedList(item.geometries).flatMap((geometry) => shapesIn(geometry, name));
    case 'Feature':
      return shapesIn(item.geometry, String(item.properties?.name ?? ''));
    case 'Point':
      return [{ points: positions([item.coordinates]), isPlace: true, name }];
    case 'MultiPoint':
      return positions(item.coordinates).map((point) => ({ points: [point], isPlace: true, name }));
    case 'LineString':
      return [{ points: positions(item.coordinates) }];
    case 'MultiLineString':
      return [{ points: checkedList(item.coordinates).flatMap(positions), pieces: item.coordinates.length }];
    case 'Polygon':
      return rings(item.coordinates);
    case 'MultiPolygon':
      return checkedList(item.coordinates).flatMap(rings);
    default:
      if (item) throw new Refusal('The GeoJSON holds a shape of no known type.');
      return [];
  }
}

export const countPositions = (data: GeoJSON): number =>
  shapesIn(data).reduce((sum, { points }) => sum + points.length, 0);

export function readGeoJson(data: GeoJSON): Imported {
  const shapes = shapesIn(data);
  const [places, lines] = [true, undefined].map((kind) => shapes.filter(({ isPlace }) => isPlace === kind));
  const [{ points, pieces = 1, closed }, others] = longestOf<Shape>(
    lines.length > 0 ? lines : [{ points: places.flatMap((place) => place.points) }],
    'line',
  );
  return inMetres({
    points: points.map(([x, y]) => [x, y]),
    names: lines.length > 0 ? [] : places.map(({ name = '' }) => name),
    settings: closed ? { closed } : {},
    remarks: [
      others,
      lines.length > 0 &&
        places.length > 0 &&
        `Left out, as not on the line: ${count(places.length, 'single point')}.`,
      pieces > 1 && `Its ${pieces} stretches were joined in order.`,
      points.some((point) => point.length > 2) && 'Heights were not used.',
    ],
  });
}
