import { RADIANS, shortWay } from '../base/longitude';
import type { Position } from '../base/types';

/** Half of the promised metre. */
const TOLERANCE = 0.5;
const MAX_SIDES = 65_536;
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

function around(sides: number, vertexAt: (sin: number, cos: number) => Position): Position[] {
  return Array.from({ length: sides }, (_, i) => {
    const bearing = (2 * Math.PI * i) / sides;
    return vertexAt(Math.sin(bearing), Math.cos(bearing));
  });
}

/** A polygon for a disc on the plane. */
export function discRing([x, y]: Position, radius: number): Position[] {
  return around(DISC_SIDES, (sin, cos) => [x + radius * sin, y + radius * cos]);
}

function polesIn(lat: number, arc: number): [north: boolean, south: boolean] {
  return [lat + arc / RADIANS > 90, lat - arc / RADIANS < -90];
}

/** The rings of a polygon within a metre of a spherical cap. Longitudes run on past 180°, so they read literally. */
export function capRings([lng, lat]: Position, radius: number, earthRadius: number): Position[][] {
  const arc = Math.min(radius / earthRadius, Math.PI);
  const [sinArc, cosArc] = [Math.sin(arc), Math.cos(arc)];
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];

  // A side strays by its length squared times the curvature over 8: the circle's own, and the map's near a pole.
  const steepest = Math.max(...[arc, -arc].map((reach) => Math.abs(Math.tan(lat * RADIANS + reach))));
  const bend = (earthRadius * sinArc * (1 + 2 * steepest * sinArc)) / (8 * TOLERANCE);
  const sides = Math.min(MAX_SIDES, Math.max(64, Math.ceil(2 * Math.PI * Math.sqrt(bend))));

  let last = lng;
  const ring = around(sides, (sin, cos) => {
    const [x, y] = [cosLat * cosArc - sinLat * sinArc * cos, sinArc * sin];
    const z = sinLat * cosArc + cosLat * sinArc * cos;
    last += shortWay(lng + Math.atan2(y, x) / RADIANS - last);
    return [last, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  });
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
