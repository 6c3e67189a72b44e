import { LatLngBounds, Layer, LayerGroup, Marker, Path, type LatLng, type Map as LeafletMap } from 'leaflet';
import { createRegions } from '../../core/src/tools/regions/regions';
import { all } from '../../core/src/dom/subscriptions';
import type { Pin } from './camera/markers';
import { mapOf } from './internals';
import { areasIn } from './layers';
import { listen } from './map-port';
import { markerTools } from './markers/port';
import { topmostFirst } from './paint-order';
import { pointerPort } from './pointer-port';
import { toLatLng } from './points';
import { onShapeChange } from './shape-changes';
import { figureOf, type LeafletShape } from './shapes';
import type * as core from '../../core/src/tools/regions/types';

export type RegionDefinition<Data = unknown> = core.RegionDefinition<LeafletShape, Pin, Data>;
type One<Data> = RegionDefinition<Data> | LeafletShape;
type Input<Data> = One<Data> | readonly One<Data>[];
export type Regions<Data = unknown> = core.Regions<Input<Data>, core.Place<LatLng>, Data>;

export function regionsPort(map: LeafletMap): core.RegionsPort {
  const port = pointerPort(map);
  const { crs } = map.options;

  function native(layer: unknown, watch: core.Native['onChange']): core.Native {
    return {
      feature: (layer as { feature?: object }).feature,
      isOnMap: () => layer instanceof Layer && mapOf(layer) === map,
      onChange: (listener) =>
        all(watch(listener), layer instanceof Layer ? listen(layer, 'add remove', listener) : undefined),
    };
  }

  /** As Leaflet stacks its markers: the lower on screen, the higher. */
  const heightOf = (marker: Marker): number =>
    map.latLngToLayerPoint(marker.getLatLng()).y + (marker.options.zIndexOffset ?? 0);

  return {
    ...port,
    centerOn: (position) => void map.panTo(toLatLng(position), { animate: false }),
    shape(shape) {
      if (!(shape instanceof Layer || shape instanceof LatLngBounds || Array.isArray(shape))) return;
      let figure: ReturnType<typeof figureOf> | undefined;
      const watch: core.Native['onChange'] = (listener) =>
        onShapeChange(shape, () => {
          figure = undefined;
          listener();
        });
      return { ...native(shape, watch), figure: () => (figure ??= figureOf(shape as LeafletShape, undefined, crs)) };
    },
    marker(marker) {
      const { get } = markerTools(marker as Pin).port;
      return { ...native(marker, (listener) => listen(marker as Pin, 'move', listener)), anchor: get };
    },
    group(group) {
      if (!(group instanceof LayerGroup)) return;
      return { list: () => areasIn(group), onChange: (listener) => onShapeChange(group, listener) };
    },
    compare(a, b) {
      if (a instanceof Marker && b instanceof Marker) return heightOf(a) - heightOf(b);
      if (!(a instanceof Path && b instanceof Path && a !== b && mapOf(a) && mapOf(b))) return 0;
      return topmostFirst([a, b])[0] === a ? 1 : -1;
    },
  };
}

/** Makes shapes and markers answer to hover, clicks and keys, with effects and cards. */
export function regions<Data = unknown>(
  map: LeafletMap,
  shapes: Input<Data>,
  options?: core.RegionsOptions<Data>,
): Regions<Data> {
  return createRegions(regionsPort(map), shapes, options);
}
