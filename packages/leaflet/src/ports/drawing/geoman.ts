import { Circle, LatLngBounds, Polygon, Rectangle, type LatLng, type Map as LeafletMap, type Polyline } from 'leaflet';
import { partsOfGeometry, type DrawingChecks, type Position, type Unsubscribe } from '../../../../core/src/adapter';
import { mapOf } from '../../internals';
import { isArea, type AreaLayer } from '../../shapes/kinds';
import { positionOf, snapshotOf } from '../../shapes/snapshot';
import { listen } from '../map';
import { drawingOn, editorOfHandle, toolEditor, wrapEvents, type Area, type Drawing } from './geoman-internals';
import { beginEdit, hookHandle, type LayerEdit } from './layer-edit';
import type { DrawingPlugin, Unhook } from './tool';

function hookPolygon(drawing: Drawing, checks: DrawingChecks): Unsubscribe[] {
  const { layer: line, pointer, goesOn } = drawing;
  const vertices = (): LatLng[] => (line as Polyline).getLatLngs() as LatLng[];
  const points = (): Position[] => vertices().map(positionOf);
  let refused: LatLng | undefined;
  return [
    drawing.snapOffBorders(checks),
    listen(line, 'pm:change', () => goesOn() && checks.preview(points(), positionOf(pointer))),
    // Geoman's own test takes edges as straight in degrees, and the pointer as unsnapped, and gives no reason.
    ...(checks.mode === 'block' ? [drawing.skipCrossingTest()] : []),
    drawing.wrapVertex((original, { latlng, originalEvent }) => {
      const vertex = drawing.snapped(latlng);
      const isTap = (originalEvent as PointerEvent | undefined)?.pointerType === 'touch';
      // Geoman takes a click on either end as a wish to finish.
      const finishes = vertex.equals(vertices()[0]) || vertex.equals(vertices().at(-1)!);
      refused = finishes || checks.mayAdd(points(), positionOf(vertex), isTap) ? undefined : latlng;
      if (!refused && goesOn()) original();
    }),
    drawing.wrapFinish((original, event) => {
      // A double click whose vertex was refused would finish a shape that nobody meant.
      if (event?.type === 'dblclick' && refused?.equals(event.latlng)) return;
      if (checks.mayFinish(points()) && goesOn()) original();
    }),
  ];
}

function hookSimpleShape(map: LeafletMap, drawing: Drawing, checks: DrawingChecks): Unsubscribe[] {
  const { corner } = drawing;
  const working = drawing.layer as AreaLayer;
  const snapshot = (layer: AreaLayer) => snapshotOf(layer, {}, map.options.crs);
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
    drawing.snapOffBorders(checks),
    listen(working, 'pm:change', () => {
      const pointer = drawing.pointer.getLatLng();
      const isEmpty = working instanceof Circle ? !working.getRadius() : pointer.equals(corner!.getLatLng());
      if (!mapOf(working) || isEmpty) return;
      // The working rectangle's corners have been through pixels, which takes them off a border they snapped to.
      const isUpright = corner && !drawing.isTurned();
      const shape = isUpright ? new Rectangle(new LatLngBounds(corner.getLatLng(), pointer)) : working;
      checks.previewShape(snapshot(shape), positionOf(pointer));
    }),
    drawing.wrapNewLayer((original, layer) => {
      if (!checks.mayCreate(snapshot(layer)) || !drawing.goesOn()) throw refusal;
      original();
    }),
    drawing.wrapFinish(attempt),
    ...(corner ? [] : [drawing.wrapFixedCircle(attempt)]),
  ];
}

function partsOf(area: Area): Position[][][] {
  const parts = partsOfGeometry('geometry' in area ? area.geometry : area);
  return parts.map((rings) => rings.map((ring) => ring.slice(0, -1).map(([lng, lat]): Position => [lng, lat])));
}

const cornersOf = (parts: Position[][][]): string => parts.flat(2).map(String).sort().join(' ');

/** A cut is an edit of each polygon that it changes. It is tried first, and made only if all of them stand. */
function hookCut(map: LeafletMap, drawing: Drawing, checks: DrawingChecks): Unsubscribe {
  function mayCut(layer: Polygon, cutter: Polygon): boolean {
    const rest = !layer.isEmpty() && layer.getBounds().intersects(cutter.getBounds()) && drawing.rest(layer, cutter);
    const parts = rest ? partsOf(rest) : [];
    // Fifteen digits are what Geoman cuts with.
    if (!parts.length || cornersOf(parts) === cornersOf(partsOf(layer.toGeoJSON(15)))) return true;
    const before = snapshotOf(layer);
    return checks.edit(before, layer).mayKeep({ ...before, parts });
  }
  return drawing.wrapCut((original, cutter) => {
    let stands = true;
    map.eachLayer((layer) => (stands &&= !(layer instanceof Polygon) || mayCut(layer, cutter)));
    if (stands) original();
  });
}

/** Judges drags of the whole layer. Geoman may give it an editor at any time, so this waits for a drag to start. */
function hookLayerDrag(layer: AreaLayer, checks: DrawingChecks): Unhook {
  let drag: LayerEdit | undefined;
  const stopListening = listen(layer, 'pm:dragstart', () => {
    drag?.drop();
    const edit = (drag = beginEdit(toolEditor(layer, checks), checks));
    edit.hooks.push(
      () => (drag = undefined),
      // The application's listeners must find the layer as the verdict leaves it.
      wrapEvents(layer, (fire, type, pointer) => {
        if (type !== 'pm:dragend') {
          fire();
          if (type === 'pm:drag') edit.preview(pointer);
        } else if (!edit.end(fire)) {
          // `pm:edit` follows in the same task.
          queueMicrotask(wrapEvents(layer, (fireNext, next) => next === 'pm:edit' || fireNext()));
        }
      }),
    );
  });
  return (gone) => {
    stopListening();
    drag?.drop(gone);
  };
}

export const geoman: DrawingPlugin = {
  drawEvents: 'pm:drawstart pm:drawend',
  hookDrawing(map, checks) {
    const drawing = drawingOn(map);
    if (!drawing) return [];
    if (drawing.is('Cut')) return [hookCut(map, drawing, checks)];
    if (drawing.is('Polygon')) return hookPolygon(drawing, checks);
    return isArea(drawing.layer) ? hookSimpleShape(map, drawing, checks) : [];
  },
  hookLayer(layer, checks) {
    if (isArea(layer)) return hookLayerDrag(layer, checks);
    const editor = editorOfHandle(layer, checks);
    return editor && hookHandle(layer, editor, checks);
  },
};
