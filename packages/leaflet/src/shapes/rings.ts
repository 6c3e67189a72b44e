import type { Polygon } from 'leaflet';
import type { Position } from '../../../core/src/adapter';
import { readLatLng } from '../points';

/** A ring with its place in `getLatLngs()`. `part` is 0 unless that list is three deep. */
export interface LayerRing {
  part: number;
  ring: number;
  positions: Position[];
}

// An edit in place may leave a [lat, lng] array where a LatLng was, and Leaflet paints that too.
const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && (value.length === 0 || typeof value[0] === 'object');

/** Visits the vertices of each ring of a polygon, in Leaflet's order. */
export function eachRing(layer: Polygon, visit: (vertices: unknown[], part: number, ring: number) => void): void {
  const descend = (list: unknown[], part: number, ring: number): void =>
    isList(list[0]) ? list.forEach((inner, i) => descend(inner as unknown[], ring, i)) : visit(list, part, ring);
  descend(layer.getLatLngs(), 0, 0);
}

/** Every ring of a polygon, checked. The numbers that `nestRings` gives are positions in this list. */
export function ringsOf(layer: Polygon, anyLatitude: boolean): LayerRing[] {
  const rings: LayerRing[] = [];
  eachRing(layer, (vertices, part, ring) => {
    const place = `a vertex of part ${part}, ring ${ring}`;
    rings.push({ part, ring, positions: vertices.map((vertex) => readLatLng(vertex, anyLatitude, place)) });
  });
  return rings;
}
