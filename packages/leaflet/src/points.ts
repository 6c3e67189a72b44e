import { LatLng, type LatLngLiteral } from 'leaflet';
import { membersOf, pointError, readPoint, type PointInput, type Position } from '../../core/src/adapter';

/** A marker, a circle marker, a popup: anything that stands at one place. */
export interface Located {
  getLatLng(): LatLngLiteral | undefined;
}

/** A point in any form the core takes, or a marker. A bare array is `[lat, lng]`, as everywhere in Leaflet. */
export type LatLngInput = PointInput | Located | readonly [number, number, number?];

/** Gives Leaflet's own forms a form that the core reads the right way round. Checks nothing. */
export function pointOf(point: unknown): PointInput {
  if (Array.isArray(point)) return point.length < 2 ? point : { lat: point[0], lng: point[1] };
  const isLocated = typeof (point as Located | null)?.getLatLng === 'function';
  return (isLocated ? (point as Located).getLatLng() : point) as PointInput;
}

/** `pointOf`, which refuses what is no point before the core can advise its own order of axes. */
export function toPointInput(point: unknown, place = 'the point'): PointInput {
  const input = pointOf(point);
  if (input instanceof LatLng || Array.isArray(point) || membersOf(input)) return input;
  throw pointError(input, place, '[lat, lng]');
}

/** Reads any Leaflet point form or marker as `[lng, lat]`. Throws `invalid-coordinate`. */
export function readLatLng(point: unknown, planar: boolean, place?: string): Position {
  return readPoint(toPointInput(point, place), planar, place);
}

export function toLatLng([lng, lat]: Position): LatLng {
  return new LatLng(lat, lng);
}
