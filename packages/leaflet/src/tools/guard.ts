import { Map as LeafletMap } from 'leaflet';
import {
  all,
  guardDrawing,
  optionError,
  shapeReader,
  type DrawingHandle,
  type DrawingOptions as Options,
  type DrawingPort,
} from '../../../core/src/adapter';
import { geoman } from '../ports/drawing/geoman';
import { leafletDraw } from '../ports/drawing/leaflet-draw';
import { hookTool } from '../ports/drawing/tool';
import { mapPort } from '../ports/map';
import { shapePort } from '../ports/shape';
import type { LeafletShape } from '../shapes/kinds';

export type DrawingOptions = Options<LeafletShape>;

/** Checks areas as they are drawn and edited with leaflet-draw or Geoman. Replaces the map's earlier guard. */
export function validateDrawing(map: LeafletMap, options?: DrawingOptions): DrawingHandle {
  if (!(map instanceof LeafletMap)) throw optionError('map', map, 'a Leaflet Map');
  const hook: DrawingPort = (checks) => all(hookTool(map, leafletDraw, checks), hookTool(map, geoman, checks));
  return guardDrawing(mapPort(map), hook, shapeReader(shapePort(map.options.crs)), options);
}
