import type { LngLat, Map as MapLibreMap } from 'maplibre-gl';
import type * as core from '../../../core/src/adapter';
import { createEditor, shapeReader } from '../../../core/src/adapter';
import { pointerPort } from '../ports/pointer';
import { shapePort } from '../ports/shape';
import type { MapLibreShape } from '../shapes/kinds';

export type Editor<Added extends core.ReshapeTool = never> = core.Editor<
  LngLat,
  MapLibreShape,
  core.EditorTool | Added
>;
export type EditorOptions = core.EditorOptions<MapLibreShape>;
export type EditorState<Added extends core.ReshapeTool = never> = core.EditorState<LngLat, core.EditorTool | Added>;

/** Lets people draw and edit areas on a map, by mouse, touch or keyboard. Every step is validated. */
export function editor(
  map: MapLibreMap,
  options: EditorOptions & { reshape: core.ReshapeTools },
): Editor<core.ReshapeTool>;
export function editor(map: MapLibreMap, options?: EditorOptions): Editor;
export function editor(map: MapLibreMap, options?: EditorOptions): Editor<core.ReshapeTool> | Editor {
  const port = { ...pointerPort(map), markers: '.maplibregl-marker' };
  return createEditor(port, shapeReader(shapePort), options);
}
