import { mix } from '../base/arithmetic';
import { angleBetween, RADIANS, shortWay } from '../base/longitude';
import type { Position } from '../base/types';

/** Half of the promised metre. */
const TOLERANCE = 0.5;
/** A cap that needs more sides gets them only where they are needed, by halving each so many times at most. */
const MAX_EVEN_SIDES = 65_536;
const MAX_HALVINGS = 24;
/** Enough to stay within a millionth of the radius. */
const DISC_SIDES = 2304;
/** In degrees: a centimetre. */
const PATCH_WIDTH = 1e-7;

/** Two ways to keep the cut in `capRings` from being a boundary. */
export interface Seam {
  /** The ring without its cut, if there is one pole in it. It circles the globe under `'shortest'`. */
  rim?: Position[];
  pole: 'north' | 'south';
  /** Whether the cap is clearly the smaller side of its rim. */
  isSmall: boolean;
  /** A sliver that covers the cut, as a part of its own. */
  patch: Position[];
}

const bearingsOf = (sides: number): number[] => Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides);

/** A polygon for a disc on the plane. */
export function discRing([x, y]: Position, radius: number, sides = DISC_SIDES): Position[] {
  return bearingsOf(sides).map((bearing) => [x + radius * Math.sin(bearing), y + radius * Math.cos(bearing)]);
}

/** How many sides keep a polygon within `tolerance` of a disc. */
export const discSides = (radius: number, tolerance: number): number =>
  Math.max(DISC_SIDES, Math.ceil(Math.PI * Math.sqrt(radius / tolerance)));

/** Halves the sides whose middles lie further than `tolerance` radians from the rim. `spend` is told of each. */
function refined(
  bearings: number[],
  rimAt: (bearing: number) => Position,
  tolerance: number,
  spend?: () => void,
): number[] {
  const all: number[] = [];
  const divide = (from: number, a: Position, to: number, b: Position, halvings: number): void => {
    const middle = (from + to) / 2;
    const onRim = rimAt(middle);
    const onSide = mix(a, [a[0] + shortWay(b[0] - a[0]), b[1]], 0.5);
    if (halvings === MAX_HALVINGS || angleBetween(...onRim, ...onSide) <= tolerance) return void all.push(from);
    spend?.();
    divide(from, a, middle, onRim, halvings + 1);
    divide(middle, onRim, to, b, halvings + 1);
  };
  bearings.forEach((from, i) => {
    const to = bearings[i + 1] ?? 2 * Math.PI;
    divide(from, rimAt(from), to, rimAt(to), 0);
  });
  return all;
}

function polesIn(lat: number, arc: number): [north: boolean, south: boolean] {
  return [lat + arc / RADIANS > 90, lat - arc / RADIANS < -90];
}

/** Gives the points that lie `arc` radians from a position, by their bearing. */
export function rimOf([lng, lat]: Position, arc: number): (bearing: number) => Position {
  const [sinArc, cosArc] = [Math.sin(arc), Math.cos(arc)];
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  return (bearing) => {
    const [x, y] = [cosLat * cosArc - sinLat * sinArc * Math.cos(bearing), sinArc * Math.sin(bearing)];
    const z = sinLat * cosArc + cosLat * sinArc * Math.cos(bearing);
    return [lng + Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  };
}

/** The rings of a polygon within a metre of a spherical cap. Longitudes run on past 180°, so they read literally. */
export function capRings([lng, lat]: Position, radius: number, earthRadius: number, spend?: () => void): Position[][] {
  const arc = Math.min(radius / earthRadius, Math.PI);
  const sinArc = Math.sin(arc);

  // A side strays by its length squared times the curvature over 8: the circle's own, and the map's near a pole.
  const steepest = Math.max(...[arc, -arc].map((reach) => Math.abs(Math.tan(lat * RADIANS + reach))));
  const bend = (earthRadius * sinArc * (1 + 2 * steepest * sinArc)) / (8 * TOLERANCE);
  const sides = Math.max(64, Math.ceil(2 * Math.PI * Math.sqrt(bend)));

  const rimAt = rimOf([lng, lat], arc);
  const even = bearingsOf(Math.min(sides, MAX_EVEN_SIDES));
  let last = lng;
  const ring = (sides > MAX_EVEN_SIDES ? refined(even, rimAt, TOLERANCE / earthRadius, spend) : even).map(rimAt);
  for (const vertex of ring) vertex[0] = last += shortWay(vertex[0] - last);

  const [holdsNorth, holdsSouth] = polesIn(lat, arc);
  if (!holdsNorth && !holdsSouth) return [ring];

  // Rounded, so that adding a turn is exact and the polygon is no wider than the world.
  const [seam, seamLat] = [Math.round(ring[0][0] * 2 ** 30) / 2 ** 30, ring[0][1]];
  if (holdsNorth && holdsSouth) {
    // prettier-ignore
    return [[[seam - 180, -90], [seam - 180, 90], [seam + 180, 90], [seam + 180, -90]], ring];
  }
  const [pole, farSeam] = holdsNorth ? [90, seam - 360] : [-90, seam + 360];
  return [[[seam, seamLat], ...ring.slice(1), [farSeam, seamLat], [farSeam, pole], [seam, pole]]];
}

/** Where `capRings` cut a cap open, if it did. `arc` is the cap's radius in radians. */
export function seamOf([ring]: Position[][], lat: number, arc: number): Seam | undefined {
  const [north, south] = polesIn(lat, Math.min(arc, Math.PI));
  if (!north && !south) return;
  const [[lng, from], to] = [ring[0], north ? 90 : -90];
  const [west, east] = [lng - PATCH_WIDTH, lng + PATCH_WIDTH];
  return {
    rim: north && south ? undefined : ring.slice(0, -3),
    pole: north ? 'north' : 'south',
    isSmall: arc < 1.57,
    // prettier-ignore
    patch: [[west, from], [east, from], [east, to], [west, to]],
  };
}
