// The one file that touches private members of Geoman. Each has its reason where it is declared.
import {
  Circle,
  LayerGroup,
  type LatLng,
  type LatLngLiteral,
  type Layer,
  type LeafletMouseEvent,
  type Map as LeafletMap,
  type Marker,
  type Polygon,
} from 'leaflet';
import type { Feature, MultiPolygon, Polygon as PolygonGeometry } from 'geojson';
import { isSame, wrap, type DrawingChecks, type Unsubscribe, type Wrapper } from '../../../../core/src/adapter';
import { listenersOf, swapListener } from '../../internals';
import { isArea, type AreaLayer } from '../../shapes/kinds';
import { keepOffBorders, type ToolEditor } from './layer-edit';

export type Area = Feature<PolygonGeometry | MultiPolygon> | PolygonGeometry | MultiPolygon;

interface Snapping {
  /** Gives a copy of the point to snap to. `pm:snap` comes only once the handle is there. */
  _checkPrioritiySnapping(): LatLngLiteral;
}

const snapOffBorders = (tool: Snapping, checks: DrawingChecks, edited?: Layer): Unsubscribe =>
  wrap(tool, '_checkPrioritiySnapping', (original) => keepOffBorders(original(), checks, edited));

/** The members of a draw mode that are needed, since drawing has no public veto. */
interface Drawer extends Snapping {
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
  _cutLayer(cutter: Polygon, layer: Polygon): Area | null;
}

