import {
  all,
  flatScreen,
  onResize,
  optionError,
  translation,
  type MapPort,
  type Pixel,
  type Position,
  type Unsubscribe,
} from '../../../core/src/adapter';
import { api, listen } from '../api';
import { positionOf, toLatLng } from '../points';
import { PAINTING } from '../shapes/painting';
import { frameOf } from './frame';
import { perspectives } from './perspective';

/** Info windows are in the next pane up, `floatPane`. */
const PANES = { ground: 'overlayLayer', raised: 'overlayMouseTarget' } as const;
/** Markers share that pane, and `Marker.MAX_ZINDEX` is a million. */
const ABOVE_MARKERS = '2000000';

export function cameraOf(map: google.maps.Map): { center: Position; zoom: number } | null {
  const [center, zoom] = [map.getCenter(), map.getZoom()];
  return center && zoom != null ? { center: positionOf(center), zoom } : null;
}

export function mapPort(map: google.maps.Map): MapPort {
  const { Map, OverlayView, Point } = api();
  if (!(map instanceof Map)) throw optionError('map', map, 'a google.maps.Map');
  const container = frameOf(map);
  const size = (): Pixel => [container.clientWidth, container.clientHeight];
  const overlays = new Set<google.maps.OverlayView>();
  // Only an overlay's projection knows of a zoom under way, but it comes late.
  const painted = (): google.maps.MapCanvasProjection | undefined => [...overlays][0]?.getProjection();
  const flat = flatScreen(() => cameraOf(map), size);
  const { get: perspective, forget } = perspectives(map, () => cameraOf(map), size, painted);

  function watch(listener: (overlay: google.maps.OverlayView) => void): Unsubscribe {
    function draw(): void {
      forget();
      listener(overlay);
    }
    const overlay = Object.assign(new OverlayView(), { onAdd() {}, onRemove() {}, draw });
    overlays.add(overlay);
    overlay.setMap(map);
    return all(listen(map, 'bounds_changed heading_changed tilt_changed', draw), onResize(container, draw), () => {
      overlays.delete(overlay);
      overlay.draw = () => {};
      overlay.setMap(null);
    });
  }

  return {
    container,
    size,
    painting: () => PAINTING,
    perspective,
    project(position) {
      const tilted = perspective();
      if (tilted) return tilted.project(position);
      const pixel = painted()?.fromLatLngToContainerPixel(toLatLng(position));
      return pixel ? [pixel.x, pixel.y] : flat.project(position);
    },
    unproject(pixel) {
      const tilted = perspective();
      const at = tilted
        ? toLatLng(tilted.unproject(pixel))
        : painted()?.fromContainerPixelToLatLng(new Point(...pixel));
      return at ? positionOf(at) : flat.unproject(pixel);
    },
    worldWidth: flat.worldWidth,
    onViewChange: (listener) => watch(() => listener()),
    hold(element, level) {
      // Google's panes come late, and until then the element would cover the controls.
      element.remove();
      if (level === 'raised') element.style.zIndex = ABOVE_MARKERS;
      return watch((overlay) => {
        const [pane, projection, center] = [
          overlay.getPanes()?.[PANES[level]],
          overlay.getProjection(),
          map.getCenter(),
        ];
        const inPane = center && projection?.fromLatLngToDivPixel(center);
        const inContainer = center && projection?.fromLatLngToContainerPixel(center);
        if (!pane || !inPane || !inContainer) return;
        if (element.parentNode !== pane) pane.append(element);
        element.style.transform = translation([inPane.x - inContainer.x, inPane.y - inContainer.y]);
      });
    },
    // A Google map is never taken down.
    onRemove: () => () => {},
  };
}
