import type { Position, Shape } from '../../base/types';
import { optionError, optionsObject } from '../../input/options';
import { readAlone } from '../../reshape/operands';
import { decimal } from './decimal';
import { readTolerance, refusePlanar, type WriteOptions } from './options';
import { geodesicPolygons, straightPolygons, type PolygonRings } from './polygons';

export interface WKTOptions extends WriteOptions {
  /** The PostGIS type that will read it: `geometry` joins vertices by straight lines, `geography` by great circles. */
  as: 'geometry' | 'geography';
}

const ringText = (ring: Position[]): string => `(${ring.map(([x, y]) => `${decimal(x)} ${decimal(y)}`).join(',')})`;
const polygonText = (rings: PolygonRings): string => `(${rings.map(ringText).join(',')})`;

/** All that a shape contains as one POLYGON or MULTIPOLYGON, longitude first and with no SRID. */
export function toWKT(shape: Shape, options: WKTOptions): string {
  const { as } = optionsObject(options);
  if (as !== 'geometry' && as !== 'geography') {
    throw optionError('as', as, "'geometry' or 'geography', the type of the column that will hold it");
  }
  const tolerance = readTolerance(options);
  const members = readAlone(shape, options);
  if (as === 'geography') refusePlanar(members, 'A geography');
  const polygons = (as === 'geography' ? geodesicPolygons : straightPolygons)(members, tolerance);
  if (!polygons.length) return 'MULTIPOLYGON EMPTY';
  if (polygons.length === 1) return `POLYGON${polygonText(polygons[0])}`;
  return `MULTIPOLYGON(${polygons.map(polygonText).join(',')})`;
}
