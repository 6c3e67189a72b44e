import {
  Circle,
  LatLngBounds,
  Polygon,
  Rectangle,
  type LatLng,
  type Layer,
  type LeafletMouseEvent,
  type Map as LeafletMap,
  type Marker,
  type Polyline,
} from 'leaflet';
import type { Feature, MultiPolygon, Polygon as PolygonGeometry } from 'geojson';
import { partsOfGeometry } from '../../../core/src/polygons';
import type { Position } from '../../../core/src/types';
import type { DrawingChecks, DrawingTool } from '../../../core/src/ui/drawing';
import type { Unsubscribe } from '../../../core/src/ui/map-port';
import { mapOf, swapListener } from '../internals';
import type { AreaLayer } from '../layer-figure';
import { isArea } from '../layers';
import { listen } from '../map-port';
import { positionOf, sketchOf } from '../sketch';
import { hookEdits, type GeomanLayer } from './geoman-edit';
import { wrap } from './patch';

type Area = Feature<PolygonGeometry | MultiPolygon>;

/** The members of a Geoman draw mode that are needed, since drawing has no public veto. */
interface Drawer {
  options: { rectangleAngle?: number; layersToCut?: Layer[] };
  _enabled: boolean;
  /** The line, rectangle or circle so far. */
  _layer: Layer;
  /** Follows the pointer, or stands where that has snapped to. */
  _hintMarker: Marker & { _snapped?: boolean };
  /** A rectangle's first corner, and a polygon's handles. */
  _startMarker?: Marker;
  _markers?: Marker[];
  /** The test of `allowSelfIntersection: false`, and its result. */
  _handleSelfIntersection(): void;
  _doesSelfIntersect: boolean;
  _createVertex(event: LeafletMouseEvent): void;
  /** Called by every way of finishing. A circle of fixed size has `_createMarker` instead. */
  _finishShape(event?: LeafletMouseEvent): void;
  _createMarker(): void;
  /** Is given the new layer just before that joins the map. */
  _finishLayer(layer: AreaLayer): void;
  cut(cutter: Polygon): void;
  /** What a cut would leave of a layer. It changes nothing. */
  _cutLayer(cutter: Polygon, layer: Polygon): Area | Area['geometry'] | null;
}

type Drawers = Record<string, Drawer | undefined> & { getActiveShape(): string };

/** Wraps a method that Geoman may already have made a listener, and will take off again by its identity. */
function wrapListener(
  map: LeafletMap,
  drawer: Drawer,
  name: '_createVertex' | '_finishShape' | '_createMarker',
  wrapper: (original: () => void, event?: LeafletMouseEvent) => void,
): Unsubscribe {
  function swapping<T>(change: () => T): T {
    const [before, result] = [drawer[name], change()];
    for (const target of [map, ...(drawer._markers ?? [])]) swapListener(target, drawer, before, drawer[name]);
    return result;
  }
  const unwrap = swapping(() => wrap(drawer, name, wrapper));
  return () => swapping(unwrap);
}

function hookPolygon(map: LeafletMap, drawer: Drawer, checks: DrawingChecks): Unsubscribe[] {
  const { _layer: line, _hintMarker: hint } = drawer;
  const vertices = (): LatLng[] => (line as Polyline).getLatLngs() as LatLng[];
  const points = (): Position[] => vertices().map(positionOf);
  // A listener may end the drawing while it is told of a step.
  const isDrawing = (): boolean => drawer._enabled && drawer._layer === line;
  let refused: LatLng | undefined;
  return [
    listen(line, 'pm:change', () => isDrawing() && checks.preview(points(), positionOf(hint))),
    // Geoman's own test takes edges as straight in degrees, and the pointer as unsnapped, and gives no reason.
    wrap(drawer, '_handleSelfIntersection', (original) => {
      if (checks.mode === 'warn') original();
      else drawer._doesSelfIntersect = false;
    }),
    wrapListener(map, drawer, '_createVertex', (original, event) => {
      const { latlng, originalEvent } = event!;
      const vertex = hint._snapped ? hint.getLatLng() : latlng;
      const isTap = (originalEvent as PointerEvent | undefined)?.pointerType === 'touch';
      // Geoman takes a click on either end as a wish to finish.
      const finishes = vertex.equals(vertices()[0]) || vertex.equals(vertices().at(-1)!);
      refused = finishes || checks.mayAdd(points(), positionOf(vertex), isTap) ? undefined : latlng;
      if (!refused && isDrawing()) original();
    }),
    wrapListener(map, drawer, '_finishShape', (original, event) => {
      // A double click whose vertex was refused would finish a shape that nobody meant.
      if (event?.type === 'dblclick' && refused?.equals(event.latlng)) return;
      if (checks.mayFinish(points()) && isDrawing()) original();
    }),
  ];
}

