import type { Feature, FeatureCollection, GeoJsonProperties, Geometry, MultiPolygon, Polygon } from 'geojson';
import { RingfenceError } from '../base/errors';
import { optionError, optionsObject, readOptions } from '../input/options';
import { isObject } from '../input/point';
import { refuseProjected } from '../input/foreign';
import type { FlatShape } from '../input/flat-shape';
import { readMembers } from '../input/shape';
import { merged } from '../edges/merge';
import { Structure } from '../input/structure';
import { outlinesOf } from '../edges/lay-out';
import { check, FLAG } from '../input/option-checks';
import type { FenceOptions, GeoJSONInput, Shape } from '../base/types';
import { portableGeometry } from './portable';
import { storedFeature, type StoredFeature } from '../fence/stored';

export interface GeoJSONOptions extends FenceOptions {
  /** Write strict RFC 7946 for other tools, not the stored format. Default false. */
  portable?: boolean;
  /** How far a portable edge may stray from the true one, in metres. Default 1. */
  tolerance?: number;
}

/** A portable one has no `ringfence` member. */
export type AreaFeature<P = GeoJsonProperties> = Feature<Polygon | MultiPolygon, P> & {
  ringfence?: StoredFeature['ringfence'];
};

type AreaCollection<P> = Omit<FeatureCollection, 'features'> & { features: AreaFeature<P>[] };

/** Only a value of type `any`, as from `JSON.parse`, passes for this. */
interface Untyped {
  readonly untyped: never;
}

export function copyOf<T>(value: T): T {
  try {
    return structuredClone(value);
  } catch {
    // A framework's proxy, or an object with methods, cannot be cloned but can still be stored.
    try {
      return JSON.parse(JSON.stringify(value)) as T;
    } catch (cause) {
      const message = 'The feature holds a value that cannot be written as JSON. Does a property refer to itself?';
      throw new RingfenceError('unsupported-shape', message, { cause });
    }
  }
}

/** What a Feature keeps besides its geometry. */
export function labelsOf(shape: unknown): Pick<Feature, 'id' | 'properties'> {
  if (!isObject(shape) || shape.type !== 'Feature') return { properties: {} };
  const { id, properties = {} } = shape as { id?: string | number; properties?: GeoJsonProperties };
  return copyOf(id === undefined ? { properties } : { id, properties });
}

/** `tolerance` is null for the stored format. */
function writeArea(flat: FlatShape, shape: unknown, tolerance: number | null): AreaFeature {
  if (tolerance !== null) return { type: 'Feature', ...labelsOf(shape), geometry: portableGeometry(flat, tolerance) };
  // An edge between antipodes is refused now, and not when the file is opened.
  if (flat.settings.edges === 'geodesic') outlinesOf(flat);
  return { ...storedFeature(flat), ...labelsOf(shape) };
}

/** A point, line or null geometry keeps its place in a collection, and gets no options that could disagree. */
function writeMember(member: unknown, given: FenceOptions, tolerance: number | null): Feature<Geometry | null> {
  const { parts } = new Structure({ type: 'FeatureCollection', features: [member] });
  const geometry = (isObject(member) && member.type === 'Feature' ? member.geometry : member) as Geometry | null;
  const isCircle = parts.some(({ stored }) => isObject(stored) && stored.circle);
  if (isCircle || parts.some(({ rings }) => rings) || /Polygon|FeatureCollection/.test(geometry?.type ?? '')) {
    return writeArea(merged(readMembers(member, given)), member, tolerance);
  }
  return { type: 'Feature', ...labelsOf(member), geometry: copyOf(geometry ?? null) };
}

/**
 * A shape as GeoJSON that every function here reads back with the same meaning, or with `portable`, as strict
 * RFC 7946 for other tools. A FeatureCollection stays one; anything else becomes a Feature, except for a fence of
 * circles or of shapes with different options, which becomes a FeatureCollection again.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing is known of the result either
export function toGeoJSON(shape: Untyped, options?: GeoJSONOptions): any;
export function toGeoJSON<P>(
  shape: FeatureCollection<Polygon | MultiPolygon, P>,
  options?: GeoJSONOptions,
): AreaCollection<P>;
export function toGeoJSON<P>(shape: Feature<Geometry | null, P>, options?: GeoJSONOptions): AreaFeature<P>;
export function toGeoJSON(shape: Exclude<Shape, GeoJSONInput>, options?: GeoJSONOptions): AreaFeature;
export function toGeoJSON(shape: GeoJSONInput & { features: unknown }, options?: GeoJSONOptions): FeatureCollection;
export function toGeoJSON(shape: Shape & { features?: undefined }, options?: GeoJSONOptions): AreaFeature;
export function toGeoJSON(shape: Shape, options?: GeoJSONOptions): AreaFeature | FeatureCollection;
export function toGeoJSON(shape: unknown, options?: GeoJSONOptions): AreaFeature | FeatureCollection<Geometry | null> {
  const { portable = false, tolerance = 1 } = optionsObject(options);
  check('portable', portable, FLAG);
  if (!(typeof tolerance === 'number' && tolerance > 0 && tolerance < Infinity)) {
    throw optionError('tolerance', tolerance, 'a positive number of metres');
  }
  const given = readOptions(options);
  if (!isObject(shape) || shape.type !== 'FeatureCollection') {
    const features = readMembers(shape, given).map((flat) => writeArea(flat, shape, portable ? tolerance : null));
    return features.length > 1 ? { type: 'FeatureCollection', features } : features[0];
  }

  refuseProjected(shape, given);
  // The limits on size and depth hold for the collection as a whole.
  new Structure(shape);
  const features = Array.from(shape.features as unknown[], (member, i) => {
    try {
      return writeMember(member, given, portable ? tolerance : null);
    } catch (cause) {
      if (!(cause instanceof RingfenceError)) throw cause;
      throw new RingfenceError(cause.code, `Feature ${i}: ${cause.message}`, { cause });
    }
  });
  return { type: 'FeatureCollection', features };
}
