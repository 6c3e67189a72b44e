import { Map as LeafletMap } from 'leaflet';
import { RingfenceError, show } from '../../../core/src/errors';
import { guardDrawing, type DrawingHandle, type DrawingOptions } from '../../../core/src/ui/drawing';
import { leafletPort } from '../map-port';
import { hookLeafletDraw } from './leaflet-draw';

export type { DrawingHandle, DrawingOptions, ValidateEvent } from '../../../core/src/ui/drawing';

declare module 'leaflet' {
  interface Map {
    /** Checks polygons as they are drawn with leaflet-draw. Replaces this map's earlier guard. */
    validateDrawing(options?: DrawingOptions): DrawingHandle;
  }
}

/** Checks polygons as they are drawn on a map with leaflet-draw. Replaces the map's earlier guard. */
export function validateDrawing(map: LeafletMap, options?: DrawingOptions): DrawingHandle {
  if (!(map instanceof LeafletMap)) {
    throw new RingfenceError('invalid-option', `validateDrawing takes a Leaflet map first, not ${show(map)}.`);
  }
  return guardDrawing(leafletPort(map), [(checks) => hookLeafletDraw(map, checks)], options);
}

LeafletMap.include({
  validateDrawing(this: LeafletMap, options?: DrawingOptions): DrawingHandle {
    return validateDrawing(this, options);
  },
});
