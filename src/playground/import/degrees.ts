import { geoAzimuthalEquidistant } from 'd3-geo';
import type { Imported } from './imported.ts';

/** The Earth's mean radius, in metres. */
const RADIUS = 6_371_008.8;

/** Longitudes and latitudes as metres east and north of the first point, so that shapes keep their proportions. */
export function inMetres(imported: Imported): Imported {
  const { points, remarks } = imported;
  if (points.length === 0) return imported;
  if (points.some(([longitude, latitude]) => Math.abs(longitude) > 360 || Math.abs(latitude) > 90))
    return {
      ...imported,
      remarks: [...remarks, 'The coordinates are too large for degrees, so they were kept as they are.'],
    };
  const [longitude, latitude] = points[0];
  const project = geoAzimuthalEquidistant()
    .rotate([-longitude, -latitude])
    .scale(RADIUS)
    .translate([0, 0])
    .reflectY(true);
  return {
    ...imported,
    points: points.map(([x, y]) =>
      (project([x, y]) ?? []).map((metres) => Math.round(1000 * metres) / 1000 + 0),
    ),
    remarks: [...remarks, 'Degrees were projected to metres east and north of the first point.'],
  };
}
