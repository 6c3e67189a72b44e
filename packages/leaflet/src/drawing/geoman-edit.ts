import { Circle, type LatLng, type Layer, type Map as LeafletMap, type Polygon } from 'leaflet';
import type { DrawingChecks } from '../../../core/src/ui/drawing';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { listenersOf, mapOf } from '../internals';
import type { AreaLayer } from '../layer-figure';
import { isArea } from '../layers';
import { listen } from '../map-port';
import { beginEdit } from './layer-edit';
import { hookLayers, type Firing, type Unhook } from './layer-hooks';
import { finishWith, wrap } from './patch';

/** The members of a layer's `pm` that are needed, since Geoman's own validators are asked before an edit, not after. */
interface Editor {
  options: { addVertexOn: string; removeVertexOn: string; allowSelfIntersection: boolean; allowCutting: boolean };
  enabled(): boolean;
  /** Gives new handles their listeners. */
  applyOptions(): void;
  getAngle(): number;
  _setAngle(degrees: number): void;
  _layer: Layer;
  /** Whether `pm:update` will be fired when editing ends. */
  _layerEdited?: boolean;
  /** Rotation has its handles on an unseen copy, whose editor names the real layer here. */
  _rotationLayer?: Layer;
  _markerGroup?: Layer;
  _initMarkers(): void;
  /** Moves the outline that others snap to. Only a circle has one. */
  _updateHiddenPolyCircle?(): void;
  /** The two tests of `allowSelfIntersection: false`. The second also colours the layer. Circles have neither. */
  hasSelfIntersection(): boolean;
  _handleLayerStyle(): boolean;
  /** Every event goes through this. */
  __fire(target: unknown, type: string, payload: { latlng?: LatLng }): void;
}

export type GeomanLayer = Layer & { pm?: Editor; _pmTempLayer?: boolean };

interface Edit {
  preview(pointer?: LatLng): void;
  /** Whether Geoman has called it an edit yet. */
  isMade(): boolean;
  /** Decides, and then lets Geoman `proceed` with the layer as it is left. Gives whether the edit stands. */
  end(proceed?: () => unknown): boolean;
  cancel(): void;
}

/** What tells an application that a shape has changed for good. */
const ANNOUNCEMENT = /^pm:(edit|vertexadded|vertexremoved)$/;

const editorOf = (layer: Layer): Editor => (layer as GeomanLayer).pm!;

/** An edit whose announcements wait for the verdict. A step is made in one go, so its `pm:change` waits too. */
function holdEdit(layer: AreaLayer, checks: DrawingChecks, isStep = false): Edit {
  const editor = editorOf(layer);
  const [edit, angle, blocks] = [beginEdit(layer, checks), editor.getAngle(), checks.mode === 'block'];
  const wasEdited = editor._layerEdited;
  const held: (() => unknown)[] = [];
  let [holds, isMade] = [blocks, false];
  const hooks = [
    wrap(editor, '__fire', (original, _, type) => {
      isMade ||= type === 'pm:edit';
      if (holds && (ANNOUNCEMENT.test(type) || (isStep && type === 'pm:change'))) held.push(original);
      else original();
    }),
  ];
  if (blocks && !(layer instanceof Circle)) {
    // Geoman's own tests would freeze a shape that is already broken.
    hooks.push(
      wrap(editor, 'hasSelfIntersection', () => false),
      wrap(editor, '_handleLayerStyle', (original) => (original(), false)),
    );
  }
  function release(stands: boolean, proceed?: () => unknown): void {
    holds = !stands;
    finishWith(
      () => {
        if (stands) held.splice(0).forEach((announce) => announce());
        proceed?.();
      },
      ...hooks,
    );
  }
  return {
    preview: edit.preview,
    isMade: () => isMade,
    end(proceed) {
      const stands = edit.end();
      if (!stands) {
        // A rectangle that has never been edited has yet to work out its angle.
        if (editor.getAngle() !== angle) editor._setAngle(angle);
        editor._updateHiddenPolyCircle?.();
        // Geoman has yet to set this.
        queueMicrotask(() => (editor._layerEdited = wasEdited));
      }
      release(stands, proceed);
      return stands;
    },
    cancel() {
      edit.cancel();
      release(true);
    },
  };
}

