import { RingfenceError, show } from '../base/errors';
import type { Position } from '../base/types';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** In degrees: the last few digits of a double near 180. */
export const NOISE = 2e-13;

/** A latitude, brought back to the pole if it is no more than `slack` beyond. NaN if it is none. */
export function onGlobe(lat: number, slack = NOISE): number {
  return Math.abs(lat) <= 90 ? lat : Math.abs(lat) <= 90 + slack ? 90 * Math.sign(lat) : NaN;
}

/** A number or numeric string as a number. Anything else is NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : NaN;
}

/** A value as a label or message. Only a string or a number is one. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** The x and y of a point as they were written, or undefined for what is no point. */
export function membersOf(point: unknown): ArrayLike<unknown> | undefined {
  if (Array.isArray(point)) return point;
  if (!isObject(point)) return undefined;
  const { lat } = point;
  if (typeof lat === 'function' && typeof point.lng === 'function') return [point.lng(), lat.call(point)];
  if (lat !== undefined) return [point.lng ?? point.lon, lat];
  if (point.latitude !== undefined) return [point.longitude, point.latitude];
  if (point.x !== undefined) return [point.x, point.y];
  if (ArrayBuffer.isView(point)) return point as unknown as ArrayLike<number>;
  const geometry = point.type === 'Feature' ? point.geometry : point;
  const isPoint = isObject(geometry) && geometry.type === 'Point' && Array.isArray(geometry.coordinates);
  return isPoint ? (geometry.coordinates as unknown[]) : undefined;
}

/** Writes a point's x and y to `out` at `at`, and tells whether they are usable. */
export function tryPointInto(point: unknown, planar: boolean, out: Float64Array, at: number): boolean {
  const members = membersOf(point);
  const x = members ? toNumber(members[0]) : NaN;
  const y = members ? toNumber(members[1]) : NaN;
  out[at] = x;
  out[at + 1] = y;
  if (planar || Math.abs(y) <= 90) return Number.isFinite(x) && Number.isFinite(y);
  if (Number.isNaN(onGlobe(y))) return false;
  out[at + 1] = onGlobe(y);
  return Number.isFinite(x);
}

function faultOf(point: unknown, pair: string): string {
  const members = membersOf(point);
  if (!members) return `is not a point. Pass ${pair}, {lat, lng} or a GeoJSON Point`;
  const written = [members[0], members[1]];
  const [x, y] = written.map((member) => Math.abs(toNumber(member)));
  if (written.some((member) => typeof member === 'string' && /\d,\d/.test(member))) {
    return 'has a decimal comma. Write numbers with a point, as in "51.5"';
  }
  if (written.some(Array.isArray)) return 'is a list, not a point. Check how deep the arrays are nested';
  if (!Number.isFinite(x) || !Number.isFinite(y)) return 'needs two finite numbers';
  const range = y > 90 ? 'has a latitude beyond ±90' : 'has a longitude beyond ±3600';
  return x <= 90 && y <= 360
    ? `${range}. Are longitude and latitude swapped?`
    : `${range}. For projected metres or pixels, pass { edges: 'planar' }`;
}

/** The error for a point that was found unusable. `pair` is how the caller's users write one as an array. */
export function pointError(point: unknown, place: string, pair = '[lng, lat]'): RingfenceError {
  const fault = faultOf(point, pair);
  const text = `${place[0].toUpperCase()}${place.slice(1)}, ${show(point)}, ${fault}${fault.endsWith('?') ? '' : '.'}`;
  return new RingfenceError('invalid-coordinate', text);
}

/** Writes a point's x and y to `out` at `at`. `place` names the point in the error. */
export function readPointInto(point: unknown, planar: boolean, out: Float64Array, at: number, place?: string): void {
  if (!tryPointInto(point, planar, out, at)) throw pointError(point, place || 'the point');
}

const scratch = new Float64Array(2);

export function readPoint(point: unknown, planar: boolean, place?: string): Position {
  readPointInto(point, planar, scratch, 0, place);
  return [scratch[0], scratch[1]];
}
