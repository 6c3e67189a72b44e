import { angleBetween, RADIANS } from '../../base/longitude';
import type { Position } from '../../base/types';

/** Straight lines and distances: on the plane, or on the unit sphere. Headings are anticlockwise from east. */
export interface Surface {
  isRound: boolean;
  length(a: Position, b: Position): number;
  /** At `a`, towards `b`. */
  heading(a: Position, b: Position): number;
  travel(from: Position, heading: number, distance: number): Position;
  /** How far from a circle's centre two of its tangents meet, which touch it twice `half` apart. */
  tangentsMeet(radius: number, half: number): number;
  /** How far from a corner that turns by twice `half` the lines that keep `distance` from its edges meet. */
  parallelsMeet(distance: number, half: number): number;
}

const meet = (distance: number, half: number): number => distance / Math.cos(half);

export const PLANE: Surface = {
  isRound: false,
  length(a, b) {
    // `Math.hypot` is several times slower, and needed only where squares overflow or vanish.
    const length = Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
    return length > 1e-150 && length < 1e150 ? length : Math.hypot(b[0] - a[0], b[1] - a[1]);
  },
  heading: (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]),
  travel: (from, heading, distance) => [from[0] + distance * Math.cos(heading), from[1] + distance * Math.sin(heading)],
  tangentsMeet: meet,
  parallelsMeet: meet,
};

/** A ring through a pole is read by rules of its own, so no curve comes there. */
const LAST_LATITUDE = 90 - 1e-9;

export const SPHERE: Surface = {
  isRound: true,
  length: (a, b) => angleBetween(a[0], a[1], b[0], b[1]),
  heading(a, b) {
    const east = (b[0] - a[0]) * RADIANS;
    const cos = Math.cos(b[1] * RADIANS);
    const north = Math.sin((b[1] - a[1]) * RADIANS) + 2 * Math.sin(a[1] * RADIANS) * cos * Math.sin(east / 2) ** 2;
    return Math.atan2(north, Math.sin(east) * cos);
  },
  travel(from, heading, distance) {
    const sinLat = Math.sin(from[1] * RADIANS);
    const cosLat = Math.cos(from[1] * RADIANS);
    const sinArc = Math.sin(distance);
    const cosArc = Math.cos(distance);
    const north = sinArc * Math.sin(heading);
    const east = sinArc * Math.cos(heading);
    const ahead = cosLat * cosArc - sinLat * north;
    const lat = Math.atan2(sinLat * cosArc + cosLat * north, Math.sqrt(ahead * ahead + east * east)) / RADIANS;
    const lng = from[0] + Math.atan2(east, ahead) / RADIANS;
    return [lng - 360 * Math.round(lng / 360), Math.max(Math.min(lat, LAST_LATITUDE), -LAST_LATITUDE)];
  },
  tangentsMeet: (radius, half) => Math.atan(Math.tan(radius) / Math.cos(half)),
  parallelsMeet: (distance, half) => Math.asin(Math.sin(distance) / Math.cos(half)),
};
