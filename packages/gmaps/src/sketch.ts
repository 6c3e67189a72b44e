import type { ShapeSnapshot } from '../../core/src/painted/snapshot';
import type { FenceOptions, Position } from '../../core/src/base/types';
import { api } from './api';
import { pathsOf, type Poly } from './path-changes';
import { positionOf } from './points';

/** One of Google's shapes with an area. */
export type Area = google.maps.Polygon | google.maps.Rectangle | google.maps.Circle | google.maps.Data.Feature;

/** Something that is painted as one shape, or could be. */
export type Piece = Area | google.maps.Data.Geometry | google.maps.LatLngBounds;

export const PAINTING = {
  edges: 'mercator',
  antimeridian: 'shortest',
  fillRule: 'evenodd',
  earthRadius: 6378137,
} as const satisfies FenceOptions;

export const paintingOf = (shape: Poly): FenceOptions =>
  shape.get('geodesic') ? { ...PAINTING, edges: 'geodesic' } : PAINTING;

export const ringsOf = (shape: Poly): Position[][] => pathsOf(shape).map((path) => path.getArray().map(positionOf));

/** The polygons in a Data geometry. */
export function polygonsIn(geometry: unknown): google.maps.Data.Polygon[] {
  const { Polygon, MultiPolygon, GeometryCollection } = api().Data;
  if (geometry instanceof Polygon) return [geometry];
  const isMany = geometry instanceof MultiPolygon || geometry instanceof GeometryCollection;
  return isMany ? geometry.getArray().flatMap(polygonsIn) : [];
}

/** A copy of a shape as it is now. */
export function snapshotOf(shape: Piece, given?: FenceOptions): ShapeSnapshot {
  const { Polygon, Rectangle, Circle, LatLngBounds, Data } = api();
  if (shape instanceof Polygon) return { parts: [ringsOf(shape)], options: { ...paintingOf(shape), ...given } };
  const options = { ...PAINTING, ...given };
  if (shape instanceof Circle) {
    const [center, radius] = [shape.getCenter(), shape.getRadius()];
    return center && radius != null ? { center: positionOf(center), radius, options } : { parts: [], options };
  }
  if (shape instanceof Rectangle || shape instanceof LatLngBounds) {
    const bounds = shape instanceof Rectangle ? shape.getBounds() : shape;
    if (!bounds || bounds.isEmpty()) return { parts: [], options };
    // Not by its corners: a LatLng may wrap 180 to -180, which would leave a box round the world no width.
    const { west, south, east, north } = bounds.toJSON();
    return { box: [west, south, east, north], options };
  }
  const parts = polygonsIn(shape instanceof Data.Feature ? shape.getGeometry() : shape).map((polygon) =>
    polygon.getArray().map((ring) => ring.getArray().map(positionOf)),
  );
  return { parts, options };
}
