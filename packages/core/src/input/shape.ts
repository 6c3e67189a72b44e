import { RingfenceError, show } from '../base/errors';
import type { EdgeRef, FenceOptions } from '../base/types';
import { optionError, readOptions, settingsOf } from './options';
import { isObject, pointError, readPoint, toNumber, tryPointInto } from './point';
import { edgeAt, isFence, placeOf, FLAT_SHAPE, type FlatShape } from './flat-shape';
import { shapeError, Structure, type FoundPart } from './structure';

export const STORED_VERSION = 1;
export const MAX_LONGITUDE = 3600;

/**
 * Hears of an unusable vertex, which is then left in the flat shape as far as it could be read.
 * The error and the edge are made only if asked for, as there can be millions.
 */
export type BadVertexListener = (error: () => RingfenceError, vertex: number, edge: () => EdgeRef) => void;

const refuse: BadVertexListener = (error) => {
  throw error();
};

/** Reads any accepted shape. Options passed here win over those that a fence or a stored feature brings. */
export function readShape(shape: unknown, options?: unknown, onBadVertex = refuse): FlatShape {
  const given = readOptions(options);
  if (isFence(shape)) return withOptions(shape[FLAT_SHAPE], given, onBadVertex);
  if (isBox(shape)) return readBox(shape, given, onBadVertex);

  const { parts, vertices } = new Structure(shape);
  const agreed = agreedOptions(parts, given);
  const circle = parts.map(({ stored }) => isObject(stored) && stored.circle).find(Boolean);
  if (!circle) return readRings(parts, vertices, agreed, onBadVertex);
  if (!isObject(circle)) throw shapeError(circle, 'is not a stored circle, which has a center and a radius.');
  if ((shape as { type: string }).type !== 'Feature') throw mixedError('holds a circle');
  return readCircle(circle.center, circle.radius, agreed);
}

export function readCircle(center: unknown, radius: unknown, given: FenceOptions): FlatShape {
  const settings = settingsOf(given);
  const circle = { center: readPoint(center, settings.edges === 'planar', 'the centre'), radius: toNumber(radius) };
  if (!(circle.radius >= 0 && circle.radius < Infinity)) throw optionError('radius', radius, 'a number, 0 or more');
  return { xy: new Float64Array(0), ringStarts: [0], partStarts: [0], given, settings, circle };
}

function isUsable(point: unknown, planar: boolean, xy: Float64Array, at: number): boolean {
  return tryPointInto(point, planar, xy, at) && (planar || Math.abs(xy[at]) <= MAX_LONGITUDE);
}

function report(flat: FlatShape, vertex: number, point: unknown, onBadVertex: BadVertexListener): void {
  if (isFence(point) || (isObject(point) && /Polygon/.test(show(isObject(point.geometry) ? point.geometry : point)))) {
    throw shapeError(point, 'stands where a point belongs. Put several shapes in a FeatureCollection.');
  }
  const edge = (): EdgeRef => edgeAt(flat, vertex);
  onBadVertex(() => pointError(point, placeOf(edge())), vertex, edge);
}

/** The fast lane, for GeoJSON's own pairs of numbers. Returns the first point from `start` on that is not one. */
function copyPositions(ring: unknown[], start: number, planar: boolean, xy: Float64Array, firstVertex: number): number {
  const maxX = planar ? Number.MAX_VALUE : MAX_LONGITUDE;
  const maxY = planar ? Number.MAX_VALUE : 90;
  let i = start;
  for (; i < ring.length; i++) {
    const point = ring[i];
    if (!Array.isArray(point)) break;
    const x: unknown = point[0];
    const y: unknown = point[1];
    if (typeof x !== 'number' || typeof y !== 'number' || !(Math.abs(x) <= maxX && Math.abs(y) <= maxY)) break;
    xy[2 * (firstVertex + i)] = x;
    xy[2 * (firstVertex + i) + 1] = y;
  }
  return i;
}

