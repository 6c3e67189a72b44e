import { LatLngBounds, LayerGroup, type CRS } from 'leaflet';
import {
  memo,
  paintRings,
  type FenceOptions,
  type Member,
  type Position,
  type ShapePort,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { areasIn, isArea, refuseNonShape, type AreaLayer } from '../shapes/kinds';
import { paintLayer } from '../shapes/painted';
import { paintingOf } from '../shapes/painting';
import { groupPort } from './group';

function boundsRings(bounds: LatLngBounds): Position[][] {
  if (!bounds.isValid()) return [];
  const corners = [bounds.getSouthWest(), bounds.getSouthEast(), bounds.getNorthEast(), bounds.getNorthWest()];
  return [corners.map(({ lng, lat }) => [lng, lat])];
}

export function paintBounds(bounds: LatLngBounds, options?: FenceOptions, crs?: CRS): Member {
  const edges = options?.edges === 'planar' || paintingOf(crs).edges === 'planar' ? 'planar' : 'lnglat';
  return paintRings(() => boundsRings(bounds), { ...paintingOf(crs), ...options, edges });
}

type Area = AreaLayer | LatLngBounds;

function portUnder(crs: CRS | undefined): ShapePort<Area> {
  const port: ShapePort<Area> = {
    painting: paintingOf(crs),
    asArea: (value) => (isArea(value) || value instanceof LatLngBounds ? value : undefined),
    areasIn(value) {
      if (value instanceof LayerGroup) return areasIn(value);
      if (!isArea(value)) refuseNonShape(value);
    },
    paint: (area, options) =>
      area instanceof LatLngBounds ? paintBounds(area, options, crs) : paintLayer(area, options, crs),
    asGroup: (value) => (value instanceof LayerGroup ? groupPort(value, crs) : undefined),
    forGroup(value) {
      const map = value instanceof LayerGroup && mapOf(value);
      return map ? shapePort(map.options.crs) : port;
    },
  };
  return port;
}

const OFF_MAP = /* @__PURE__ */ portUnder(undefined);
const portOf = /* @__PURE__ */ memo<CRS, ShapePort<Area>>(portUnder);

/** `crs` is assumed for layers that are on no map, and for bounds. */
export const shapePort = (crs?: CRS): ShapePort<Area> => (crs ? portOf(crs) : OFF_MAP);
