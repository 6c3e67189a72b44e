// Loaded only for a file that is not in longitude and latitude.
import proj4 from 'proj4';
import { definitionOf, nameOf } from './crs';
import { unreadable } from './limits';
import type { Reading } from './reading';

/** How proj4 marks a datum of which it does not know how it lies to WGS 84, and one that needs a grid file. */
const [NO_DATUM, GRID_SHIFT] = [5, 3];
const WGS84_RADIUS = 6_378_137;

export interface Converter {
  isProjected: boolean;
  /** Changes a position in place. One that the projection does not cover becomes NaN. */
  convert(position: number[]): void;
}

function projectionFor(crs: string, reading: Reading): InstanceType<typeof proj4.Proj> {
  const definition = definitionOf(crs);
  let cause: unknown;
  try {
    if (definition) return new proj4.Proj(definition);
  } catch (error) {
    cause = error;
  }
  throw unreadable(
    `${reading.subject} is in ${nameOf(crs)}, a projection that is not known here. Export it in WGS 84 (EPSG:4326), or pass its PROJ string or .prj text as the option projection.`,
    cause,
  );
}

export function converterFor(crs: string, reading: Reading): Converter {
  const from = projectionFor(crs, reading);
  const { datum } = from as unknown as { datum: { datum_type: number; a: number } };
  // The grid files that such a datum needs are never fetched.
  if (datum.datum_type === GRID_SHIFT && definitionOf(crs) !== 'EPSG:3857') datum.datum_type = NO_DATUM;
  reading.note('reprojected', `Coordinates were converted from ${nameOf(crs)} to longitude and latitude.`);
  if (datum.datum_type === NO_DATUM && datum.a !== WGS84_RADIUS) {
    reading.note(
      'guessed',
      `How the datum of ${nameOf(crs)} lies to WGS 84 is not known here, so places may be off by 100 m or more. Export the file in WGS 84, or pass the option projection with +towgs84.`,
    );
  }
  const { forward } = proj4(from, proj4.WGS84);
  return {
    isProjected: !from.names?.includes('longlat'),
    convert(position) {
      try {
        const { x, y } = forward({ x: position[0], y: position[1] });
        position[0] = x;
        position[1] = y;
      } catch {
        position[0] = position[1] = NaN;
      }
    },
  };
}