/** Makes the handles anew for a layer that has gone back. */
function resetHandles(editor: Editor, layer: AreaLayer): void {
  if (!editor.enabled()) return;
  if (editor._rotationLayer) {
    (editor._layer as Polygon).setLatLngs((layer as Polygon).getLatLngs());
    editor._setAngle(editorOf(layer).getAngle());
  }
  editor._markerGroup?.remove();
  editor._initMarkers();
  editor.applyOptions();
  if (!editor.options.allowSelfIntersection && !editor._rotationLayer) editor._handleLayerStyle?.();
}

/** Judges what a handle does to its layer. The editor's listeners are bound for good, so the handle's `fire` is wrapped. */
function hookHandle(handle: Firing, editor: Editor, layer: AreaLayer, checks: DrawingChecks): Unhook {
  let drag: Edit | undefined;
  const end = (edit: Edit, proceed?: () => unknown): unknown => edit.end(proceed) || resetHandles(editor, layer);
  const unwrap = wrap(handle, 'fire', (original, type) => {
    const edit = drag;
    if (type === 'movestart') {
      // Ahead of `dragstart`, by when the middle of an edge has already become a vertex.
      drag ??= holdEdit(layer, checks);
    } else if (type === 'drag' && edit) {
      original();
      edit.preview(handle.getLatLng());
      return handle;
    } else if (type === 'dragend' && edit) {
      drag = undefined;
      end(edit, original);
      return handle;
    } else if (!edit && (type === editor.options.addVertexOn || type === editor.options.removeVertexOn)) {
      const step = holdEdit(layer, checks, true);
      // Geoman takes a triangle off the map when it loses a vertex, and no rule speaks against deleting a shape.
      return finishWith(original, () => (step.isMade() && mapOf(layer) ? end(step) : step.cancel()));
    }
    return original();
  });
  return (gone) => {
    unwrap();
    const edit = drag;
    drag = undefined;
    if (gone) edit?.end();
    else edit?.cancel();
  };
}

/** Judges drags of the whole layer. Geoman may give it an editor at any time, so this waits for a drag to start. */
function hookLayerDrag(layer: AreaLayer, checks: DrawingChecks): Unhook {
  let drag: Unhook | undefined;
  const stopListening = listen(layer, 'pm:dragstart', () => {
    drag?.();
    const editor = editorOf(layer);
    const edit = holdEdit(layer, checks);
    // Ahead of the application's listeners, which must find the layer as the verdict leaves it.
    const unwrap = wrap(editor, '__fire', (original, _, type, { latlng }) => {
      if (type !== 'pm:dragend') {
        original();
        if (type === 'pm:drag') edit.preview(latlng);
        return;
      }
      unwrap();
      drag = undefined;
      if (edit.end(original)) return;
      // `pm:edit` follows in the same task.
      queueMicrotask(wrap(editor, '__fire', (fire, _, next) => void (next === 'pm:edit' || fire())));
    });
    drag = (gone) => {
      unwrap();
      drag = undefined;
      if (gone) edit.end();
      else edit.cancel();
    };
  });
  return (gone) => {
    stopListening();
    drag?.(gone);
  };
}

/** Hooks every area and every Geoman handle that is on the map, now or later. */
export function hookEdits(map: LeafletMap, checks: DrawingChecks): Unsubscribe {
  return hookLayers(map, (layer) => {
    if (isArea(layer)) return hookLayerDrag(layer, checks);
    // A rectangle's handle has only its `click` as yet, and a handle that rotates never has one.
    const [editor] = ['click', 'dragstart'].flatMap((type) => listenersOf<Editor>(layer, type, '_initMarkers'));
    const edited = editor?._rotationLayer ?? editor?._layer;
    if (isArea(edited)) return hookHandle(layer as unknown as Firing, editor, edited, checks);
  });
}
