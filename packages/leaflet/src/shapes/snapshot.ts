import { Circle, type CRS, type LatLngLiteral } from 'leaflet';
import type { FenceOptions, Position, ShapeSnapshot } from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { pointOf } from '../points';
import type { AreaLayer } from './kinds';
import { customProjectionOf, discProjectionOf, fillRuleOf, paintingOf } from './painting';
import { eachRing } from './rings';

/** Reads a vertex without checking it: one that is off the globe is a problem to report, not an error to throw. */
export function positionOf(vertex: unknown): Position {
  const point = pointOf(vertex) as LatLngLiteral | null;
  return [Number(point?.lng), Number(point?.lat)];
}

/** A copy of the layer as it is now, for the guard. `fallback` is the CRS to assume off a map. */
export function snapshotOf(layer: AreaLayer, given: FenceOptions = {}, fallback?: CRS): ShapeSnapshot {
  const crs = mapOf(layer)?.options.crs ?? fallback;
  const options = { ...paintingOf(crs), ...given };
  if (layer instanceof Circle) {
    const projection = given.edges ? undefined : discProjectionOf(crs);
    return { center: positionOf(layer), radius: layer.getRadius(), options, projection };
  }
  options.fillRule ??= fillRuleOf(layer);
  const parts: Position[][][] = [];
  eachRing(layer, (vertices, part) => (parts[part] ??= []).push(vertices.map(positionOf)));
  const projection = given.edges ? undefined : customProjectionOf(crs);
  return { parts, options, projection, anyWinding: options.fillRule === 'evenodd' };
}
