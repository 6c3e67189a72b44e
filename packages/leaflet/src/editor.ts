import type { LatLng, Map as LeafletMap } from 'leaflet';
import { createEditor } from '../../core/src/ui/editor/editor';
import { limits } from './image-map/limits';
import { hasView } from './internals';
import { pointerPort } from './pointer-port';
import { toLatLng } from './points';
import type { LeafletShape } from './shapes';
import { shapeReader } from './validation';
import type * as core from '../../core/src/ui/editor/types';

export type Editor = core.Editor<LatLng>;
export type EditorOptions = core.EditorOptions<LeafletShape>;
export type EditorState = core.EditorState<LatLng>;

function editorPort(map: LeafletMap): core.EditorPort<LatLng> {
  return {
    ...pointerPort(map),
    toPoint: (position) => toLatLng(position),
    markers: '.leaflet-marker-icon',
    limit: limits.get(map),
    hasView: () => hasView(map),
  };
}

/** Lets people draw and edit areas on a map, by mouse, touch or keyboard. Every step is validated. */
export function editor(map: LeafletMap, options?: EditorOptions): Editor {
  return createEditor(editorPort(map), shapeReader(map.options.crs), options);
}
