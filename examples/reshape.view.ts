// Paints the Reshape page's zones, with their gaps and overlaps, and lets them be picked.
import L from 'leaflet';
import { regions, showFence } from 'ringfence/leaflet';
import { findFaults, isBroken, sizeOf } from './reshape.operations';
import { nameOf, type Zone } from './reshape.zones';
import { $, element, plural, row } from './shared/page';

const ZONE = { color: '#0b7a6b', weight: 1.2, fillColor: '#14b8a0', fillOpacity: 0.14 };

export function zoneView(map: L.Map, state: Zone) {
  const coverage: HTMLInputElement = $('#coverage');
  const picker = regions(map, [], {
    label: 'Zones',
    selection: 'multiple',
    card: ({ label }) => element('span', 'tag', label),
  });
  let zones: Zone[] = [];
  let layers: L.Layer[] = [];

  const picked = (): Zone[] => picker.selected.map((index) => zones[Number(index)]);

  function add(features: Zone[], style: L.PolylineOptions): void {
    // A stray of 20 m is under a pixel until streets show, and keeps the sliders quick.
    const options = { style: { ...style, interactive: false, smoothFactor: 0.2 }, tolerance: 20 };
    layers.push(showFence(map, { type: 'FeatureCollection', features }, options));
  }

  function paint(): void {
    for (const layer of layers) layer.remove();
    layers = [];
    add(
      zones.filter((zone) => !isBroken(zone)),
      ZONE,
    );
    add(zones.filter(isBroken), { ...ZONE, color: '#b42318', weight: 2, dashArray: '5 5' });
    $('.legend').hidden = !coverage.checked;
    if (coverage.checked) {
      const { gaps, overlaps } = findFaults(zones, state);
      add(gaps, { className: 'gap', stroke: false, fillOpacity: 0.65 });
      add(overlaps, { className: 'overlap', stroke: false, fillOpacity: 0.65 });
      $('#gaps').textContent = plural(gaps.length, 'gap');
      $('#overlaps').textContent = plural(overlaps.length, 'overlap');
    }
  }

  function listPicked(): void {
    const rows = picked().map((zone, i) =>
      row({ badge: `${i + 1}`, title: nameOf(zone), detail: isBroken(zone) ? 'broken' : sizeOf([zone]) }),
    );
    $('#picked').replaceChildren(...rows);
  }

  function show(next: { zones: Zone[]; picked: Zone[] }): void {
    zones = next.zones;
    picker.delete(picker.all.map(({ id }) => id));
    picker.add(zones.map((shape, id) => ({ id, shape, label: nameOf(shape) })));
    picker.select(next.picked.map((zone) => zones.indexOf(zone)));
    paint();
    listPicked();
  }

  coverage.addEventListener('change', paint);
  picker.on('select', listPicked);
  return { picker, picked, zones: () => zones, show };
}
