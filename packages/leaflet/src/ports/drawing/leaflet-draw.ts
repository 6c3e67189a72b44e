// The one file that touches private members of leaflet-draw. Each has its reason where it is declared.
import type { LatLng, Layer, Polyline } from 'leaflet';
import {
  finishWith,
  withGlobal,
  wrap,
  type DrawingChecks,
  type Position,
  type Unsubscribe,
} from '../../../../core/src/adapter';
import { listenersOf } from '../../internals';
import { isArea, type AreaLayer } from '../../shapes/kinds';
import { positionOf, snapshotOf } from '../../shapes/snapshot';
import { hookHandle, type ToolEditor } from './layer-edit';
import type { DrawingPlugin } from './tool';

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
type LayerWithEditing = Layer & { editing?: { _resize(): void } };

/** What edits the vertices of a `_poly`, or moves and resizes a `_shape`. */
interface DrawEditHandler {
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
      queueMicrotask(() => handler._shape === shape && checks.previewShape(snapshotOf(shape), positionOf(pointer)));
    }),
    wrap(handler, '_fireCreatedEvent', (original) => {
      const mayCreate = checks.mayCreate(snapshotOf(handler._shape!));
      if (!handler.enabled()) return;
      if (mayCreate) original();
      // The handler now switches itself off, but its user will want another try.
      else queueMicrotask(() => handler.enable());
    }),
  ];
}

function toolEditor(editor: DrawEditHandler, layer: AreaLayer, checks: DrawingChecks): ToolEditor {
  const { _poly: polygon } = editor;
  // A listener may switch editing off while it is told of the verdict.
  const ifOn = (step: () => unknown): unknown => editor._markerGroup && step();
  return {
    layer,
    isStep: (type) => type === 'click' && !!polygon,
    deletes: () => true,
    // A drag is announced only on release.
    hook: (hold, isStep) => (isStep ? [wrap(editor, '_fireEdit', (announce) => hold(() => ifOn(announce), true))] : []),
    restorePoint: () => () => {
      if (!polygon) return;
      editor._latlngs = polygon.getLatLngs();
      layer.fire('revert-edited', { layer });
    },
    // The test of `allowIntersection: false` depends on the zoom, and freezes a shape that is already broken.
    drag: (proceed) =>
      finishWith(proceed, polygon && wrap(polygon, 'intersects', (original) => checks.mode === 'warn' && original())),
    release: (proceed, stands) => stands && ifOn(proceed),
    resetHandles: () => ifOn(() => editor.updateMarkers()),
  };
}

export const leafletDraw: DrawingPlugin = {
  drawEvents: 'draw:drawstart draw:drawstop',
  hookDrawing: (map, checks) =>
    listenersOf<Handler>(map, 'mousemove', '_getTooltipText').flatMap((handler) => [
      wrap(handler, '_getTooltipText', (original) => withGlobal('type', original)),
      ...(handler.type === 'polygon' ? hookPolygon(handler, checks) : []),
      ...(/^(rectangle|circle)$/.test(handler.type) ? hookSimpleShape(handler, checks) : []),
    ]),
  hookLayer(layer: LayerWithEditing, checks) {
    const [editor] = listenersOf<DrawEditHandler>(layer, 'drag', '_fireEdit');
    const edited = editor?._poly ?? editor?._shape;
    if (isArea(edited)) return hookHandle(layer, toolEditor(editor, edited, checks), checks);
    if ('getRadius' in layer && layer.editing?._resize) {
      return wrap(layer.editing, '_resize', (original) => withGlobal('radius', original));
    }
  },
};
