import type { LatLng, Map as LeafletMap, Polyline } from 'leaflet';
import type { Position } from '../../../core/src/types';
import type { DrawingChecks, DrawingTool } from '../../../core/src/ui/drawing';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { all } from '../../../core/src/ui/subscriptions';
import { listenersOf } from '../internals';
import type { AreaLayer } from '../layer-figure';
import { listen } from '../map-port';
import { positionOf, sketchOf } from '../sketch';
import { hookEdits } from './leaflet-draw-edit';
import { finishWith, withGlobal, wrap } from './patch';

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

/** Works through the map alone, so leaflet-draw need not be loaded yet, or ever. */
export const leafletDraw =
  (map: LeafletMap): DrawingTool =>
  (checks) => {
    let drawing: Unsubscribe[] = [];

    const hookHandlers = (): void => {
      drawing.forEach((unhook) => unhook());
      checks.stop();
      drawing = listenersOf<Handler>(map, 'mousemove', '_getTooltipText').flatMap((handler) => [
        wrap(handler, '_getTooltipText', (original) => withGlobal('type', original)),
        ...(handler.type === 'polygon' ? hookPolygon(handler, checks) : []),
        ...(/^(rectangle|circle)$/.test(handler.type) ? hookSimpleShape(handler, checks) : []),
      ]);
    };

    hookHandlers();
    return all(hookEdits(map, checks), listen(map, 'draw:drawstart draw:drawstop', hookHandlers), () =>
      drawing.forEach((unhook) => unhook()),
    );
  };
