import { Map as LeafletMap } from 'leaflet';
import { optionError } from '../../core/src/input/options';
import type { PointerPort } from '../../core/src/ui/pointer-port';
import { leafletPort } from './map-port';

export function pointerPort(map: LeafletMap): PointerPort {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  return {
    ...leafletPort(map),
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
