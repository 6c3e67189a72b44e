// MapLibre is imported only for its types: it has no CommonJS build, and a page may have loaded it in any way.
import type { LngLat, Marker } from 'maplibre-gl';
import { isObject, optionError, readPoint, type PointInput, type Position } from '../../core/src/adapter';

/** A point in any form the core takes, or a marker. A bare array is `[lng, lat]`. */
export type LatLngInput = PointInput | Marker;

export const hasMethods = (value: unknown, ...names: string[]): boolean =>
  isObject(value) && names.every((name) => typeof value[name] === 'function');

export const isMarker = (value: unknown): value is Marker => hasMethods(value, 'getLngLat', 'isDraggable');

export function checkedMarker(marker: unknown): Marker {
  if (isMarker(marker)) return marker;
  throw optionError('marker', marker, 'a MapLibre Marker');
}

export const isPlaceless = (value: unknown): boolean => isMarker(value) && !value.getLngLat();

/** Gives a marker a form that the core reads. Checks nothing. */
export const pointOf = (point: unknown): PointInput => (isMarker(point) ? point.getLngLat() : point) as PointInput;

/** Throws `invalid-coordinate`. */
export const readLatLng = (point: unknown, place?: string): Position => readPoint(pointOf(point), false, place);

export const positionOf = ({ lng, lat }: LngLat): Position => [lng, lat];

export const placeOf = (marker: Marker): Position | null =>
  isPlaceless(marker) ? null : positionOf(marker.getLngLat());

/** A `LngLat` of the class of another. */
export const lngLatLike = (other: LngLat, [lng, lat]: Position): LngLat =>
  new (other.constructor as typeof LngLat)(lng, lat);

/** Makes the points that a marker's events carry, which come only once it has a position. */
export const pointMaker = (marker: Marker) => (position: Position) => lngLatLike(marker.getLngLat(), position);
