import type { Evented, Map as LeafletMap } from 'leaflet';
import { translation, type MapPort, type Unsubscribe } from '../../../core/src/adapter';
import { toLatLng } from '../points';
import { customProjectionOf, paintingOf } from '../shapes/painting';

const VIEW_EVENTS = 'move zoom viewreset resize';
/** Leaflet's vectors are at 400, its markers with their shadows and tooltips from 500 to 650, and its popups at 700. */
const Z_INDEX = { ground: '450', raised: '675' };

/** Listens to one or more of a map's events, named with spaces between. */
export function listen<E>(target: Evented, types: string, listener: (event: E) => void): Unsubscribe {
  // A frozen layer can take no listener, and cannot move or go on a map either.
  if (Object.isFrozen(target)) return () => {};
  // Leaflet ignores a function that it already holds, so each subscription gets its own.
  const own = (event: unknown): void => listener(event as E);
  target.on(types, own);
  return () => void target.off(types, own);
}

export function mapPort(map: LeafletMap): MapPort {
  const container = map.getContainer();
  return {
    container,
    size: () => [container.clientWidth, container.clientHeight],
    painting: () => paintingOf(map.options.crs),
    projection: () => customProjectionOf(map.options.crs),
    project(position) {
      // `latLngToContainerPoint` rounds, which makes curves wobble.
      const { x, y } = map.layerPointToContainerPoint(map.project(toLatLng(position)).subtract(map.getPixelOrigin()));
      return [x, y];
    },
    unproject(pixel) {
      const { lng, lat } = map.containerPointToLatLng(pixel);
      return [lng, lat];
    },
    onViewChange: (listener) => listen(map, VIEW_EVENTS, listener),
    onBlindZoom: (listener) =>
      listen<{ type: string }>(map, 'zoomanim zoomend', ({ type }) => listener(type === 'zoomanim')),
    hold(element, level) {
      function place(): void {
        const { x, y } = map.containerPointToLayerPoint([0, 0]);
        element.style.transform = translation([x, y]);
      }
      element.style.zIndex = Z_INDEX[level];
      map.getPane('mapPane')!.append(element);
      place();
      return listen(map, VIEW_EVENTS, place);
    },
    onRemove: (listener) => listen(map, 'unload', listener),
  };
}
