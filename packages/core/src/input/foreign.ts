import { RingfenceError, show } from '../base/errors';
import type { FenceOptions } from '../base/types';
import { isObject } from './point';

/** All that `structuredClone` keeps of a fence. */
export const CLONED_FENCE = 'Ringfence fence';

const TYPES = ['Polygon', 'MultiPolygon', 'Feature', 'FeatureCollection', 'GeometryCollection'];
const CONVERT = 'Open it with readZones first.';

/** The end of a message about input in another format: what it is, and what to do. */
export function foreignFault(value: unknown): string | undefined {
  if (typeof value === 'string') {
    if (/^\s*</.test(value)) return `is KML or other XML. ${CONVERT}`;
    if (/^\s*(SRID=\d+;\s*)?(MULTI|POLYGON|GEOMETRYC|POINT|LINESTRING|CIRCLE)/i.test(value))
      return `is WKT. ${CONVERT}`;
    if (/^(\\x)?0[01][\da-f]{16}/i.test(value)) return `is WKB. ${CONVERT}`;
    return 'is text. Pass GeoJSON text through JSON.parse first.';
  }
  if (!isObject(value)) return undefined;
  if (value.kind === CLONED_FENCE) return 'is a copy of a fence, without its shape. Send toGeoJSON(fence) instead.';
  if (value.type === 'Topology') return `is TopoJSON. ${CONVERT}`;
  if (!value.type && (value.rings || value.spatialReference || value.attributes)) return `is Esri JSON. ${CONVERT}`;
  if (value instanceof ArrayBuffer || value instanceof Uint8Array) return `is the bytes of a file. ${CONVERT}`;
  if (typeof value.then === 'function') return 'is a promise. Await it first.';
  const lower = typeof value.type === 'string' && value.type.toLowerCase();
  const meant = TYPES.find((type) => type !== value.type && type.toLowerCase() === lower);
  return meant && `has a misspelt type. Write "${meant}".`;
}

/** The name of a GeoJSON object's `crs`, if that is known to be in metres or feet. */
export function projectionOf({ crs }: Record<string, unknown>): string | undefined {
  if (crs == null) return undefined;
  const { name, code } = isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs, code: undefined };
  const text = typeof name === 'string' ? name : typeof code === 'number' ? `EPSG:${code}` : '';
  const number = Number(/\d+$/.exec(text.slice(-9))?.[0]);
  // The register mixes both kinds from 3819 to 19999, and again from 104000.
  const isProjected =
    (number >= 2000 && number < 3819) ||
    (number >= 20_000 && number < 104_000) ||
    number === 3857 ||
    number === 900_913;
  return isProjected ? text : undefined;
}

export function projectionError(name: string): RingfenceError {
  return new RingfenceError(
    'invalid-coordinate',
    `The crs is ${show(name)}, which is not in degrees. Convert the coordinates, or pass { edges: 'planar' }.`,
  );
}

/** For a collection whose features are read one by one. A stored feature says for itself how it is read. */
export function refuseProjected(collection: unknown, { edges }: FenceOptions): void {
  if (!isObject(collection) || edges === 'planar') return;
  const name = projectionOf(collection);
  const isStored = (feature: unknown): boolean => isObject(feature) && feature.ringfence != null;
  if (name && !(Array.isArray(collection.features) && collection.features.some(isStored))) throw projectionError(name);
}
