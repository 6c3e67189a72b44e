import type { LatLng, Layer, LayerEvent, Map as LeafletMap, Polyline } from 'leaflet';
import type { Position } from '../../../core/src/types';
import type { DrawingChecks, DrawingTool } from '../../../core/src/ui/drawing';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { listenersOf } from '../internals';
import type { AreaLayer } from '../layer-figure';
import { listen } from '../map-port';
import { isArea } from '../shapes';
import { positionOf, sketchOf } from '../sketch';
import { beginEdit, type LayerEdit } from './layer-edit';
import { finishWith, wrap } from './patch';

/** The members of a leaflet-draw handler that are needed, since none of its events can be cancelled. */
interface Handler {
  type: string;
  enable(): void;
  enabled(): boolean;
  addVertex(latlng: LatLng): void;
  /** Set while a touch, not a mouse, places a vertex. */
  _touchHandled?: boolean;
  /** The rectangle or circle so far, the step that stretches it, and the one that hands it to the application. */
  _shape?: AreaLayer;
  _drawShape(pointer: LatLng): void;
  _fireCreatedEvent(): void;
  /** The line drawn so far, with the test that `allowIntersection: false` runs in screen pixels. */
  _poly: Polyline & { newLatLngIntersects(): boolean };
  /** Asked by every way of finishing. */
  _shapeIsValid(): boolean;
  /** Ends a click. At `maxPoints` it adds a vertex and finishes in one go. */
  _endPoint(): void;
  /** Told of each move of the pointer, which the map itself does not hear of, and of each change of vertices. */
  _updateTooltip(pointer?: LatLng): void;
  /** Blames crossing edges for any refusal. */
  _showErrorTooltip(): void;
  /** Formats the area, assigning to an undeclared `type`. */
  _getTooltipText(): unknown;
}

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

/** A marker that is an editor's handle. */
interface Firing {
  fire(type: string): unknown;
  getLatLng(): LatLng;
}

/** Lends a global for one call: in strict mode, and so in an ESM bundle, assigning to an undeclared one throws. */
function withGlobal<T>(name: string, call: () => T): T {
  const scope = globalThis as Record<string, unknown>;
  const wasOwn = Object.hasOwn(scope, name);
  const value = scope[name];
  scope[name] = value;
  return finishWith(call, () => (wasOwn ? (scope[name] = value) : delete scope[name]));
}

function hookPolygon(handler: Handler, checks: DrawingChecks): Unsubscribe[] {
  const line = handler._poly;
  const points = (): Position[] => line.getLatLngs().map(positionOf);
  let click: { refused: boolean } | undefined;
  let hooked = true;
  // A listener may end the drawing while it is told of a step, and the handler then has nothing to go on with.
  const isDrawing = (): boolean => handler._poly === line;
  return [
    () => (hooked = false),
    wrap(handler, 'addVertex', (original, latlng) => {
      if (checks.mayAdd(points(), positionOf(latlng), handler._touchHandled) && isDrawing()) original();
      else if (click) click.refused = true;
    }),
    wrap(handler, '_shapeIsValid', (original) => {
      if (!click?.refused && checks.mayFinish(points()) && isDrawing()) return original();
      // The guard has given the reason, so the handler's own is silenced for the rest of this call.
      queueMicrotask(wrap(handler, '_showErrorTooltip', () => {}));
      return false;
    }),
    wrap(handler, '_endPoint', (original) => {
      click = { refused: false };
      finishWith(original, () => (click = undefined));
    }),
    wrap(handler, '_updateTooltip', (original, pointer) => {
      original();
      queueMicrotask(() => hooked && checks.preview(points(), pointer && positionOf(pointer)));
    }),
    wrap(line, 'newLatLngIntersects', (original) => checks.mode === 'warn' && original()),
  ];
}

function hookSimpleShape(handler: Handler, checks: DrawingChecks): Unsubscribe[] {
  return [
    wrap(handler, '_drawShape', (original, pointer) => {
      original();
      const shape = handler._shape!;
      // Later, since a listener may end the drawing, and the handler is not done with this move.
      queueMicrotask(() => handler._shape === shape && checks.previewShape(sketchOf(shape), positionOf(pointer)));
    }),
    wrap(handler, '_fireCreatedEvent', (original) => {
      const mayCreate = checks.mayCreate(sketchOf(handler._shape!));
      if (!handler.enabled()) return;
      if (mayCreate) original();
      // The handler now switches itself off, but its user will want another try.
      else queueMicrotask(() => handler.enable());
    }),
  ];
}

/** Judges what a handle does to its layer. The editor's listeners are bound for good, so the handle's `fire` is wrapped. */
function hookHandle(handle: Firing, editor: Editor, layer: AreaLayer, checks: DrawingChecks): (gone?: boolean) => void {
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

/** Works through the map alone, so leaflet-draw need not be loaded yet, or ever. */
export const leafletDraw =
  (map: LeafletMap): DrawingTool =>
  (checks) => {
    let drawing: Unsubscribe[] = [];
    const layers = new Map<Layer, (gone?: boolean) => void>();

    const hookHandlers = (): void => {
      drawing.forEach((unhook) => unhook());
      checks.stop();
      drawing = listenersOf<Handler>(map, 'mousemove', '_getTooltipText').flatMap((handler) => [
        wrap(handler, '_getTooltipText', (original) => withGlobal('type', original)),
        ...(handler.type === 'polygon' ? hookPolygon(handler, checks) : []),
        ...(/^(rectangle|circle)$/.test(handler.type) ? hookSimpleShape(handler, checks) : []),
      ]);
    };
    const hookLayer = (layer: Editable): void => {
      if (layers.has(layer)) return;
      const [editor] = listenersOf<Editor>(layer, 'drag', '_fireEdit');
      const edited = editor?._poly ?? editor?._shape;
      if (isArea(edited)) {
        layers.set(layer, hookHandle(layer as unknown as Firing, editor, edited, checks));
      } else if ('getRadius' in layer && layer.editing?._resize) {
        layers.set(
          layer,
          wrap(layer.editing, '_resize', (original) => withGlobal('radius', original)),
        );
      }
    };

    hookHandlers();
    map.eachLayer(hookLayer);
    const listeners = [
      listen(map, 'draw:drawstart draw:drawstop', hookHandlers),
      listen<LayerEvent>(map, 'layeradd', ({ layer }) => hookLayer(layer)),
      listen<LayerEvent>(map, 'layerremove', ({ layer }) => {
        layers.get(layer)?.(true);
        layers.delete(layer);
      }),
    ];
    return () => [...listeners, ...drawing, ...layers.values()].forEach((unhook) => unhook());
  };
