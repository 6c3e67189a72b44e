import type * as core from '../../../core/src/adapter';
import { unproxied } from '../api';
import { createEditor, shapeReader } from '../../../core/src/adapter';
import { pointerPort } from '../ports/pointer';
import { shapePort } from '../ports/shape';
import type { GoogleShape } from '../shapes/kinds';

export type Editor<Added extends core.ReshapeTool = never> = core.Editor<
  google.maps.LatLng,
  GoogleShape,
  core.EditorTool | Added
>;
export type EditorOptions = core.EditorOptions<GoogleShape>;
export type EditorState<Added extends core.ReshapeTool = never> = core.EditorState<
  google.maps.LatLng,
  core.EditorTool | Added
>;

/** Lets people draw and edit areas on a map, by mouse, touch or keyboard. Every step is validated. */
export function editor(
  map: google.maps.Map,
  options: EditorOptions & { reshape: core.ReshapeTools },
): Editor<core.ReshapeTool>;
export function editor(map: google.maps.Map, options?: EditorOptions): Editor;
export function editor(map: google.maps.Map, options?: EditorOptions): Editor<core.ReshapeTool> | Editor {
  const port = { ...pointerPort(unproxied(map)), markers: 'gmp-advanced-marker,[role=button]' };
  return createEditor(port, shapeReader(shapePort), options);
}
