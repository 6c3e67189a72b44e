import type { MultiPolygon, Polygon } from 'geojson';
import type { Position } from '../base/types';

export function longitudeRange(rings: Position[][]): [west: number, east: number] {
  let [west, east] = [Infinity, -Infinity];
  for (const ring of rings) {
    for (const vertex of ring) {
      west = Math.min(west, vertex[0]);
      east = Math.max(east, vertex[0]);
    }
  }
  return [west, east];
}

/** The parts of either kind of GeoJSON polygon. */
export function partsOfGeometry({ type, coordinates }: Polygon | MultiPolygon): Position[][][] {
  return (type === 'Polygon' ? [coordinates] : coordinates) as Position[][][];
}

/** A Polygon if there is one part, else a MultiPolygon. */
export function geometryOfParts(parts: number[][][][]): Polygon | MultiPolygon {
  return parts.length === 1 ? { type: 'Polygon', coordinates: parts[0] } : { type: 'MultiPolygon', coordinates: parts };
}

/** The four corners of a box, anticlockwise from the south-west. */
export function cornersOfBox([west, south, east, north]: readonly number[]): Position[] {
  // prettier-ignore
  return [[west, south], [east, south], [east, north], [west, north]];
}

/** Whether an open ring has four edges that run along the two axes in turn. */
export function isUprightBox(ring: Position[]): boolean {
  const alternates = (first: number): boolean =>
    ring.every((corner, i) => corner[(i + first) % 2] === ring[(i + 1) % 4][(i + first) % 2]);
  return ring.length === 4 && (alternates(0) || alternates(1));
}
