import { Map as LeafletMap, type LatLng } from 'leaflet';
import { optionError, type PointerPort } from '../../../core/src/adapter';
import { hasView } from '../internals';
import { toLatLng } from '../points';
import { mapPort } from './map';

export function pointerPort(map: LeafletMap): PointerPort<LatLng> {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  return {
    ...mapPort(map),
    toPoint: (position) => toLatLng(position),
    hasView: () => hasView(map),
    isControl: (element) => element.matches('.leaflet-control,.leaflet-popup'),
    disable(gesture) {
      const handler = gesture === 'panning' ? map.dragging : map.doubleClickZoom;
      if (!handler?.enabled()) return () => {};
      handler.disable();
      // A map that has been taken down has no pane left to drag.
      return () => void (map.getPane('mapPane') && handler.enable());
    },
  };
}
