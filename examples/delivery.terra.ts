// Terra Draw keeps its own GeoJSON and shows no reasons, so it takes more glue than the other two tools.
import type { Feature, Polygon } from 'geojson';
import L from 'leaflet';
import { terraDrawValidation, validate, type TerraDrawResult } from 'ringfence';
import {
  TerraDraw,
  TerraDrawPolygonMode,
  TerraDrawSelectMode,
  type GeoJSONStoreFeatures,
  type HexColor,
} from 'terra-draw';
import { TerraDrawLeafletAdapter } from 'terra-draw-leaflet-adapter';
import type { Tool, ToolContext } from './delivery.tools';
import { brokenStyle } from './delivery.town';
import { fenceStyle, polygonsIn } from './shared/map';
import { element } from './shared/page';

type FeatureId = string | number;

const styleOf = (feature: GeoJSONStoreFeatures) =>
  feature.properties.currentlyDrawing || validate(feature, { edges: 'mercator' }).valid ? fenceStyle : brokenStyle;
const fillColor = (feature: GeoJSONStoreFeatures) => styleOf(feature).fillColor as HexColor;
const outlineColor = (feature: GeoJSONStoreFeatures) => styleOf(feature).color as HexColor;
const { fillOpacity, weight } = fenceStyle;
const color = fenceStyle.color as HexColor;
const styles = { fillColor, fillOpacity, outlineColor, outlineWidth: weight, closingPointColor: color };
const selectOptions = {
  keyEvents: { deselect: 'Escape', delete: null, rotate: null, scale: null },
  styles: {
    selectedPolygonColor: fillColor,
    selectedPolygonOutlineColor: outlineColor,
    selectedPolygonOutlineWidth: weight,
    selectionPointColor: color,
    midPointColor: fenceStyle.fillColor as HexColor,
  },
};
const defaultEvents = { rightClick: true, contextMenu: false, onDragStart: true, onDrag: true, onDragEnd: true };

/** Terra Draw takes nine decimals at most. */
const featureOf = (layer: L.Polygon) => ({
  ...(layer.toGeoJSON(9) as Feature<Polygon>),
  properties: { mode: 'polygon' },
});

function cornersOf(draw: TerraDraw, id: FeatureId): L.LatLng[][] {
  const { coordinates } = draw.getSnapshotFeature(id)!.geometry as Polygon;
  return coordinates.map((ring) => L.GeoJSON.coordsToLatLngs(ring.slice(0, -1)));
}

/** Red edges, a mark on each fault, and the reason beside the pointer: what `validateDrawing` shows by itself. */
function faultDisplay(map: L.Map) {
  const container = map.getContainer();
  const faults = L.layerGroup().addTo(map);
  // Terra Draw's Leaflet adapter paints in panes from 600 up.
  map.createPane('faults').style.zIndex = '690';
  const red = { pane: 'faults', interactive: false, pmIgnore: true, color: brokenStyle.color, weight: 4 };
  const reason = container.appendChild(Object.assign(element('div', 'reason'), { ariaLive: 'polite' }));
  let pointer = L.point(0, 0);
  let fading: number | undefined;

  function show({ problems, shape, phase }: TerraDrawResult): void {
    clearTimeout(fading);
    faults.clearLayers();
    for (const { edges, position } of problems) {
      for (const { ring, edge } of edges) {
        const ends = shape.geometry.coordinates[ring].slice(edge, edge + 2);
        L.polyline(L.GeoJSON.coordsToLatLngs(ends), red).addTo(faults);
      }
      const mark = { ...red, radius: 7, weight: 3, fillColor: '#fff', fillOpacity: 1 };
      L.circleMarker(L.GeoJSON.coordsToLatLng(position), mark).addTo(faults);
    }
    const message = problems[0]?.message ?? '';
    if (reason.textContent !== message) reason.textContent = message;
    const room = map.getSize().subtract([reason.offsetWidth + 4, reason.offsetHeight + 4]);
    reason.style.translate = `${Math.min(pointer.x + 14, room.x)}px ${Math.min(pointer.y + 28, room.y)}px`;
    // No result marks the end of a drag.
    if (phase === 'edit' && message) fading = window.setTimeout(clear, 4000);
  }

  function clear(): void {
    clearTimeout(fading);
    faults.clearLayers();
    reason.textContent = '';
  }

  const follow = (event: PointerEvent) => (pointer = map.mouseEventToContainerPoint(event));
  for (const type of ['pointerdown', 'pointermove'] as const)
    container.addEventListener(type, follow, { capture: true });
  return { show, clear };
}

export function terraDraw({ map, zones, onDrawn, onEdited, currentOptions }: ToolContext): Tool {
  const faults = faultDisplay(map);

  function start() {
    const { within, avoid, ...others } = currentOptions();
    const rules = { ...others, within: within && featureOf(within), avoid: avoid?.map(featureOf) };
    // #region Terra Draw
    // One function serves drawing and editing, on any map. Its second argument hears every verdict.
    const validation = terraDrawValidation({ ...rules, edges: 'mercator' }, faults.show);
    const coordinates = { draggable: true, midpoints: true, deletable: true };
    // With selfIntersectable, crossings are left to it, so that a broken shape can be mended.
    const feature = { validation, selfIntersectable: true, draggable: true, coordinates };
    const pen = new TerraDrawPolygonMode({ validation, styles });
    const select = new TerraDrawSelectMode({ ...selectOptions, flags: { polygon: { feature } } });
    // #endregion

    // Terra Draw does not ask about the first corner.
    function leftClick({ lng, lat }: L.LatLngLiteral): boolean {
      const corner = { type: 'Feature', geometry: { type: 'Polygon', coordinates: [[[lng, lat]]] } };
      return pen.state === 'drawing' || validation(corner, { updateType: 'commit' }).valid;
    }
    pen.updateOptions({ pointerEvents: { ...defaultEvents, leftClick } });

    const draw = new TerraDraw({ adapter: new TerraDrawLeafletAdapter({ lib: L, map }), modes: [pen, select] });
    draw.start();
    return {
      draw,
      /** Makes the other zones keep out of where this one is now. */
      moved: (zone: L.Polygon) => avoid && (rules.avoid![avoid.indexOf(zone)] = featureOf(zone)),
      stop() {
        draw.stop();
        faults.clear();
      },
    };
  }

  return {
    hints: { edit: 'Click a zone and drag it or its corners, then press Done.' },
    draw() {
      const { draw, stop } = start();
      draw.setMode('polygon');
      // Terra Draw is still at work when it says so, and may only be stopped afterwards.
      draw.on('finish', (id) => queueMicrotask(() => onDrawn(cornersOf(draw, id))));
      return stop;
    },
    edit() {
      const { draw, moved, stop } = start();
      const lent = new Map<FeatureId, L.Polygon>();
      for (const zone of polygonsIn(zones)) {
        const [{ id, valid }] = draw.addFeatures([featureOf(zone)]);
        if (valid) lent.set(id!, zone.remove());
      }
      faults.clear();
      draw.setMode('select');
      if (lent.size) draw.selectFeature([...lent.keys()].at(-1)!);
      const copyBack = (id: FeatureId) => lent.get(id)!.setLatLngs(cornersOf(draw, id));
      draw.on('finish', (id) => {
        moved(copyBack(id));
        onEdited();
      });
      return () => {
        for (const id of lent.keys()) copyBack(id).addTo(map);
        stop();
      };
    },
  };
}
