import type { Layer, Map as LeafletMap, Polyline } from 'leaflet';
import type { DrawingChecks } from '../../../core/src/ui/drawing';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { listenersOf } from '../internals';
import type { AreaLayer } from '../layer-figure';
import { isArea } from '../layers';
import { beginEdit, type LayerEdit } from './layer-edit';
import { hookLayers, type Firing, type Unhook } from './layer-hooks';
import { finishWith, withGlobal, wrap } from './patch';

/** A circle's editor, whose `_resize` assigns to an undeclared `radius`. */
type Editable = Layer & { editing?: { _resize(): void } };

/** What edits the vertices of a `_poly`, or moves and resizes a `_shape`. */
interface Editor {
  /** `intersects` is the test that `allowIntersection: false` runs in screen pixels. */
  _poly?: Polyline & { intersects(): boolean };
  _shape?: Layer;
  /** The list that it changes in place, which `setLatLngs` replaces. */
  _latlngs: unknown;
  /** Holds the handles while it is switched on. */
  _markerGroup?: Layer;
  updateMarkers(): void;
  /** Marks the layer as edited and tells the application. */
  _fireEdit(): void;
}

/** Judges what a handle does to its layer. The editor's listeners are bound for good, so the handle's `fire` is wrapped. */
function hookHandle(handle: Firing, editor: Editor, layer: AreaLayer, checks: DrawingChecks): Unhook {
  let drag: LayerEdit | undefined;

  function end(edit: LayerEdit, hasHandles = true): boolean {
    if (edit.end()) return true;
    if (editor._poly) {
      editor._latlngs = editor._poly.getLatLngs();
      layer.fire('revert-edited', { layer });
    }
    if (hasHandles && editor._markerGroup) editor.updateMarkers();
    return false;
  }

  const unwrap = wrap(handle, 'fire', (original, type) => {
    if (type === 'dragstart') {
      drag = beginEdit(layer, checks);
    } else if (type === 'drag' && drag) {
      // The test of `allowIntersection: false` depends on the zoom, and freezes a shape that is already broken.
      const undo = editor._poly && checks.mode === 'block' ? wrap(editor._poly, 'intersects', () => false) : undefined;
      finishWith(original, undo);
      drag?.preview(handle.getLatLng());
      return handle;
    } else if (type === 'dragend' && drag) {
      const edit = drag;
      drag = undefined;
      if (!end(edit) || !editor._markerGroup) return handle;
    } else if (type === 'click' && editor._poly) {
      // A click deletes a vertex or, on the middle of an edge, inserts one.
      const edit = beginEdit(layer, checks);
      const undo = wrap(editor, '_fireEdit', (announce) => void (end(edit) && editor._markerGroup && announce()));
      return finishWith(original, undo, edit.cancel);
    }
    return original();
  });

  return (gone) => {
    unwrap();
    const edit = drag;
    drag = undefined;
    // A handle that goes in mid-drag is never released.
    if (edit && gone) end(edit, false);
    else edit?.cancel();
  };
}

/** Hooks every leaflet-draw handle and circle editor that is on the map, now or later. */
export function hookEdits(map: LeafletMap, checks: DrawingChecks): Unsubscribe {
  return hookLayers(map, (layer: Editable) => {
    const [editor] = listenersOf<Editor>(layer, 'drag', '_fireEdit');
    const edited = editor?._poly ?? editor?._shape;
    if (isArea(edited)) return hookHandle(layer as unknown as Firing, editor, edited, checks);
    if ('getRadius' in layer && layer.editing?._resize) {
      return wrap(layer.editing, '_resize', (original) => withGlobal('radius', original));
    }
  });
}
