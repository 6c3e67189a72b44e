import { RingfenceError, show } from '../base/errors';
import type { EdgeRef, FenceOptions } from '../base/types';
import { projectionError } from './foreign';
import { optionError, pickOptions, readOptions, settingsOf } from './options';
import { isObject, onGlobe, pointError, readPoint, toNumber, tryPointInto } from './point';
import { edgeAt, isFence, membersOfFence, placeOf, type FlatShape } from './flat-shape';
import { CLEAR_OF_180, CLEAR_OF_POLES, OVERSHOOT, undoRounding } from './rounding';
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

/**
 * Reads any accepted shape. Options passed here win over those that a fence or a stored feature brings. It returns one
 * flat shape, or several for a collection that holds circles or features stored with different options.
 */
export function readMembers(shape: unknown, options?: unknown, onBadVertex = refuse): FlatShape[] {
  const given = readOptions(options);
  if (isFence(shape)) return membersOfFence(shape).map((flat) => withOptions(flat, given, onBadVertex));
  if (isBox(shape)) return [readBox(shape, given, onBadVertex)];

  const structure = new Structure(shape);
  const runs = runsOf(structure.parts, given);
  const planar = runs[0].given.edges === 'planar';
  if (structure.projection && !planar && runs[0].parts[0]?.stored == null) throw projectionError(structure.projection);
  return runs.map(({ parts, vertices, given, circle }) => {
    if (planar !== (given.edges === 'planar')) throw mixedError('has both planar features and features in degrees');
    if (!circle) return readRings(parts, vertices, given, onBadVertex);
    if (!isObject(circle)) throw shapeError(circle, 'is not a stored circle, which has a center and a radius.');
    return readCircle(circle.center, circle.radius, given);
  });
}

/** `readMembers` for what is known to be one shape, such as a ring or a Feature. */
export function readShape(shape: unknown, options?: unknown, onBadVertex = refuse): FlatShape {
  const members = readMembers(shape, options, onBadVertex);
  if (members.length > 1) throw mixedError('holds circles or features stored with different options');
  return members[0];
}

export function readCircle(center: unknown, radius: unknown, given: FenceOptions): FlatShape {
  const settings = settingsOf(given);
  const circle = { center: readPoint(center, settings.edges === 'planar', 'the centre'), radius: toNumber(radius) };
  if (!(circle.radius >= 0 && circle.radius < Infinity)) throw optionError('radius', radius, 'a number, 0 or more');
  return { xy: new Float64Array(0), ringStarts: [0], partStarts: [0], given, settings, circle };
}

function isUsable(point: unknown, planar: boolean, xy: Float64Array, at: number): boolean {
  const isFinite = tryPointInto(point, true, xy, at);
  if (planar || !isFinite) return isFinite;
  const lat = onGlobe(xy[at + 1], OVERSHOOT);
  if (Number.isNaN(lat)) return false;
  xy[at + 1] = lat;
  return Math.abs(xy[at]) <= MAX_LONGITUDE;
}

function report(flat: FlatShape, vertex: number, point: unknown, onBadVertex: BadVertexListener): void {
  if (isFence(point) || (isObject(point) && /Polygon/.test(show(isObject(point.geometry) ? point.geometry : point)))) {
    throw shapeError(point, 'stands where a point belongs. Put several shapes in a FeatureCollection.');
  }
  const edge = (): EdgeRef => edgeAt(flat, vertex);
  onBadVertex(() => pointError(point, placeOf(edge())), vertex, edge);
}

/** The fast lane, for pairs of numbers off the rim of the map. Returns the first point from `start` on that is not one. */
function copyPositions(ring: unknown[], start: number, planar: boolean, xy: Float64Array, firstVertex: number): number {
  const maxX = planar ? Number.MAX_VALUE : CLEAR_OF_180;
  const maxY = planar ? Number.MAX_VALUE : CLEAR_OF_POLES;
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
      let i = copyPositions(ring, 0, planar, xy, vertex);
      const mayMeetRim = !planar && i < ring.length;
      for (; i < ring.length; i = copyPositions(ring, i + 1, planar, xy, vertex)) {
        if (!isUsable(ring[i], planar, xy, 2 * (vertex + i))) report(flat, vertex + i, ring[i], onBadVertex);
      }
      if (mayMeetRim) undoRounding(xy, vertex, vertex + ring.length, given.edges);
      vertex += ring.length;
    }
  }
  if (memberStarts.length > 1) flat.memberStarts = [...memberStarts, flat.partStarts.length];
  flat.partStarts.push(flat.ringStarts.length);
  flat.ringStarts.push(vertex);
  return flat;
}

