import type { Map as MapLibreMap } from 'maplibre-gl';
import {
  isSameCamera,
  mercatorPlane,
  perspectiveOf,
  widthOf,
  type Bounds,
  type CameraPort,
} from '../../../core/src/adapter';
import { listen } from '../events';
import { drawsGlobeAt } from '../internals';
import { WORLD_SIZE } from '../shapes/painting';
import { cameraOf, mapPort, paddedBox, sightOf } from './map';

export const plane = /* @__PURE__ */ mercatorPlane(WORLD_SIZE);

function limitsOf(map: MapLibreMap): Bounds | undefined {
  const box = map.getMaxBounds()?.toArray().flat() as Bounds | undefined;
  if (box) return [box[0], box[1], box[0] + widthOf(box), box[3]];
  return map.getRenderWorldCopies() || drawsGlobeAt(map, 0) ? undefined : [-180, -90, 180, 90];
}

export function cameraPort(map: MapLibreMap): CameraPort {
  const port = mapPort(map);
  const anglesNow = (): string => `${map.getBearing()} ${map.getPitch()}`;
  let written = cameraOf(map);

  const canvasSize = (): string => `${[map.getCanvas().clientWidth, map.getCanvas().clientHeight]}`;
  let syncedSize: string | undefined;

  // MapLibre notices a new size a little later, and until then would hold the camera to the old one.
  function syncSize(): void {
    const size = `${port.size()}`;
    // Once for each size, as the page's CSS or a hidden container may keep the canvas from ever matching it.
    if (size !== syncedSize && size !== canvasSize()) map.resize({ ringfence: true });
    syncedSize = size;
  }

  const moveTo: CameraPort['moveTo'] = (center, zoom) => {
    // `jumpTo` would snap every frame.
    const snap = map.getZoomSnap?.();
    if (snap) map.setZoomSnap(0);
    try {
      map.jumpTo({ center, zoom }, { ringfence: true });
    } finally {
      if (snap) map.setZoomSnap(snap);
    }
  };

  return {
    ...port,
    viewport() {
      const { width, height } = paddedBox(map);
      return {
        plane,
        width,
        height,
        minZoom: map.getMinZoom(),
        maxZoom: map.getMaxZoom(),
        zoomSnap: map.getZoomSnap?.() ?? 0,
        maxBounds: limitsOf(map),
        // A flight from close up may end on the globe, and close up the two look alike.
        lens: perspectiveOf(sightOf(map, [width / 2, height / 2], drawsGlobeAt(map, 0)))?.lens,
      };
    },
    getCamera: () => cameraOf(map),
    setFirstCamera: moveTo,
    syncSize,
    beginMove() {
      map.stop();
      syncedSize = undefined;
      syncSize();
    },
    moveTo,
    endMove() {},
    onOtherMove(listener) {
      const angles = anglesNow();
      written = cameraOf(map);
      let size = canvasSize();
      return listen<{ ringfence?: boolean }>(map, 'movestart', ({ ringfence }) => {
        // A resize fires this too, and moves the camera only to keep it in bounds.
        const isResized = size !== canvasSize();
        size = canvasSize();
        if (ringfence || isResized) written = cameraOf(map);
        else if (map.isMoving() || angles !== anglesNow() || !isSameCamera(written, cameraOf(map))) listener(false);
      });
    },
  };
}
