import { Map as LeafletMap } from 'leaflet';
import {
  addMethods,
  all,
  guardDrawing,
  optionError,
  type DrawingHandle,
  type DrawingOptions as Options,
  type DrawingPort,
} from '../../../core/src/adapter';
import { geoman } from '../ports/drawing/geoman';
import { leafletDraw } from '../ports/drawing/leaflet-draw';
import { hookTool } from '../ports/drawing/tool';
import { mapPort } from '../ports/map';
import type { LeafletShape } from '../shapes/kinds';
import { shapeReader } from './validation';

export type { DrawingHandle, ValidateEvent } from '../../../core/src/adapter';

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
  const hook: DrawingPort = (checks) => all(hookTool(map, leafletDraw, checks), hookTool(map, geoman, checks));
  return guardDrawing(mapPort(map), hook, shapeReader(map.options.crs), options);
}

addMethods([LeafletMap], { validateDrawing });
