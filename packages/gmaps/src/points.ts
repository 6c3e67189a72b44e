import { readPoint, type PointInput, type Position } from '../../core/src/adapter';
import { api, isA, unproxied } from './api';

export type AnyMarker = google.maps.Marker | google.maps.marker.AdvancedMarkerElement;

/** A point in any form the core takes, a marker, or a Data point or its feature. A bare array is `[lng, lat]`. */
export type LatLngInput = PointInput | AnyMarker | google.maps.Data.Point | google.maps.Data.Feature;

export const isAdvanced = (value: unknown): value is google.maps.marker.AdvancedMarkerElement =>
  isA(value, api().marker?.AdvancedMarkerElement);

export const isMarker = (value: unknown): value is AnyMarker => isA(value, api().Marker) || isAdvanced(value);

/** A marker's position as it holds it, which may be none. */
const placeOf = (marker: AnyMarker): PointInput | null | undefined =>
  isAdvanced(marker) ? marker.position : marker.getPosition();

export const isPlaceless = (value: unknown): boolean => isMarker(value) && placeOf(unproxied(value)) == null;

/** Gives Google's own forms a form that the core reads. Checks nothing. */
export function pointOf(given: unknown): PointInput {
  const point = unproxied(given);
  const { Data, LatLng } = api();
  if (point instanceof LatLng) return point;
  if (isMarker(point)) return unproxied(placeOf(point)!);
  const geometry = point instanceof Data.Feature ? point.getGeometry() : point;
  return geometry instanceof Data.Point ? geometry.get() : (point as PointInput);
}

/** Throws `invalid-coordinate`. */
export const readLatLng = (point: unknown, place?: string): Position => readPoint(pointOf(point), false, place);

export const positionOf = (at: google.maps.LatLng): Position => [at.lng(), at.lat()];

export const toLatLng = ([lng, lat]: Position): google.maps.LatLng => new (api().LatLng)(lat, lng);

export function mapOfMarker(marker: AnyMarker): google.maps.Map | undefined {
  const map = isAdvanced(marker) ? marker.map : marker.getMap();
  return map instanceof api().Map ? map : undefined;
}

/** Moves a marker, and keeps its altitude. */
export function placeMarker(marker: AnyMarker, position: Position): void {
  if (!isAdvanced(marker)) return marker.setPosition(toLatLng(position));
  const at = toLatLng(position).toJSON();
  const { altitude } = (marker.position ?? {}) as { altitude?: number };
  marker.position = altitude ? { ...at, altitude } : at;
}
