import { Map as LeafletMap } from 'leaflet';
import { optionError } from '../../../core/src/input/options';
import {
  guardDrawing,
  type DrawingHandle,
  type DrawingOptions as Options,
  type DrawingTool,
} from '../../../core/src/tools/guard/drawing';
import { addMethods } from '../../../core/src/painted/methods';
import { all } from '../../../core/src/dom/subscriptions';
import { leafletPort } from '../map-port';
import type { LeafletShape } from '../shapes';
import { shapeReader } from '../validation';
import { geoman } from './geoman';
import { leafletDraw } from './leaflet-draw';
import { hookTool } from './tool';

export type { DrawingHandle, ValidateEvent } from '../../../core/src/tools/guard/drawing';

export type DrawingOptions = Options<LeafletShape>;

declare module 'leaflet' {
  interface Map {
    /** Checks areas as they are drawn and edited with leaflet-draw or Geoman. Replaces this map's earlier guard. */
    validateDrawing(options?: DrawingOptions): DrawingHandle;
  }
}

/** Checks areas as they are drawn and edited with leaflet-draw or Geoman. Replaces the map's earlier guard. */
export function validateDrawing(map: LeafletMap, options?: DrawingOptions): DrawingHandle {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  const hook: DrawingTool = (checks) => all(hookTool(map, leafletDraw, checks), hookTool(map, geoman, checks));
  return guardDrawing(leafletPort(map), hook, shapeReader(map.options.crs), options);
}

addMethods([LeafletMap], { validateDrawing });
