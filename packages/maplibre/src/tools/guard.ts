import type { Map as MapLibreMap } from 'maplibre-gl';
import { guardTerraDraw, type DrawingOptions as Options, type TerraDrawHandle } from '../../../core/src/adapter';
import { mapPort } from '../ports/map';
import { shapePort } from '../ports/shape';
import type { MapLibreShape } from '../shapes/kinds';

export type DrawingOptions = Options<MapLibreShape>;
export type DrawingHandle = TerraDrawHandle;

/** Checks areas as Terra Draw draws and edits them, through the handle's `validation`. Replaces the earlier guard. */
export function validateDrawing(map: MapLibreMap, options?: DrawingOptions): DrawingHandle {
  return guardTerraDraw(mapPort(map), shapePort, options);
}