function hookSimpleShape(map: LeafletMap, drawer: Drawer, checks: DrawingChecks): Unsubscribe[] {
  const { _hintMarker: hint, _startMarker: start } = drawer;
  const working = drawer._layer as AreaLayer;
  const sketch = (layer: AreaLayer) => sketchOf(layer, {}, map.options.crs);
  // Geoman works out the final shape on its way to the map, so only a throw can stop it once that is known.
  const refusal = new Error();
  const attempt = (original: () => void): void => {
    try {
      original();
    } catch (error) {
      if (error !== refusal) throw error;
    }
  };
  return [
    listen(working, 'pm:change', () => {
      const pointer = hint.getLatLng();
      const isEmpty = working instanceof Circle ? !working.getRadius() : pointer.equals(start!.getLatLng());
      if (!mapOf(working) || isEmpty) return;
      // The working rectangle's corners have been through pixels, which takes them off a border they snapped to.
      const isUpright = start && !drawer.options.rectangleAngle;
      const shape = isUpright ? new Rectangle(new LatLngBounds(start.getLatLng(), pointer)) : working;
      checks.previewShape(sketch(shape), positionOf(pointer));
    }),
    wrap(drawer, '_finishLayer', (original, layer) => {
      if (!checks.mayCreate(sketch(layer)) || !drawer._enabled) throw refusal;
      original();
    }),
    wrapListener(map, drawer, '_finishShape', attempt),
    ...(start ? [] : [wrapListener(map, drawer, '_createMarker', attempt)]),
  ];
}

function partsOf(area: Area | Area['geometry']): Position[][][] {
  const parts = partsOfGeometry('geometry' in area ? area.geometry : area);
  return parts.map((rings) => rings.map((ring) => ring.slice(0, -1).map(([lng, lat]): Position => [lng, lat])));
}

const cornersOf = (parts: Position[][][]): string => parts.flat(2).map(String).sort().join(' ');

/** A cut is an edit of each polygon that it changes. It is tried first, and made only if all of them stand. */
function hookCut(map: LeafletMap, drawer: Drawer, checks: DrawingChecks): Unsubscribe {
  function mayCut(layer: Polygon, cutter: Polygon): boolean {
    if (layer.isEmpty() || !layer.getBounds().intersects(cutter.getBounds())) return true;
    let rest;
    try {
      rest = drawer._cutLayer(cutter, layer);
    } catch {
      // Geoman too passes over a shape that its clipper cannot take.
    }
    const parts = rest ? partsOf(rest) : [];
    // Fifteen digits are what Geoman cuts with.
    if (!parts.length || cornersOf(parts) === cornersOf(partsOf(layer.toGeoJSON(15)))) return true;
    const before = sketchOf(layer);
    return checks.edit(before, layer).mayKeep({ ...before, parts });
  }
  return wrap(drawer, 'cut', (original, cutter) => {
    const chosen = drawer.options.layersToCut;
    let stands = true;
    map.eachLayer((layer: GeomanLayer) => {
      const isCut =
        layer.pm?.options.allowCutting && !layer._pmTempLayer && (!chosen?.length || chosen.includes(layer));
      if (isCut && layer instanceof Polygon) stands &&= mayCut(layer, cutter);
    });
    if (stands) original();
  });
}

function hookDrawer(map: LeafletMap, checks: DrawingChecks): Unsubscribe[] {
  const drawers = (map as unknown as { pm?: { Draw: Drawers } }).pm?.Draw;
  const drawer = drawers?.[drawers.getActiveShape()];
  if (!drawer) return [];
  // By class, not by name, since a copied toolbar button brings a mode with a name of its own.
  const is = (name: string): boolean => drawer instanceof drawers[name]!.constructor;
  if (is('Cut')) return [hookCut(map, drawer, checks)];
  if (is('Polygon')) return hookPolygon(map, drawer, checks);
  return isArea(drawer._layer) ? hookSimpleShape(map, drawer, checks) : [];
}

/** Works through the map alone, so Geoman need not be loaded yet, or ever. */
export const geoman =
  (map: LeafletMap): DrawingTool =>
  (checks) => {
    let drawing = hookDrawer(map, checks);
    const hooks = [
      hookEdits(map, checks),
      listen(map, 'pm:drawstart pm:drawend', () => {
        drawing.forEach((unhook) => unhook());
        checks.stop();
        drawing = hookDrawer(map, checks);
      }),
    ];
    return () => [...hooks, ...drawing].forEach((unhook) => unhook());
  };
