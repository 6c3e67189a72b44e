import { fenceOf, type SourceFence } from '../../fence';
import { optionError } from '../../input/options';
import { isObject } from '../../input/point';
import { isFence } from '../../input/source';
import { shapeError } from '../../input/structure';
import { fenceFigure } from '../../shapes/figure';
import type { Unsubscribe } from '../map-port';
import { check } from './options';
import type { MapRegion, Native, RegionDefinition, RegionExtras, RegionsPort } from './types';

export type Definition = RegionDefinition<unknown, unknown> & { extras?: RegionExtras };

/** A region, with all that is known of it. */
export interface Entry extends Pick<Definition, 'hidden' | 'effect' | 'selectEffect' | 'className'> {
  region: MapRegion;
  native: Native;
  extras: RegionExtras;
  /** A marker's outline, in pixels from its anchor. */
  outline?: SourceFence;
  wasOnMap?: boolean;
  stop?: Unsubscribe;
}

export const isDefinition = (value: unknown): value is Definition =>
  isObject(value) && !value.type && ('shape' in value || 'marker' in value);

/** A shape that has never been on a map is an unpainted hot area. One that was taken off is hidden. */
export function isShown(entry: Entry): boolean {
  const isOnMap = entry.native.isOnMap();
  entry.wasOnMap ||= isOnMap;
  return !entry.hidden && (isOnMap || !(entry.wasOnMap || entry.outline)) && entry.native.isVisible?.() !== false;
}

/** GeoJSON has the edges that the map would paint, unless it was stored with its own. */
function freeShape(port: RegionsPort, shape: unknown): Native {
  const { edges } = port.painting();
  const isSettled = isFence(shape) || (isObject(shape) && shape.ringfence);
  const area = fenceOf(shape, isSettled ? undefined : { edges });
  if (area.planar !== (edges === 'planar')) {
    throw shapeError(shape, `is ${area.planar ? '' : 'not '}planar, unlike this map.`);
  }
  const figure = fenceFigure(area);
  return { figure: () => figure, isOnMap: () => true, onChange: () => () => {}, feature: shape as object };
}

/** Reads definitions without keeping them, so that a bad one changes nothing. Their ids are the caller's to settle. */
export function entryReader(port: RegionsPort, group: unknown) {
  const outlines = new Map<unknown, SourceFence>();
  return (definition: Definition): Omit<Entry, 'region'> => {
    const { shape, marker, outline, hidden, effect, selectEffect, className, extras = {} } = check(definition);
    if (!shape === !marker) throw shapeError(definition, 'must have either a shape or a marker.');
    const native = marker ? port.marker(marker) : (port.shape(shape, group) ?? freeShape(port, shape));
    if (marker && !outlines.has(outline)) {
      if (!Array.isArray(outline) || !Array.isArray(outline[2])) {
        throw optionError('outline', outline, "a ring of [x, y] pixels from the marker's anchor");
      }
      outlines.set(outline, fenceOf(outline, { edges: 'planar' }));
    }
    // A shape that cannot be read throws now, and not under the pointer.
    native.figure?.().bounds?.();
    return {
      native,
      extras,
      hidden,
      effect,
      selectEffect,
      className,
      outline: marker ? outlines.get(outline) : undefined,
    };
  };
}
