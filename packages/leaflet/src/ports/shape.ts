import { LatLngBounds, LayerGroup, type CRS } from 'leaflet';
import {
  fence,
  isFence,
  once,
  paintFence,
  paintGroup,
  paintIndexedGroup,
  paintRings,
  type FenceOptions,
  type Member,
  type PaintedShape,
  type Position,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { areasIn, isArea, refuseNonShape, type LeafletShape } from '../shapes/kinds';
import { paintLayer } from '../shapes/painted';
import { paintingOf } from '../shapes/painting';
import { groupIndex } from './group';

function boundsRings(bounds: LatLngBounds): Position[][] {
  if (!bounds.isValid()) return [];
  const corners = [bounds.getSouthWest(), bounds.getSouthEast(), bounds.getNorthEast(), bounds.getNorthWest()];
  return [corners.map(({ lng, lat }) => [lng, lat])];
}

export function paintBounds(bounds: LatLngBounds, options?: FenceOptions, crs?: CRS): Member {
  const edges = options?.edges === 'planar' || paintingOf(crs).edges === 'planar' ? 'planar' : 'lnglat';
  return paintRings(() => boundsRings(bounds), { ...paintingOf(crs), ...options, edges });
}

/** Reads any accepted shape. `crs` is assumed for layers that are on no map, and for bounds. */
export function figureOf(shape: LeafletShape, options?: FenceOptions, crs?: CRS): PaintedShape {
  if (isArea(shape)) return paintLayer(shape, options, crs);
  if (shape instanceof LayerGroup) {
    const groupCrs = mapOf(shape)?.options.crs ?? crs;
    const whole = once(() => {
      const members = areasIn(shape).map((layer) => paintLayer(layer, options, groupCrs));
      return paintGroup(members, { ...paintingOf(groupCrs), ...options });
    });
    const index = !options && groupIndex(shape, groupCrs);
    return index ? paintIndexedGroup(index, whole) : whole();
  }
  if (shape instanceof LatLngBounds) return paintBounds(shape, options, crs);
  refuseNonShape(shape);
  return paintFence(isFence(shape) && !options ? shape : fence(shape, options));
}
