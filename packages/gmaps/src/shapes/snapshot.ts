import type { FenceOptions, Position, ShapeSnapshot } from '../../../core/src/adapter';
import { api } from '../api';
import { positionOf } from '../points';
import { polygonsIn, type Piece } from './kinds';
import { PAINTING, paintingOf } from './painting';
import { pathsOf, type Poly } from './path-changes';

export const ringsOf = (shape: Poly): Position[][] => pathsOf(shape).map((path) => path.getArray().map(positionOf));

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
