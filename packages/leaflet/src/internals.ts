import type { Layer, Map as LeafletMap, Path } from 'leaflet';

interface DrawOrder {
  layer: Path;
  next: DrawOrder | null;
}

interface LayerInternals {
  _map?: LeafletMap | null;
  _renderer?: { _container?: Element };
  _order?: DrawOrder;
}

const internalsOf = (layer: Layer): LayerInternals => layer as unknown as LayerInternals;

/** A layer has no public way to its map. */
export function mapOf(layer: Layer): LeafletMap | undefined {
  return internalsOf(layer)._map ?? undefined;
}

/** The canvas that a path is painted on, if it is on one: `getElement` knows only SVG. */
export function canvasOf(layer: Path): Element | undefined {
  const { _order, _renderer } = internalsOf(layer);
  return _order && _renderer?._container;
}

/** For two paths on one canvas, whose order, as `bringToFront` changes it, is kept only in a private list. */
export function isPaintedAfter(a: Path, b: Path): boolean {
  for (let order = internalsOf(b)._order?.next; order; order = order.next) if (order.layer === a) return true;
  return false;
}
