import { fenceOf, type FlatFence } from '../../fence/fence';
import { isObject } from '../../input/point';
import { isFence } from '../../input/flat-shape';
import { shapeError } from '../../input/structure';
import { check, checkGiven, FLAG, TEXT, type Check } from '../../input/option-checks';
import { paintFence } from '../../painted/painted-shape';
import type { Unsubscribe } from '../../ports/map-port';
import { memo } from '../../base/memo';
import { ID, WORDING } from './options';
import type { MapRegion, RegionDefinition, RegionDetails } from './types';
import type { NativeRegion, RegionsPort } from '../../ports/regions-port';

type Definition = RegionDefinition<unknown, unknown>;

/** A region, with all that is known of it. */
export interface RegionRecord extends Omit<Definition, 'outline'> {
  region: MapRegion;
  native: NativeRegion;
  /** A marker's outline, in pixels from its anchor. */
  outline?: FlatFence;
  wasOnMap?: boolean;
  stop?: Unsubscribe;
}

const OUTLINE: Check = [
  (ring: unknown) => Array.isArray(ring) && Array.isArray(ring[2]),
  "a ring of [x, y] pixels from the marker's anchor",
];

export const isDefinition = (value: unknown): value is Definition =>
  isObject(value) && !value.type && ('shape' in value || 'marker' in value);

/** Member by member, as a spread would miss the getters of a class. */
export function detailsOf(given: RegionDetails<unknown>): RegionDetails<unknown> {
  const { id, label, data, hidden, effect, selectEffect, className } = given;
  return { id, label, data, hidden, effect, selectEffect, className };
}

/** A shape that has never been on a map is an unpainted hot area. One that was taken off is hidden. */
export function isShown(record: RegionRecord): boolean {
  const isOnMap = record.native.isOnMap();
  record.wasOnMap ||= isOnMap;
  return !record.hidden && (isOnMap || !(record.wasOnMap || record.outline)) && record.native.isVisible?.() !== false;
}

/** GeoJSON has the edges that the map would paint, unless it was stored with its own. */
function freeShape(port: RegionsPort, shape: unknown): NativeRegion {
  const { edges } = port.painting();
  const isSettled = isFence(shape) || (isObject(shape) && shape.ringfence);
  const area = fenceOf(shape, isSettled ? undefined : { edges });
  if (area.planar !== (edges === 'planar')) {
    throw shapeError(shape, `is ${area.planar ? '' : 'not '}planar, unlike this map.`);
  }
  const painted = paintFence(area);
  return { painted: () => painted, isOnMap: () => true, onChange: () => () => {}, feature: shape as object };
}

/** Reads definitions without keeping them, so that a bad one changes nothing. Their ids are the caller's to settle. */
export function recordReader(port: RegionsPort, group: unknown) {
  const outlineOf = memo((ring: object) => fenceOf(ring, { edges: 'planar' }));
  return (definition: Definition): Omit<RegionRecord, 'region'> => {
    const { shape, marker, outline } = definition;
    checkGiven(definition, { ...WORDING, id: ID, className: TEXT, hidden: FLAG });
    if (!shape === !marker) throw shapeError(definition, 'must have either a shape or a marker.');
    const native = marker ? port.marker(marker) : (port.shape(shape, group) ?? freeShape(port, shape));
    if (marker) check('outline', outline, OUTLINE);
    // A shape that cannot be read throws now, and not under the pointer.
    native.painted?.().bounds?.();
    return { ...detailsOf(definition), shape, marker, native, outline: marker ? outlineOf(outline!) : undefined };
  };
}
