import type { Map as MapLibreMap } from 'maplibre-gl';
import {
  all,
  flatScreen,
  nearestCopy,
  optionError,
  perspectiveOf,
  RADIANS,
  type MapPort,
  type Perspective,
  type Pixel,
  type Position,
} from '../../../core/src/adapter';
import { listen } from '../events';
import { drawsGlobeAt } from '../internals';
import { hasMethods, positionOf } from '../points';
import { PAINTING, WORLD_SIZE } from '../shapes/painting';

export function checkedMap(map: MapLibreMap): MapLibreMap {
  if (hasMethods(map, 'getCanvasContainer', 'jumpTo')) return map;
  throw optionError('map', map, 'a MapLibre Map');
}

export const cameraOf = (map: MapLibreMap) => ({ center: positionOf(map.getCenter()), zoom: map.getZoom() });

/** The part of the container that is inside the map's own padding. The camera looks at its middle. */
export function paddedBox(map: MapLibreMap) {
  const { clientWidth, clientHeight } = map.getContainer();
  const { left = 0, top = 0, right = 0, bottom = 0 } = map.getPadding();
  return { left, top, width: clientWidth - left - right, height: clientHeight - top - bottom };
}

export const sightOf = (map: MapLibreMap, middle: Pixel, isGlobe: boolean): Perspective['sight'] => ({
  ...cameraOf(map),
  worldSize: WORLD_SIZE,
  bearing: map.getBearing(),
  pitch: map.getPitch(),
  eyeDistance: (map.getContainer().clientHeight || 1) / 2 / Math.tan((map.getVerticalFieldOfView() * RADIANS) / 2),
  middle,
  isGlobe,
});

/** The core knows neither hills nor a rolled camera. It still tells where the horizon is, and MapLibre the rest. */
function unevenPerspective(map: MapLibreMap, sight: Perspective['sight']): Perspective {
  const even = perspectiveOf({ ...sight, pitch: sight.pitch || Number.EPSILON })!;
  function pixelOf([lng, lat]: Position): Pixel {
    const { x, y } = map.project([lng, Math.max(-90, Math.min(90, lat))]);
    return [x, y];
  }
  return {
    ...even,
    see(position) {
      const seen = even.see(position);
      return seen[2] ? seen : [...pixelOf(position), seen[2]];
    },
    project: ([lng, lat]) =>
      even.isSeen([lng, lat]) ? pixelOf([nearestCopy(lng, sight.center[0]), lat]) : even.project([lng, lat]),
    unproject: (pixel) => (even.isGround(pixel) ? positionOf(map.unproject(pixel)) : even.unproject(pixel)),
  };
}

function screenNow(map: MapLibreMap) {
  const { left, top, width, height } = paddedBox(map);
  const middle: Pixel = [left + width / 2, top + height / 2];
  const camera = cameraOf(map);
  const sight = sightOf(map, middle, drawsGlobeAt(map, camera.zoom));
  const perspective = map.terrain || map.getRoll() ? unevenPerspective(map, sight) : perspectiveOf(sight);
  const flat = flatScreen(
    () => camera,
    () => [2 * middle[0], 2 * middle[1]],
    WORLD_SIZE,
  );
  return { perspective, flat, shown: perspective ?? flat };
}

export function mapPort(map: MapLibreMap): MapPort {
  const container = checkedMap(map).getContainer();
  let known: { stamp: unknown[]; screen: ReturnType<typeof screenNow> } | undefined;
  /** Compared on each call, as the application's listeners may ask before ours have heard of a move. */
  function screen() {
    const { lng, lat } = map.getCenter();
    const { width, height } = map.getCanvas();
    const { left, top, right, bottom } = map.getPadding();
    const angles = [map.getBearing(), map.getPitch(), map.getRoll(), map.getVerticalFieldOfView()];
    const ground = [map.terrain, map.style?.projection];
    const stamp = [lng, lat, map.getZoom(), ...angles, ...ground, width, height, left, top, right, bottom];
    if (!known?.stamp.every((value, i) => value === stamp[i])) known = { stamp, screen: screenNow(map) };
    return known.screen;
  }

  return {
    container,
    size: () => [container.clientWidth, container.clientHeight],
    painting: () => PAINTING,
    perspective: () => screen().perspective,
    project: (position) => screen().shown.project(position),
    unproject: (pixel) => screen().shown.unproject(pixel),
    worldWidth: () => screen().flat.worldWidth(),
    onViewChange: (listener) =>
      all(
        listen(map, 'move resize projectiontransition style.load terrain', () => listener()),
        // Hills rise as their tiles arrive.
        listen(map, 'idle', () => map.terrain && listener()),
      ),
    hold(element, level) {
      // MapLibre stacks by order alone: the canvas, the markers beside it in their holder, and then the popups.
      element.style.zIndex = 'auto';
      (level === 'ground' ? map.getCanvas() : map.getCanvasContainer()).after(element);
      return () => {};
    },
    onRemove: (listener) => listen(map, 'remove', listener),
  };
}
