import type { LatLng, Map as LeafletMap } from 'leaflet';
import type * as core from '../../../core/src/adapter';
import { createEditor, shapeReader } from '../../../core/src/adapter';
import { limits } from '../ports/picture-limits';
import { pointerPort } from '../ports/pointer';
import { shapePort } from '../ports/shape';
import type { LeafletShape } from '../shapes/kinds';

export type Editor<Added extends core.ReshapeTool = never> = core.Editor<LatLng, LeafletShape, core.EditorTool | Added>;
export type EditorOptions = core.EditorOptions<LeafletShape>;
export type EditorState<Added extends core.ReshapeTool = never> = core.EditorState<LatLng, core.EditorTool | Added>;

/** Lets people draw and edit areas on a map, by mouse, touch or keyboard. Every step is validated. */
export function editor(
  map: LeafletMap,
  options: EditorOptions & { reshape: core.ReshapeTools },
): Editor<core.ReshapeTool>;
export function editor(map: LeafletMap, options?: EditorOptions): Editor;
export function editor(map: LeafletMap, options?: EditorOptions): Editor<core.ReshapeTool> | Editor {
  const port = { ...pointerPort(map), markers: '.leaflet-marker-icon', limit: limits.get(map) };
  return createEditor(port, shapeReader(shapePort(map.options.crs)), options);
}
