import { RingfenceError, show } from '../base/errors';
import { foreignFault, projectionOf } from './foreign';
import { isObject } from './point';

export const MAX_VERTICES = 5_000_000;
const MAX_DEPTH = 32;
/** To keep more lists than this takes real memory, so the whole shape is counted first. */
const MANY_MEMBERS = 1_000_000;
/** A part takes memory even when it is empty. At this rate, a full load of triangles still passes. */
const MEMBERS_PER_PART = 9;
const WITHOUT_AREA = ['Point', 'MultiPoint', 'LineString', 'MultiLineString'];

/** A polygon or circle found in the input, its vertices not yet read. */
export interface FoundPart {
  rings: unknown[][] | null;
  /** The `ringfence` member of the feature that holds it. */
  stored?: unknown;
  /** Whether it is a further polygon of the MultiPolygon before it. */
  continues?: boolean;
}

export function shapeError(value: unknown, fault: string): RingfenceError {
  return new RingfenceError('unsupported-shape', `${show(value)} ${fault}`);
}

/** `fault` is for input that is not recognised as another format. */
export const unreadableError = (value: unknown, fault: string): RingfenceError =>
  shapeError(value, foreignFault(value) ?? fault);

/** Finds the polygons in GeoJSON or nested arrays, and refuses what is too large before any memory is taken for it. */
export class Structure {
  readonly parts: FoundPart[] = [];
  vertices = 0;
  /** The name of a `crs` in it that is not in degrees. */
  projection: string | undefined;
  /** Lists can be sparse or shared, so their members are counted too: that bounds the work. */
  #members = 0;
  #found = 0;

  /** The shape, until it has been counted in a walk that keeps nothing. */
  #uncounted: unknown;
  readonly #keeps: boolean;

  constructor(shape: unknown, keeps = true) {
    this.#keeps = keeps;
    this.#uncounted = keeps && shape;
    if (Array.isArray(shape)) this.#addArrays(shape);
    else this.#addGeoJSON(shape, 0, undefined, false);
  }

  #count(members: number, vertices: number): void {
    this.#members += members;
    this.vertices += vertices;
    if (this.vertices > MAX_VERTICES || this.#members > 4 * MAX_VERTICES) {
      throw new RingfenceError('too-large', 'The shape has more than 5,000,000 vertices. Simplify it or split it up.');
    }
    if (this.#members > MANY_MEMBERS && this.#uncounted) {
      new Structure(this.#uncounted, false);
      this.#uncounted = undefined;
    }
  }

  #list(value: unknown, of: string): unknown[] {
    if (!Array.isArray(value)) throw shapeError(value, `stands where a list of ${of} belongs. Check the nesting.`);
    if (of === 'points') this.#count(0, value.length);
    else this.#count(value.length, 0);
    return value;
  }

  #add(part: FoundPart): void {
    this.#count(MEMBERS_PER_PART, 0);
    this.#found++;
    if (this.#keeps) this.parts.push(part);
  }

  #addPolygon(rings: unknown, stored?: unknown, continues?: boolean): void {
    const lists: unknown[][] = [];
    for (const ring of this.#list(rings, 'rings')) lists.push(this.#list(ring, 'points'));
    this.#add({ rings: lists, stored, continues });
  }

  /** How many lists stand around the first point: 0 for a point itself, -1 if there is none. */
  #depthOf(list: unknown[], level: number): number {
    if (level > 3) throw shapeError(list, 'is nested deeper than a list of polygons.');
    this.#count(list.length, 0);
    for (const member of list) {
      if (member == null) continue;
      if (!Array.isArray(member)) return isObject(member) ? 1 : 0;
      const depth = this.#depthOf(member, level + 1);
      if (depth >= 0) return depth + 1;
    }
    return -1;
  }

  #addArrays(shape: unknown[]): void {
    let depth = this.#depthOf(shape, 0);
    if (depth === 0) throw shapeError(shape, 'is not a shape. A box is [west, south, east, north].');
    // Without any point, nothing but empty lists may remain.
    if (depth < 0) depth = shape.some((member) => Array.isArray(member) && Array.isArray(member[0])) ? 3 : 2;
    for (const rings of depth === 3 ? this.#list(shape, 'polygons') : [depth === 2 ? shape : [shape]]) {
      this.#addPolygon(rings, undefined, this.parts.length > 0);
    }
  }

  #addGeoJSON(node: unknown, depth: number, stored: unknown, collected: boolean): void {
    if (!isObject(node))
      throw unreadableError(node, 'is not a shape. Pass GeoJSON, a ring of points, a box or a Fence.');
    const { type } = node;
    this.projection ??= projectionOf(node);
    if (type === 'Polygon') {
      this.#addPolygon(node.coordinates, stored);
    } else if (type === 'MultiPolygon') {
      const first = this.parts.length;
      for (const rings of this.#list(node.coordinates, 'polygons'))
        this.#addPolygon(rings, stored, this.parts.length > first);
    } else if (type === 'Feature') {
      const { geometry, ringfence } = node;
      if (isObject(geometry) && geometry.type === 'Feature') throw shapeError(node, 'has a Feature as its geometry.');
      const before = this.#found;
      if (geometry != null && !(isObject(ringfence) && ringfence.circle)) {
        this.#addGeoJSON(geometry, depth, ringfence, collected);
      }
      if (ringfence != null && this.#found === before) this.#add({ rings: null, stored: ringfence });
    } else if (type === 'FeatureCollection' || type === 'GeometryCollection') {
      if (depth >= MAX_DEPTH) {
        throw new RingfenceError('too-large', 'Collections are nested more than 32 deep. Does one contain itself?');
      }
      const key = type === 'FeatureCollection' ? 'features' : 'geometries';
      for (const member of this.#list(node[key], key)) {
        if (member != null) this.#addGeoJSON(member, depth + 1, stored, true);
      }
    } else if (!WITHOUT_AREA.includes(type as string)) {
      throw unreadableError(node, 'is not a shape. Pass a GeoJSON Polygon or Feature.');
    } else if (!collected) {
      throw new RingfenceError('unsupported-shape', `A ${type} has no area. Pass a Polygon, or use circle().`);
    }
  }
}

/**
 * The members of a FeatureCollection that may have area, each with its position, to be read one by one.
 * In a plain list, a missing member is a mistake, and is given too so that reading it fails.
 */
export function* featuresWithArea(features: unknown[], isList = false): Generator<[number, unknown]> {
  if (features.length > MAX_VERTICES) throw new RingfenceError('too-large', 'There are more than 5,000,000 features.');
  for (const [index, feature] of features.entries()) {
    const isCircle = isObject(feature) && isObject(feature.ringfence) && feature.ringfence.circle;
    const geometry = isObject(feature) && feature.type === 'Feature' ? feature.geometry : feature;
    const hasNone =
      (geometry == null && !(isList && feature == null)) ||
      (isObject(geometry) && WITHOUT_AREA.includes(geometry.type as string));
    if (isCircle || !hasNone) yield [index, feature];
  }
}
