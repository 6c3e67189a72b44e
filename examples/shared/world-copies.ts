import L from 'leaflet';
import { polygonsIn } from './map';

type Part = L.LatLng[][];

/** The share of the view that is painted beyond each of its sides, ready for a drag. */
const MARGIN = 0.5;

/** A polygon's parts, so many turns of the globe to the east. */
function partsAt(polygon: L.Polygon, turn: number): Part[] {
  const rings = polygon.getLatLngs() as Part | Part[];
  const parts = (Array.isArray(rings[0][0]) ? rings : [rings]) as Part[];
  // showFence paints a part that crosses 180° a second time, one turn to the west.
  const isRepeat = ([shell]: Part) => shell.some(({ lng }) => lng < -180 || (turn === -1 && lng > 180));
  return parts
    .filter((part) => !isRepeat(part))
    .map((part) => part.map((ring) => ring.map(({ lat, lng }) => L.latLng(lat, lng + 360 * turn))));
}

function turnsInView(polygon: L.Polygon, view: L.LatLngBounds): number[] {
  const bounds = polygon.getBounds();
  if (!bounds.isValid()) return [];
  const first = Math.ceil((view.getWest() - bounds.getEast()) / 360);
  const last = Math.floor((view.getEast() - bounds.getWest()) / 360);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i).filter((turn) => turn !== 0);
}

/**
 * A shape holds its points on every copy of the world, but Leaflet repeats only tiles. This paints a group's polygons
 * on the other copies, as far as they are in view. Returns `setStyle`, which restyles a polygon with its copies.
 */
export function paintWorldCopies(map: L.Map, group: L.FeatureGroup) {
  /** For each polygon, its copies by the number of turns east. */
  const copies = new Map<L.Polygon, Map<number, L.Polygon>>();

  function paint(polygon: L.Polygon, turns: number[]): void {
    const painted = copies.get(polygon) ?? new Map<number, L.Polygon>();
    for (const [turn, copy] of painted) {
      if (turns.includes(turn)) continue;
      copy.remove();
      painted.delete(turn);
    }
    for (const turn of turns.filter((turn) => !painted.has(turn))) {
      painted.set(turn, L.polygon(partsAt(polygon, turn), { ...polygon.options, interactive: false }).addTo(map));
    }
    if (painted.size) copies.set(polygon, painted);
    else copies.delete(polygon);
  }

  function update(layer: L.Layer): void {
    const view = map.getBounds().pad(MARGIN);
    for (const polygon of polygonsIn(layer)) paint(polygon, turnsInView(polygon, view));
  }

  map.on('moveend', () => update(group));
  group.on('layeradd', ({ layer }) => update(layer));
  group.on('layerremove', ({ layer }) => polygonsIn(layer).forEach((polygon) => paint(polygon, [])));
  update(group);

  return {
    setStyle(polygon: L.Polygon, style: L.PathOptions): void {
      for (const each of [polygon, ...(copies.get(polygon)?.values() ?? [])]) each.setStyle(style);
    },
  };
}