/** The members of a layer's `pm` that are needed, since Geoman's own validators are asked before an edit, not after. */
interface GeomanEditor extends Snapping {
  options: Record<'addVertexOn' | 'removeVertexOn', string> &
    Record<
      | 'allowSelfIntersection'
      | 'allowCutting'
      | 'allowRemoval'
      | 'preventMarkerRemoval'
      | 'removeLayerBelowMinVertexCount',
      boolean
    >;
  /** Fires `pm:remove` on a layer or a map. */
  _fireRemove(target: unknown, layer: Layer): void;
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

/** `_pmTempLayer` marks Geoman's own helpers. */
type GeomanLayer = Layer & { pm?: GeomanEditor; _pmTempLayer?: boolean };
type Drawers = Record<string, Drawer | undefined> & { getActiveShape(): string };

/** What tells an application that a shape has changed for good. */
const ANNOUNCEMENT = /^pm:(edit|vertexadded|vertexremoved)$/;

const editorOf = (layer: Layer): GeomanEditor => (layer as GeomanLayer).pm!;

export type Drawing = NonNullable<ReturnType<typeof drawingOn>>;

/** The drawing that is under way on a map, if there is one. Each `wrap` method gives what undoes it. */
export function drawingOn(map: LeafletMap) {
  const drawers = (map as unknown as { pm?: { Draw: Drawers } }).pm?.Draw;
  const drawer = drawers?.[drawers.getActiveShape()];
  if (!drawer) return;
  const { _layer: layer, _hintMarker: pointer, _startMarker: corner } = drawer;

  /** Wraps a method that Geoman may already have made a listener, and will take off again by its identity. */
  const wrapListener =
    <Name extends '_createVertex' | '_finishShape' | '_createMarker'>(name: Name) =>
    (wrapper: Wrapper<Drawer[Name]>): Unsubscribe => {
      const swapping = <T>(change: () => T): T => {
        const [before, result] = [drawer[name], change()];
        for (const target of [map, ...(drawer._markers ?? [])]) swapListener(target, drawer, before, drawer[name]);
        return result;
      };
      const unwrap = swapping(() => wrap(drawer, name, wrapper));
      return () => swapping(unwrap);
    };

  return {
    layer,
    pointer,
    corner,
    isTurned: () => !!drawer.options.rectangleAngle,
    // By class, not by name, since a copied toolbar button brings a mode with a name of its own.
    is: (mode: 'Cut' | 'Polygon') => drawer instanceof drawers[mode]!.constructor,
    /** A listener may end the drawing while it is told of a step. */
    goesOn: () => drawer._enabled && isSame(layer, drawer._layer),
    snapped: (click: LatLng) => (pointer._snapped ? pointer.getLatLng() : click),
    snapOffBorders: (checks: DrawingChecks) => snapOffBorders(drawer, checks),
    skipCrossingTest: () => wrap(drawer, '_handleSelfIntersection', () => void (drawer._doesSelfIntersect = false)),
    wrapVertex: wrapListener('_createVertex'),
    wrapFinish: wrapListener('_finishShape'),
    wrapFixedCircle: wrapListener('_createMarker'),
    wrapNewLayer: (wrapper: Wrapper<Drawer['_finishLayer']>) => wrap(drawer, '_finishLayer', wrapper),
    wrapCut: (wrapper: Wrapper<Drawer['cut']>) => wrap(drawer, 'cut', wrapper),
    /** What a cut would leave of a layer. Nothing if that is all cut away, or not to be cut. */
    rest(polygon: Polygon, cutter: Polygon) {
      const cut = polygon as Polygon & GeomanLayer;
      const chosen = drawer.options.layersToCut;
      if (!cut.pm?.options.allowCutting || cut._pmTempLayer || (chosen?.length && !chosen.includes(cut))) return;
      try {
        return drawer._cutLayer(cutter, cut);
      } catch {
        // Geoman too passes over a shape that it cannot cut.
      }
    },
  };
}

/** Wraps the firing of each event that Geoman has about a layer, ahead of all listeners. */
export const wrapEvents = (layer: Layer, wrapper: (fire: () => void, type: string, at?: LatLng) => void): Unsubscribe =>
  wrap(editorOf(layer), '__fire', (fire, _, type, payload) => wrapper(fire, type, payload?.latlng));

/** `handles` is the editor that holds the handles, which in a rotation is not the layer's own. */
export function toolEditor(layer: AreaLayer, checks: DrawingChecks, handles = editorOf(layer)): ToolEditor {
  const blocks = checks.mode === 'block';
  const editor = editorOf(layer);
  const pass = (proceed: () => unknown): unknown => proceed();
  return {
    layer,
    isStep: (type) => type === handles.options.addVertexOn || type === handles.options.removeVertexOn,
    // The handles of a rotation delete nothing.
    deletes: (type) =>
      type === handles.options.removeVertexOn && !handles.options.preventMarkerRemoval && handles === editor,
    dropsTriangle: (isHole, isLast) =>
      isHole || (editor.options.removeLayerBelowMinVertexCount && (editor.options.allowRemoval || !isLast)),
    // Geoman takes it off the map, but leaves it in its groups and does not say that it has gone.
    emptied(map) {
      map.eachLayer((group) => group instanceof LayerGroup && group.hasLayer(layer) && group.removeLayer(layer));
      for (const target of [layer, map]) editor._fireRemove(target, layer);
    },
    hook: (hold, isStep) => [
      snapOffBorders(editor, checks, layer),
      // A step is made in one go, so its `pm:change` waits too.
      wrapEvents(layer, (fire, type) =>
        ANNOUNCEMENT.test(type) || (isStep && type === 'pm:change') ? hold(fire, blocks) : fire(),
      ),
      // Geoman's own tests would freeze a shape that is already broken.
      ...(blocks && !(layer instanceof Circle)
        ? [
            wrap(editor, 'hasSelfIntersection', () => false),
            wrap(editor, '_handleLayerStyle', (original) => (original(), false)),
          ]
        : []),
    ],
    restorePoint() {
      const [angle, wasEdited] = [editor.getAngle(), editor._layerEdited];
      return () => {
        // A rectangle that has never been edited has yet to work out its angle.
        if (editor.getAngle() !== angle) editor._setAngle(angle);
        editor._updateHiddenPolyCircle?.();
        // Geoman has yet to set this.
        queueMicrotask(() => (editor._layerEdited = wasEdited));
      };
    },
    drag: pass,
    release: pass,
    resetHandles() {
      if (!handles.enabled()) return;
      if (handles._rotationLayer) {
        (handles._layer as Polygon).setLatLngs((layer as Polygon).getLatLngs());
        handles._setAngle(editor.getAngle());
      }
      handles._markerGroup?.remove();
      handles._initMarkers();
      handles.applyOptions();
      if (!handles.options.allowSelfIntersection && !handles._rotationLayer) handles._handleLayerStyle?.();
    },
  };
}

/** The editor that a layer is a handle of, if it is one of an area's. */
export function editorOfHandle(handle: Layer, checks: DrawingChecks): ToolEditor | undefined {
  // A rectangle's handle has only its `click` as yet, and a handle that rotates never has one.
  const [editor] = ['click', 'dragstart'].flatMap((type) => listenersOf<GeomanEditor>(handle, type, '_initMarkers'));
  const edited = editor?._rotationLayer ?? editor?._layer;
  if (isArea(edited)) return toolEditor(edited, checks, editor);
}
