import { CircleMarker, LatLngBounds, Layer, LayerGroup, type CRS } from 'leaflet';
import { RingfenceError, show } from '../../core/src/base/errors';
import { fence } from '../../core/src/index';
import { isFence } from '../../core/src/input/flat-shape';
import { paintFence, once, paintRings, type PaintedShape, type Member } from '../../core/src/painted/painted-shape';
import { groupFigure, indexedFigure } from '../../core/src/painted/group';
import type { Fence, FenceOptions, GeoJSONInput, Position } from '../../core/src/base/types';
import { paintingOf } from './crs';
import { groupIndex } from './group-index';
import { mapOf } from './internals';
import { layerFigure, type AreaLayer } from './layer-figure';
import { areasIn, isArea } from './layers';

/** A polygon, rectangle, circle or group, bounds, GeoJSON or a `Fence`. Not a bare array, whose axis order is a guess. */
export type LeafletShape = AreaLayer | LayerGroup | LatLngBounds | GeoJSONInput | Fence;

function boundsRings(bounds: LatLngBounds): Position[][] {
  if (!bounds.isValid()) return [];
  const corners = [bounds.getSouthWest(), bounds.getSouthEast(), bounds.getNorthEast(), bounds.getNorthWest()];
  return [corners.map(({ lng, lat }) => [lng, lat])];
}

function whyNoShape(value: unknown): string | undefined {
  if (Array.isArray(value)) {
    return (
      `A bare array is not taken as a shape, since ${show(value)} could be latitude or longitude first. ` +
      "Wrap it in a Leaflet Polygon or LatLngBounds for [lat, lng], or in fence() from 'ringfence' for [lng, lat]."
    );
  }
  if (value instanceof CircleMarker) return 'A CircleMarker has its radius in pixels, so it has no area. Use a Circle.';
  if (value instanceof Layer) return 'This layer has no area. Use a Polygon, Rectangle, Circle or a group of them.';
}

/** Throws for what looks like a shape in Leaflet but is none. */
export function refuseNonShape(value: unknown): void {
  const reason = whyNoShape(value);
  if (reason) throw new RingfenceError('unsupported-shape', reason);
}

export function boundsFigure(bounds: LatLngBounds, options?: FenceOptions, crs?: CRS): Member {
  const edges = options?.edges === 'planar' || paintingOf(crs).edges === 'planar' ? 'planar' : 'lnglat';
  return paintRings(() => boundsRings(bounds), { ...paintingOf(crs), ...options, edges });
}

/** Reads any accepted shape. `crs` is assumed for layers that are on no map, and for bounds. */
export function figureOf(shape: LeafletShape, options?: FenceOptions, crs?: CRS): PaintedShape {
  if (isArea(shape)) return layerFigure(shape, options, crs);
  if (shape instanceof LayerGroup) {
    const groupCrs = mapOf(shape)?.options.crs ?? crs;
    const whole = once(() => {
      const members = areasIn(shape).map((layer) => layerFigure(layer, options, groupCrs));
      return groupFigure(members, { ...paintingOf(groupCrs), ...options });
    });
    const index = !options && groupIndex(shape, groupCrs);
    return index ? indexedFigure(index, whole) : whole();
  }
  if (shape instanceof LatLngBounds) return boundsFigure(shape, options, crs);
  refuseNonShape(shape);
  return paintFence(isFence(shape) && !options ? shape : fence(shape, options));
}
