// Test data, and the textbook formulas behind expected values. Nothing here comes from the library.
import { near } from './check';
import type { Place, Ring, View } from './driver';

export const at = (lat: number, lng: number): Place => ({ lat, lng });

/** Anticlockwise from the south-west. */
export const square = (south: number, west: number, size: number): Ring => [
  at(south, west),
  at(south, west + size),
  at(south + size, west + size),
  at(south + size, west),
];

/** Edges 0 and 2 cross on the equator, at 5° east. */
export const BOW_TIE = [at(-5, 0), at(5, 10), at(-5, 10), at(5, 0)];
export const PARIS = at(48.86, 2.35);
export const ROME = at(41.9, 12.5);
export const WORLD: View = { center: at(0, 0), zoom: 3 };
export const RADIANS = Math.PI / 180;

/** From -180 to 180. */
export const wrap = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

export const mercatorY = (lat: number): number => Math.asinh(Math.tan(lat * RADIANS));
export const latitudeAt = (y: number): number => Math.atan(Math.sinh(y)) / RADIANS;
export const pixelsPerRadian = (zoom: number, worldSize = 256): number => (worldSize * 2 ** zoom) / (2 * Math.PI);

/** Pixels right of and below the centre of a view, on the nearest world copy. */
export function offsetIn({ center, zoom, worldSize }: View, { lat, lng }: Place): [number, number] {
  const scale = pixelsPerRadian(zoom, worldSize);
  return [wrap(lng - center.lng) * RADIANS * scale, (mercatorY(center.lat) - mercatorY(lat)) * scale];
}

export function samePlace(actual: Place, expected: Place, tolerance = 1e-7): void {
  near(actual.lat, expected.lat, tolerance, 'the latitude');
  near(expected.lng + wrap(actual.lng - expected.lng), expected.lng, tolerance, 'the longitude');
}

/** Maps round their centre to a pixel. */
export function sameView(actual: View, expected: View): void {
  near(actual.zoom, expected.zoom, 1e-6, 'the zoom');
  near(Math.hypot(...offsetIn(actual, expected.center)), 0, 1.5, 'the error of the centre in pixels');
}
