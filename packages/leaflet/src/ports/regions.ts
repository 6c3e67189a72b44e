import { LatLngBounds, Layer, LayerGroup, Marker, Path, type Map as LeafletMap } from 'leaflet';
import {
  all,
  isSame,
  paintShape,
  type NativeRegion,
  type PaintedShape,
  type RegionsPort,
} from '../../../core/src/adapter';
import { mapOf } from '../internals';
import { toLatLng } from '../points';
import { onShapeChange } from '../shapes/changes';
import { areasIn, type Pin } from '../shapes/kinds';
import { topmostFirst } from '../shapes/paint-order';
import { listen } from './map';
import { markerTools } from './marker';
import { pointerPort } from './pointer';
import { shapePort } from './shape';

/** What Geoman adds to a map. */
interface Geoman {
  pm?: { globalDrawModeEnabled?(): boolean };
}

/** leaflet-draw has no such method, but shows a tooltip for as long as one of its tools is on. */
const isPluginDrawing = (map: LeafletMap): boolean =>
  !!((map as Geoman).pm?.globalDrawModeEnabled?.() || map.getPane('popupPane')?.querySelector('.leaflet-draw-tooltip'));

export function regionsPort(map: LeafletMap): RegionsPort {
  const port = pointerPort(map);
  const { crs } = map.options;

  function native(layer: unknown, watch: NativeRegion['onChange']): NativeRegion {
    return {
      feature: (layer as { feature?: object }).feature,
      isOnMap: () => layer instanceof Layer && isSame(map, mapOf(layer)),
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
    zoomByKey(step, around) {
      if (!map.keyboard?.enabled()) return false;
      // Beyond a limit, Leaflet would keep the zoom but still move the centre.
      const zoom = Math.min(map.getMaxZoom(), map.getZoom() + step * (map.options.zoomDelta ?? 1));
      map.setZoomAround(toLatLng(around), Math.max(map.getMinZoom(), zoom));
      return true;
    },
    isDrawing: () => isPluginDrawing(map),
    shape(shape) {
      if (!(shape instanceof Layer || shape instanceof LatLngBounds || Array.isArray(shape))) return;
      let painted: PaintedShape | undefined;
      const watch: NativeRegion['onChange'] = (listener) =>
        onShapeChange(shape, () => {
          painted = undefined;
          listener();
        });
      return { ...native(shape, watch), painted: () => (painted ??= paintShape(shapePort(crs), shape)) };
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
      if (!(a instanceof Path && b instanceof Path && !isSame(a, b) && mapOf(a) && mapOf(b))) return 0;
      return topmostFirst([a, b])[0] === a ? 1 : -1;
    },
  };
}