export function isBox(shape: unknown): shape is unknown[] {
  return Array.isArray(shape) && (shape.length === 4 || shape.length === 6) && !shape.some(isObject);
}

/** Parallels and meridians are straight in degrees, so a box has `'lnglat'` edges whatever was asked for. */
function boxOptions(given: FenceOptions): FenceOptions {
  return { ...given, edges: given.edges === 'planar' ? 'planar' : 'lnglat' };
}

function readBox(box: unknown[], given: FenceOptions, onBadVertex: BadVertexListener): FlatShape {
  // GeoJSON's bbox may have an altitude after each corner.
  const [west, south] = box;
  const [east, north] = box.slice(box.length / 2);
  if (box.length === 6 && !(toNumber(box[2]) <= toNumber(box[5]))) {
    throw shapeError(box, 'is not a shape. A box with altitudes is [west, south, lowest, east, north, highest].');
  }
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const flat = readRings([{ rings: [ring] }], 4, boxOptions(given), onBadVertex);
  const { xy } = flat;
  if (xy[1] > xy[5] || (given.edges === 'planar' && xy[0] > xy[2])) {
    const message = `The box ${show(ring[0])} to ${show(ring[2])} is inside out. Pass [west, south, east, north].`;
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
  const changed = { ...flat, given, settings: settingsOf(given) };
  if (given.edges === 'planar' || given.edges === flat.given.edges) return changed;
  changed.xy = xy.slice();
  for (let at = 0; flat.settings.edges === 'planar' && at < xy.length; at += 2) {
    const point = [xy[at], xy[at + 1]];
    if (!isUsable(point, false, changed.xy, at)) report(flat, at / 2, point, onBadVertex);
  }
  flat.ringStarts.slice(1).forEach((end, ring) => undoRounding(changed.xy, flat.ringStarts[ring], end, given.edges));
  return changed;
}

function mixedError(fault: string): RingfenceError {
  return new RingfenceError(
    'unsupported-shape',
    `The collection ${fault}, so it is not one shape. Pass each on its own.`,
  );
}

export function storedOptions(stored: unknown): FenceOptions {
  if (stored == null) return {};
  if (!isObject(stored) || stored.version !== STORED_VERSION) {
    throw shapeError(stored, `is not stored format version ${STORED_VERSION}. If it is newer, upgrade Ringfence.`);
  }
  return pickOptions(stored);
}

/** Parts that follow each other and are read alike. A circle is a run of its own. */
interface Run {
  parts: FoundPart[];
  vertices: number;
  given: FenceOptions;
  circle?: unknown;
}

const meaningOf = (given: FenceOptions): string => Object.values(settingsOf(given)).join();

/** At least one run, with the options that its parts have once the caller's have won. */
export function runsOf(parts: FoundPart[], given: FenceOptions): Run[] {
  const runs: Run[] = [];
  parts.forEach((part, i) => {
    const { stored, rings } = part;
    const circle = isObject(stored) && stored.circle;
    const last = runs.at(-1);
    if (!last || circle || stored !== parts[i - 1].stored) {
      const own = stored == null ? given : { ...storedOptions(stored), ...given };
      const joins = last && !circle && !last.circle && meaningOf(own) === meaningOf(last.given);
      if (!joins) runs.push({ parts: [], vertices: 0, given: own, circle });
    }
    const run = runs[runs.length - 1];
    run.parts.push(part);
    for (const ring of rings ?? []) run.vertices += ring.length;
  });
  return runs.length ? runs : [{ parts, vertices: 0, given }];
}
