import type { Geometry } from 'geojson';

/** How heavy a zone is to send or to edit. */
export function cornersOf(geometry: Geometry): number {
  const rings =
    geometry.type === 'MultiPolygon'
      ? geometry.coordinates.flat()
      : geometry.type === 'Polygon'
        ? geometry.coordinates
        : [];
  return rings.reduce((sum, ring) => sum + ring.length - 1, 0);
}
