import { Point, type CRS, type LatLngBounds, type Map as LeafletMap } from 'leaflet';
import type { CameraPort, Plane } from '../../../core/src/adapter';
import { endCssZoom, hasView, showFrame, stopInPlace, suspendMaxBounds } from '../internals';
import { toLatLng } from '../points';
import { isUpright } from '../shapes/painting';
import { mapPort } from './map';

export function planeOf(crs: CRS): Plane {
  return {
    project(position) {
      const { x, y } = crs.latLngToPoint(toLatLng(position), 0);
      return [x, y];
    },
    unproject(x, y) {
      const { lng, lat } = crs.pointToLatLng(new Point(x, y), 0);
      return [lng, lat];
    },
    scaleAt: (zoom) => crs.scale(zoom) / crs.scale(0),
    zoomAt: (scale) => crs.zoom(scale * crs.scale(0)),
    wraps: !!crs.wrapLng,
    upright: isUpright(crs),
  };
}

export function cameraPort(map: LeafletMap): CameraPort {
  const container = map.getContainer();
  let moving = false;
  let beginning = false;

  // Leaflet remembers its size, and does not notice when a hidden container is shown.
  const refreshSize = (): void => {
    const { x, y } = map.getSize();
    if (x !== container.clientWidth || y !== container.clientHeight) map.invalidateSize();
  };
  // A `moveend` in mid-flight, as from a resize, makes renderers take paths as projected for the present zoom.
  const reproject = (): void => void map.fire('viewreset');

  return {
    ...mapPort(map),
    viewport() {
      // Leaflet turns this option into a LatLngBounds.
      const bounds = map.options.maxBounds as LatLngBounds | undefined;
      return {
        plane: planeOf(map.options.crs!),
        width: container.clientWidth,
        height: container.clientHeight,
        minZoom: map.getMinZoom(),
        maxZoom: map.getMaxZoom(),
        zoomSnap: map.options.zoomSnap ?? 0,
        maxBounds: bounds ? [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()] : undefined,
      };
    },
    getCamera() {
      if (!hasView(map)) return null;
      const { lng, lat } = map.getCenter();
      return { center: [lng, lat], zoom: map.getZoom() };
    },
    syncSize() {
      if (container.clientWidth) refreshSize();
    },
    setFirstCamera(center, zoom) {
      map.setView(toLatLng(center), zoom, { animate: false });
      refreshSize();
    },
    beginMove() {
      moving = beginning = true;
      try {
        suspendMaxBounds(map, true);
        endCssZoom(map);
        refreshSize();
        stopInPlace(map);
        if (moving) map.on('moveend', reproject).fire('zoomstart').fire('movestart');
      } finally {
        beginning = false;
      }
    },
    moveTo: (center, zoom) => showFrame(map, toLatLng(center), zoom),
    endMove() {
      moving = false;
      suspendMaxBounds(map, false);
      // A plain `zoom` event lets tile layers load the final level.
      map.off('moveend', reproject).fire('zoom').fire('zoomend').fire('moveend');
    },
    onOtherMove(listener) {
      // An animated zoom starts a frame after its `setView`.
      let zooming = false;
      // `invalidateSize` pans, to keep the centre or the bounds, before it tells of the new size.
      const middleNow = (): Point => map.getSize().divideBy(2).round();
      let middle = middleNow();
      const report = (mayBeOlder: boolean): unknown => middle.equals(middleNow()) && listener(mayBeOlder);
      const events = {
        resize() {
          if (moving) stopInPlace(map);
          middle = middleNow();
        },
        viewprereset: () => report(false),
        zoomstart: () => (zooming = true),
        movestart() {
          if (!beginning) report(zooming && !moving);
          zooming = false;
        },
      };
      map.on(events);
      return () => void map.off(events);
    },
  };
}
