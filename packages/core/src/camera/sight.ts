import { clamp } from '../base/arithmetic';
import { RADIANS } from '../base/longitude';
import type { Position } from '../base/types';
import { mercatorPlane } from './web-mercator';

type Pixel = [number, number];

/** The camera of a Web Mercator map that may be turned, tilted or drawn as a globe. Angles are in degrees. */
export interface Sight {
  center: Position;
  zoom: number;
  /** In pixels, at zoom 0. */
  worldSize: number;
  /** The compass direction that is up. */
  bearing: number;
  pitch: number;
  /** In pixels, from the eye to the centre. */
  eyeDistance: number;
  /** Where the centre is on screen. */
  middle: Pixel;
  isGlobe?: boolean;
}

/** Whether a place is behind the eye (-1), beyond the horizon (1) or neither, though it may still be off screen. */
export type Hidden = -1 | 0 | 1;

/** Takes longitudes as they are written. */
export interface Optics {
  /** A hidden place is brought to the horizon, or to just before the eye, so that an outline stays in one piece. */
  see(position: Position): [...Pixel, Hidden];
  /** For the sky, a place on the horizon. */
  ground(pixel: Pixel): [...Position, isSky: boolean];
}

/** To the right, ahead and up from the centre, in pixels. */
type Vector = [number, number, number];

/** The depths that are drawn, in eye distances. Beyond the second, MapLibre paints the sky. */
const NEAREST = 0.02;
const FURTHEST = 1 / 0.15;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const mixed = (a: Vector, ofA: number, b: Vector, ofB: number): Vector => [
  a[0] * ofA + b[0] * ofB,
  a[1] * ofA + b[1] * ofB,
  a[2] * ofA + b[2] * ofB,
];
const sinCos = (degrees: number): [number, number] => [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];

export function opticsOf({ center, zoom, worldSize, bearing, pitch, eyeDistance, middle, isGlobe }: Sight): Optics {
  const world = worldSize * 2 ** zoom;
  const [sinB, cosB] = sinCos(bearing);
  const [sinP, cosP] = sinCos(pitch);
  const eye: Vector = [0, -eyeDistance * sinP, eyeDistance * cosP];
  const turned = (east: number, north: number, up: number): Vector => [
    east * cosB - north * sinB,
    east * sinB + north * cosB,
    up,
  ];
  const unturned = ([right, ahead, up]: Vector): Vector => [
    right * cosB + ahead * sinB,
    ahead * cosB - right * sinB,
    up,
  ];
  const rayThrough = (x: number, rise: number): Vector => [
    (x - middle[0]) / eyeDistance,
    sinP + rise * cosP,
    rise * sinP - cosP,
  ];

  function onScreen([right, ahead, up]: Vector, furthest: number, hidden: Hidden): [...Pixel, Hidden] {
    const depth = 1 + (ahead * sinP - up * cosP) / eyeDistance;
    const drawn = clamp(depth, NEAREST, furthest);
    if (drawn !== depth) ahead += ((drawn - depth) * eyeDistance) / sinP;
    return [
      middle[0] + right / drawn,
      middle[1] - (ahead * cosP + up * sinP) / drawn,
      hidden || (Math.sign(depth - drawn) as Hidden),
    ];
  }

  if (!isGlobe) {
    const plane = mercatorPlane(world);
    const [x0, y0] = plane.project(center);
    const horizon = ((1 - 1 / FURTHEST) * cosP) / sinP;
    return {
      see(position) {
        const [x, y] = plane.project(position);
        return onScreen(turned(x - x0, y0 - y, 0), FURTHEST, 0);
      },
      ground([x, y]) {
        const rise = (middle[1] - y) / eyeDistance;
        const ray = rayThrough(x, Math.min(rise, horizon));
        const [east, north] = unturned(mixed(eye, 1, ray, -eye[2] / ray[2]));
        return [
          ...plane.unproject(x0 + east, y0 - north),
          rise > horizon || Math.abs(y0 - north - world / 2) > world / 2,
        ];
      },
    };
  }

  const [sinLat, cosLat] = sinCos(center[1]);
  // The globe has the map's scale at the centre.
  const radius = world / (2 * Math.PI * cosLat);
  /** From the middle of the globe, in radii. */
  const toEye = mixed(eye, 1 / radius, [0, 0, 1], 1);
  const reach = dot(toEye, toEye);
  function onHorizon(normal: Vector): Vector {
    const aside = mixed(normal, 1, toEye, -dot(normal, toEye) / reach);
    return mixed(toEye, 1 / reach, aside, Math.sqrt((1 - 1 / reach) / (dot(aside, aside) || 1)));
  }
  return {
    see([lng, lat]) {
      const [[sin, cos], [sinEast, cosEast]] = [sinCos(lat), sinCos(lng - center[0])];
      const normal = turned(
        cos * sinEast,
        sin * cosLat - cos * sinLat * cosEast,
        sin * sinLat + cos * cosLat * cosEast,
      );
      const isFacing = dot(normal, toEye) >= 1;
      return onScreen(
        mixed(isFacing ? normal : onHorizon(normal), radius, [0, 0, 1], -radius),
        Infinity,
        isFacing ? 0 : 1,
      );
    },
    ground([x, y]) {
      const ray = rayThrough(x, (middle[1] - y) / eyeDistance);
      const nearest = -dot(toEye, ray) / dot(ray, ray);
      const inside = nearest ** 2 - (reach - 1) / dot(ray, ray);
      const isSky = inside < 0 || nearest < 0;
      const [east, north, up] = unturned(isSky ? onHorizon(ray) : mixed(toEye, 1, ray, nearest - Math.sqrt(inside)));
      const out = up * cosLat - north * sinLat;
      const lat = Math.atan2(up * sinLat + north * cosLat, Math.hypot(east, out));
      return [center[0] + Math.atan2(east, out) / RADIANS, lat / RADIANS, isSky];
    },
  };
}
