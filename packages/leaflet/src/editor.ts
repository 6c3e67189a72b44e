import type { LatLng, Map as LeafletMap } from 'leaflet';
import { createEditor } from '../../core/src/tools/editor/editor';
import { limits } from './image-map/limits';
import { pointerPort } from './pointer-port';
import type { LeafletShape } from './shapes';
import { shapeReader } from './validation';
import type * as core from '../../core/src/tools/editor/types';

export type Editor = core.Editor<LatLng>;
export type EditorOptions = core.EditorOptions<LeafletShape>;
export type EditorState = core.EditorState<LatLng>;

/** Lets people draw and edit areas on a map, by mouse, touch or keyboard. Every step is validated. */
export function editor(map: LeafletMap, options?: EditorOptions): Editor {
  const port = { ...pointerPort(map), markers: '.leaflet-marker-icon', limit: limits.get(map) };
  return createEditor(port, shapeReader(map.options.crs), options);
}
