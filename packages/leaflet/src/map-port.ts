import type { Evented, Map as LeafletMap } from 'leaflet';
import type { MapPort, Unsubscribe } from '../../core/src/ui/map-port';
import { customProjectionOf, paintingOf } from './crs';
import { toLatLng } from './points';

/** Listens to one or more of a map's events, named with spaces between. */
export function listen<E>(target: Evented, types: string, listener: (event: E) => void): Unsubscribe {
  // Leaflet ignores a function that it already holds, so each subscription gets its own.
  const own = (event: unknown): void => listener(event as E);
  target.on(types, own);
  return () => void target.off(types, own);
}

export function leafletPort(map: LeafletMap): MapPort {
  const container = map.getContainer();
  return {
    container,
    size: () => [container.clientWidth, container.clientHeight],
    painting: () => paintingOf(map.options.crs),
    projection: () => customProjectionOf(map.options.crs),
    project(position) {
      const { x, y } = map.latLngToContainerPoint(toLatLng(position));
      return [x, y];
    },
    unproject(pixel) {
      const { lng, lat } = map.containerPointToLatLng(pixel);
      return [lng, lat];
    },
    onViewChange: (listener) => listen(map, 'move zoom viewreset resize', listener),
    onRemove: (listener) => listen(map, 'unload', listener),
  };
}
