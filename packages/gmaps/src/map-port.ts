import { optionError } from '../../core/src/input/options';
import type { Position } from '../../core/src/types';
import { onResize } from '../../core/src/ui/camera-browser';
import type { MapPort, Pixel } from '../../core/src/ui/map-port';
import { flatScreen } from '../../core/src/ui/flat-screen';
import { all, api, listen } from './api';
import { positionOf, toLatLng } from './points';
import { PAINTING } from './sketch';

export function cameraOf(map: google.maps.Map): { center: Position; zoom: number } | null {
  const [center, zoom] = [map.getCenter(), map.getZoom()];
  return center && zoom != null ? { center: positionOf(center), zoom } : null;
}

export function googlePort(map: google.maps.Map): MapPort {
  const { Map, OverlayView, Point } = api();
  if (!(map instanceof Map)) throw optionError('map', map, 'a google.maps.Map');
  const container = map.getDiv();
  const size = (): Pixel => [container.clientWidth, container.clientHeight];
  const overlays = new Set<google.maps.OverlayView>();
  // Only an overlay's projection knows of tilt, heading and a zoom under way, but it comes late.
  const painted = (): google.maps.MapCanvasProjection | undefined => [...overlays][0]?.getProjection();
  const flat = flatScreen(() => cameraOf(map), size);

  return {
    container,
    size,
    painting: () => PAINTING,
    project(position) {
      const pixel = painted()?.fromLatLngToContainerPixel(toLatLng(position));
      return pixel ? [pixel.x, pixel.y] : flat.project(position);
    },
    unproject(pixel) {
      const at = painted()?.fromContainerPixelToLatLng(new Point(...pixel));
      return at ? positionOf(at) : flat.unproject(pixel);
    },
    worldWidth: flat.worldWidth,
    onViewChange(listener) {
      const overlay = Object.assign(new OverlayView(), { onAdd() {}, onRemove() {}, draw: () => listener() });
      overlays.add(overlay);
      overlay.setMap(map);
      return all(
        listen(map, 'bounds_changed', () => listener()),
        onResize(container, listener),
        () => {
          overlays.delete(overlay);
          overlay.draw = () => {};
          overlay.setMap(null);
        },
      );
    },
    // A Google map is never taken down.
    onRemove: () => () => {},
  };
}
