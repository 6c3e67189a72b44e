import type { LngLat, Map as MapLibreMap } from 'maplibre-gl';
import type { PointerPort } from '../../../core/src/adapter';
import { inertiaOf } from '../internals';
import { lngLatLike } from '../points';
import { mapPort } from './map';

export function pointerPort(map: MapLibreMap): PointerPort<LngLat> {
  return {
    ...mapPort(map),
    toPoint: (position) => lngLatLike(map.getCenter(), position),
    hasView: () => true,
    isControl: (element) => element.matches('.maplibregl-ctrl,.maplibregl-popup'),
    disable(gesture) {
      const handler = gesture === 'panning' ? map.dragPan : map.doubleClickZoom;
      if (!handler.isEnabled()) return () => {};
      handler.disable();
      return () => handler.enable(inertiaOf(map));
    },
  };
}
