import { Map as LeafletMap } from 'leaflet';
import { RingfenceError, show } from '../../../core/src/errors';
import { guardDrawing, type DrawingHandle, type DrawingOptions as Options } from '../../../core/src/ui/drawing';
import { addMethods } from '../../../core/src/ui/methods';
import { leafletPort } from '../map-port';
import type { LeafletShape } from '../shapes';
import { shapeReader } from '../validation';
import { geoman } from './geoman';
import { leafletDraw } from './leaflet-draw';

export type { DrawingHandle, ValidateEvent } from '../../../core/src/ui/drawing';

export type DrawingOptions = Options<LeafletShape>;

declare module 'leaflet' {
  interface Map {
    /** Checks areas as they are drawn and edited with leaflet-draw or Geoman. Replaces this map's earlier guard. */
    validateDrawing(options?: DrawingOptions): DrawingHandle;
  }
}

/** Checks areas as they are drawn and edited with leaflet-draw or Geoman. Replaces the map's earlier guard. */
export function validateDrawing(map: LeafletMap, options?: DrawingOptions): DrawingHandle {
  if (!(map instanceof LeafletMap)) {
    throw new RingfenceError('invalid-option', `validateDrawing takes a Leaflet map first, not ${show(map)}.`);
  }
  return guardDrawing(leafletPort(map), [leafletDraw(map), geoman(map)], shapeReader(map.options.crs), options);
}

addMethods([LeafletMap], { validateDrawing });
