import type { Evented, LatLng, Layer, Map as LeafletMap, Path } from 'leaflet';
import { isSame } from '../../core/src/adapter';

interface DrawOrder {
  layer: Path;
  next: DrawOrder | null;
}

interface LayerInternals {
  _map?: LeafletMap | null;
  _renderer?: { _container?: Element };
  _order?: DrawOrder;
}

/** Leaflet's own `flyTo` is made of the same members. */
interface MapInternals {
  _loaded?: boolean;
  _enforcingBounds?: boolean;
  _stop(): void;
  _onZoomTransitionEnd(): void;
  _move(center: LatLng, zoom: number, eventData?: object): void;
}

const mapInternalsOf = (map: LeafletMap): MapInternals => map as unknown as MapInternals;
const internalsOf = (layer: Layer): LayerInternals => layer as unknown as LayerInternals;

/** A layer has no public way to its map. */
export function mapOf(layer: Layer): LeafletMap | undefined {
  return internalsOf(layer)._map ?? undefined;
}

/** A marker has no public way to its `leaflet.markercluster` group, but the group listens to its moves. */
export const clusterGroupOf = (marker: Layer): Layer | undefined =>
  listenersOf<Layer & { getVisibleParent: unknown }>(marker, 'move', 'getVisibleParent')[0];

/** The canvas that a path is painted on, if it is on one: `getElement` knows only SVG. */
export function canvasOf(layer: Path): Element | undefined {
  const { _order, _renderer } = internalsOf(layer);
  return _order && _renderer?._container;
}

/** For two paths on one canvas, whose order, as `bringToFront` changes it, is kept only in a private list. */
export function isPaintedAfter(a: Path, b: Path): boolean {
  for (let order = internalsOf(b)._order?.next; order; order = order.next) if (isSame(a, order.layer)) return true;
  return false;
}

/** `getCenter` throws until the map has a view, and `getZoom` may be set without one. */
export function hasView(map: LeafletMap): boolean {
  // A first view counts as loaded before `zoomstart` and `movestart` are fired, but has no origin until after them.
  return !!(mapInternalsOf(map)._loaded && map.getPixelOrigin());
}

/** Ends a CSS zoom, if one is running, which would otherwise put its own view back afterwards. */
export function endCssZoom(map: LeafletMap): void {
  mapInternalsOf(map)._onZoomTransitionEnd();
}

/** Stops a pan or `flyTo` where it is. The public `stop` also snaps the zoom, which is a jump. */
export function stopInPlace(map: LeafletMap): void {
  mapInternalsOf(map)._stop();
}

/** Leaflet pans back into `maxBounds` on every `moveend`, as from a resize. A flight keeps to them by itself. */
export function suspendMaxBounds(map: LeafletMap, isSuspended: boolean): void {
  mapInternalsOf(map)._enforcingBounds = isSuspended;
}

/** Shows one frame of a flight. The public `setView` snaps the zoom, drops every tile and fires `moveend` each time. */
export function showFrame(map: LeafletMap, center: LatLng, zoom: number): void {
  // `flyTo` makes tile layers keep their tiles. Markers and paths follow only `zoom` events, which `pinch` forces.
  mapInternalsOf(map)._move(center, zoom, { flyTo: true, pinch: zoom === map.getZoom() });
}

type Listeners = Record<string, { fn: unknown; ctx?: unknown }[] | undefined>;

const eventsOf = (target: Evented): Listeners => (target as unknown as { _events?: Listeners })._events ?? {};

/** No event names a drawing tool's handler or editor, but each is the context of a listener, and is known by a method. */
export function listenersOf<T>(target: Evented, type: string, method: keyof T): T[] {
  return (eventsOf(target)[type] ?? []).map(({ ctx }) => ctx as T).filter((ctx) => ctx?.[method]);
}

/** Puts one listener in the place of another. With `off` and `on` it would lose its turn. */
export function swapListener(target: Evented, context: unknown, from: unknown, to: unknown): void {
  for (const listener of Object.values(eventsOf(target)).flat()) {
    if (listener && listener.fn === from && isSame(context, listener.ctx)) listener.fn = to;
  }
}

/** A marker that a cluster hides is on no map itself. */
export const mapOfPin = (marker: Layer): LeafletMap | undefined => mapOf(clusterGroupOf(marker) ?? marker);