export function readRings(
  parts: FoundPart[],
  vertices: number,
  given: FenceOptions,
  onBadVertex: BadVertexListener,
): FlatShape {
  const xy = new Float64Array(2 * vertices);
  const flat: FlatShape = { xy, ringStarts: [], partStarts: [], given, settings: settingsOf(given) };
  const planar = given.edges === 'planar';
  let vertex = 0;
  const memberStarts: number[] = [];
  for (const { rings, continues } of parts) {
    if (!rings) continue;
    if (!continues) memberStarts.push(flat.partStarts.length);
    flat.partStarts.push(flat.ringStarts.length);
    for (const ring of rings) {
      flat.ringStarts.push(vertex);
      for (let i = 0; (i = copyPositions(ring, i, planar, xy, vertex)) < ring.length; i++) {
        if (!isUsable(ring[i], planar, xy, 2 * (vertex + i))) report(flat, vertex + i, ring[i], onBadVertex);
      }
      vertex += ring.length;
    }
  }
  if (memberStarts.length > 1) flat.memberStarts = [...memberStarts, flat.partStarts.length];
  flat.partStarts.push(flat.ringStarts.length);
  flat.ringStarts.push(vertex);
  return flat;
}

export function isBox(shape: unknown): shape is unknown[] {
  return Array.isArray(shape) && shape.length === 4 && !shape.some(isObject);
}

/** Parallels and meridians are straight in degrees, so a box has `'lnglat'` edges whatever was asked for. */
function boxOptions(given: FenceOptions): FenceOptions {
  return { ...given, edges: given.edges === 'planar' ? 'planar' : 'lnglat' };
}

function readBox(box: unknown[], given: FenceOptions, onBadVertex: BadVertexListener): FlatShape {
  const [west, south, east, north] = box;
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const flat = readRings([{ rings: [ring] }], 4, boxOptions(given), onBadVertex);
  const { xy } = flat;
  if (xy[1] > xy[5] || (given.edges === 'planar' && xy[0] > xy[2])) {
    const message = `The box ${show(ring[0])} to ${show(ring[2])} is inside out. Give [west, south, east, north].`;
    onBadVertex(
      () => new RingfenceError('invalid-coordinate', message),
      0,
      () => edgeAt(flat, 0),
    );
  }
  if (given.edges !== 'planar' && xy[2] - xy[0] > 360) {
    // A map that is zoomed far out reports such bounds. They mean the whole way round, once.
    xy[0] = xy[6] = -180;
    xy[2] = xy[4] = 180;
  }
  return { ...flat, box: true };
}

function withOptions(flat: FlatShape, options: FenceOptions, onBadVertex: BadVertexListener): FlatShape {
  const changes = Object.entries(options) as [keyof FenceOptions, unknown][];
  if (changes.every(([name, value]) => flat.given[name] === value)) return flat;
  const given = { ...flat.given, ...options };
  const { xy, circle } = flat;
  if (circle) return readCircle(circle.center, circle.radius, given);
  if (flat.box) return readBox([xy[0], xy[1], xy[4], xy[5]], given, onBadVertex);
  if (flat.settings.edges === 'planar' && given.edges !== 'planar') {
    for (let at = 0; at < xy.length; at += 2) {
      const point = [xy[at], xy[at + 1]];
      if (!isUsable(point, false, xy, at)) report(flat, at / 2, point, onBadVertex);
    }
  }
  return { ...flat, given, settings: settingsOf(given) };
}

function mixedError(fault: string): RingfenceError {
  return new RingfenceError('unsupported-shape', `The collection ${fault}, so it is not one fence. Use fenceIndex.`);
}

export function storedOptions(stored: unknown): FenceOptions {
  if (stored == null) return {};
  if (!isObject(stored) || stored.version !== STORED_VERSION) {
    throw shapeError(stored, `is not stored format version ${STORED_VERSION}. If it is newer, upgrade Ringfence.`);
  }
  return readOptions(stored);
}

/** The options that all parts share once the caller's have won. */
export function agreedOptions(parts: FoundPart[], given: FenceOptions): FenceOptions {
  const each = [...new Set(parts.map(({ stored }) => stored))].map((stored) => ({
    ...storedOptions(stored),
    ...given,
  }));
  if (each.length < 2) return each[0] ?? given;
  const meanings = new Set(each.map((options) => JSON.stringify(settingsOf(options))));
  if (meanings.size > 1) throw mixedError('has features stored with different options');
  return each[0];
}
