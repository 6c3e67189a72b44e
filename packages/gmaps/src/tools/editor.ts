import type * as core from '../../../core/src/adapter';
import { unproxied } from '../api';
import { createEditor, shapeReader } from '../../../core/src/adapter';
import { pointerPort } from '../ports/pointer';
import { shapePort } from '../ports/shape';
import type { GoogleShape } from '../shapes/kinds';

export type Editor = core.Editor<google.maps.LatLng, GoogleShape>;
export type EditorOptions = core.EditorOptions<GoogleShape>;
export type EditorState = core.EditorState<google.maps.LatLng>;

/** Lets people draw and edit areas on a map, by mouse, touch or keyboard. Every step is validated. */
export function editor(map: google.maps.Map, options?: EditorOptions): Editor {
  const port = { ...pointerPort(unproxied(map)), markers: 'gmp-advanced-marker,[role=button]' };
  return createEditor(port, shapeReader(shapePort), options);
}
