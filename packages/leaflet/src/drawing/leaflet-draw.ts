import type { LatLng, Layer, LayerEvent, Map as LeafletMap, Polyline } from 'leaflet';
import type { Position } from '../../../core/src/types';
import type { DrawingChecks } from '../../../core/src/ui/drawing';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { listen } from '../map-port';
import { readLatLng } from '../points';
import { wrap } from './patch';

/** The members of a leaflet-draw handler that are needed, since none of its events can be cancelled. */
interface Handler {
  type: string;
  addVertex(latlng: LatLng): void;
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

/** No event names the handler at work, but it is the context of one of the map's listeners. */
function activeHandlers(map: LeafletMap): Handler[] {
  const { _events } = map as unknown as { _events?: Record<string, { ctx?: Partial<Handler> }[] | undefined> };
  return (_events?.mousemove ?? []).flatMap(({ ctx }) => (ctx?._getTooltipText ? [ctx as Handler] : []));
}

/** Lends a global for one call: in strict mode, and so in an ESM bundle, assigning to an undeclared one throws. */
function withGlobal<T>(name: string, call: () => T): T {
  const scope = globalThis as Record<string, unknown>;
  const wasOwn = Object.hasOwn(scope, name);
  const value = scope[name];
  scope[name] = value;
  try {
    return call();
  } finally {
    if (wasOwn) scope[name] = value;
    else delete scope[name];
  }
}

// Read without a range check: a vertex off the globe is a problem for the guard to report.
const positionOf = (latlng: unknown): Position => readLatLng(latlng, true);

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
      if (checks.mayAdd(points(), positionOf(latlng)) && isDrawing()) original();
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
      try {
        original();
      } finally {
        click = undefined;
      }
    }),
    wrap(handler, '_updateTooltip', (original, pointer) => {
      original();
      queueMicrotask(() => hooked && checks.preview(points(), pointer && positionOf(pointer)));
    }),
    wrap(line, 'newLatLngIntersects', (original) => checks.mode === 'warn' && original()),
  ];
}

/** Works through the map alone, so leaflet-draw need not be loaded yet, or ever. */
export function hookLeafletDraw(map: LeafletMap, checks: DrawingChecks): Unsubscribe {
  let drawing: Unsubscribe[] = [];
  const circles = new Map<Layer, Unsubscribe>();

  const hookHandlers = (): void => {
    drawing.forEach((unhook) => unhook());
    checks.stop();
    drawing = activeHandlers(map).flatMap((handler) => [
      wrap(handler, '_getTooltipText', (original) => withGlobal('type', original)),
      ...(handler.type === 'polygon' ? hookPolygon(handler, checks) : []),
    ]);
  };
  const hookCircle = (layer: Editable): void => {
    if (!('getRadius' in layer) || !layer.editing?._resize || circles.has(layer)) return;
    const unhook = wrap(layer.editing, '_resize', (original) => withGlobal('radius', original));
    circles.set(layer, unhook);
  };

  hookHandlers();
  map.eachLayer(hookCircle);
  const listeners = [
    listen(map, 'draw:drawstart draw:drawstop', hookHandlers),
    listen<LayerEvent>(map, 'layeradd', ({ layer }) => hookCircle(layer)),
    listen<LayerEvent>(map, 'layerremove', ({ layer }) => {
      circles.get(layer)?.();
      circles.delete(layer);
    }),
  ];
  return () => [...listeners, ...drawing, ...circles.values()].forEach((unhook) => unhook());
}
