import { clamp } from '../base/arithmetic';
import { allowance } from '../edges/densify';
import { angleBetween, RADIANS, takesShortWay, wrapLongitude } from '../base/longitude';
import { mercatorLatitude, mercatorY } from '../edges/mercator';
import { geodesic } from '../edges/geodesic';
import { layOut } from '../edges/lay-out';
import { needsUnrolling } from '../edges/steps';
import type { FlatShape } from '../input/flat-shape';
import { outlineBounds } from '../edges/bounds';
import { cutOpen, straightened } from '../geojson/cut';
import { boxOf, type Ring } from '../geojson/ring';
import type { Position } from '../base/types';

/** A shape on a plane where its edges are straight, as a clipper needs them. On the globe, units are about degrees. */
export interface Chart {
  /** The rings of each part. */
  parts: Ring[][];
  toPosition(point: Position): Position;
  /** Set if x is the longitude. */
  isMap?: boolean;
  /** Where edges are only nearly straight: the curve as which an edge of the result will be read. */
  yAt?(a: Position, b: Position, x: number): number;
}

/** In metres. Straightening, snapping and reading back may each take this much of the promised metre. */
export const GEODESIC_TOLERANCE = 0.2;
/** Stands for the pole's infinite height on a Mercator map: above that of every other latitude. */
const MERCATOR_POLE = 40 / RADIANS;
/** A gnomonic map stretches without limit towards 90° from its centre. */
const GNOMONIC_REACH = 75 * RADIANS;

/** `maxLatitude` below 90 keeps the shape off the poles. */
export function planeOf(flat: FlatShape, maxLatitude: number): Chart {
  const { edges } = flat.settings;
  if (edges === 'planar') return { parts: cutOpen(flat).map((part) => part.flat()), toPosition: (point) => point };
  return (edges === 'geodesic' && gnomonic(flat)) || worldMap(flat, maxLatitude);
}

function verticesOf({ xy }: FlatShape): Position[] {
  return Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
}

const isLiteral = ({ settings, box }: FlatShape): boolean =>
  settings.antimeridian === 'literal' && settings.edges !== 'geodesic' && !box;

/** The shape on a map whose sides it does not cross, if there is one. What was cut at 180° stays so. */
function openedOut(flat: FlatShape): Ring[][][] {
  const [least, , most] = boxOf(verticesOf(flat));
  if (isLiteral(flat) && most - least < 358) return cutOpen(flat, Math.floor(least) - 1);
  const parts = cutOpen(flat);
  const isCut = parts.flat().some((pieces) => {
    const [west, , east] = boxOf(pieces.flat());
    return east - west === 360;
  });
  if (!isCut || needsUnrolling(flat)) return parts;
  const [west, , east] = outlineBounds([layOut(flat)])!;
  return west > east ? cutOpen(flat, Math.floor((west + east) * 512) / 1024) : parts;
}

function worldMap(flat: FlatShape, maxLatitude: number): Chart {
  const { edges } = flat.settings;
  const latitudes = new Map<number, number>();
  const project = ([x, lat]: Position): Position => {
    const y = clamp(lat, -maxLatitude, maxLatitude);
    if (edges !== 'mercator') return [x, y];
    const height = Math.abs(y) === 90 ? Math.sign(y) * MERCATOR_POLE : mercatorY(y) / RADIANS;
    latitudes.set(height, y);
    return [x, height];
  };
  const spend = allowance();
  const parts = openedOut(flat).map((part) =>
    part
      .flat()
      .map((ring) => (edges === 'geodesic' ? straightened(ring, flat, GEODESIC_TOLERANCE, spend) : ring).map(project)),
  );

  // Adding a turn rounds, so the longitudes given are looked up rather than worked out again.
  const longitudes = new Map(verticesOf(flat).map(([x]) => [wrapLongitude(x) + 360, wrapLongitude(x)]));
  const wraps = takesShortWay(flat.settings);
  return {
    parts,
    isMap: true,
    toPosition: ([x, y]) => [
      wraps && x > 180 ? (longitudes.get(x) ?? x - 360) : x,
      edges === 'mercator' ? (latitudes.get(y) ?? mercatorLatitude(y * RADIANS)) : y,
    ],
    yAt:
      edges === 'geodesic'
        ? (a, b, x) => (Math.abs(a[1]) === 90 || Math.abs(b[1]) === 90 ? a[1] : geodesic.yAt(...a, ...b, x))
        : undefined,
  };
}

/** Great circles are straight on a gnomonic map. Null if the shape does not fit on one. */
function gnomonic(flat: FlatShape): Chart | null {
  const vertices = verticesOf(flat);
  const sum = [0, 0, 0];
  for (const vertex of vertices) vectorOf(vertex, 0).forEach((value, axis) => (sum[axis] += value));
  const [lng, lat] = positionOf(sum[0], sum[1], sum[2], 0);
  const reach = vertices.reduce((most, vertex) => Math.max(most, angleBetween(lng, lat, ...vertex)), 0);
  // With `pole` set, a ring round a pole may enclose the far side of the globe.
  if (reach > GNOMONIC_REACH || (flat.settings.pole && Math.abs(lat) + reach / RADIANS >= 90)) return null;

  const [sin, cos] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const given = new Map<string, Position>();
  const points = vertices.map((vertex): Position => {
    const [ahead, east, up] = vectorOf(vertex, lng);
    const depth = (ahead * cos + up * sin) * RADIANS;
    const point: Position = [east / depth, (up * cos - ahead * sin) / depth];
    given.set(`${point}`, vertex);
    return point;
  });
  const { partStarts, ringStarts } = flat;
  const rings = ringStarts.slice(1).map((end, ring) => points.slice(ringStarts[ring], end));
  return {
    parts: partStarts.slice(1).map((end, part) => rings.slice(partStarts[part], end)),
    toPosition(point) {
      const [x, y] = point.map((value) => value * RADIANS);
      return given.get(`${point}`) ?? positionOf(cos - y * sin, x, sin + y * cos, lng);
    },
  };
}

/** The unit vector of a position, in a frame turned to the given meridian. */
function vectorOf([lng, lat]: Position, meridian: number): number[] {
  const [turn, out] = [(wrapLongitude(lng) - meridian) * RADIANS, Math.cos(lat * RADIANS)];
  return [out * Math.cos(turn), out * Math.sin(turn), Math.sin(lat * RADIANS)];
}

function positionOf(ahead: number, east: number, up: number, meridian: number): Position {
  const lng = wrapLongitude(meridian + Math.atan2(east, ahead) / RADIANS);
  return [lng, Math.atan2(up, Math.hypot(ahead, east)) / RADIANS];
}
