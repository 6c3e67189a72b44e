import { area, circle, toGeoJSON } from 'ringfence';
import { editor } from 'ringfence/leaflet';
import { addTown, at } from './delivery.town.js';
import source from './editor.js?raw';
import { codePanel } from './shared/code-panel.js';
import { createMap } from './shared/map.js';
import { $, element, row, say } from './shared/page.js';

codePanel(source);
export const map = createMap('map', { center: at(0, 0), zoom: 13, minZoom: 11 });
const { deliveryArea, neighbours } = addTown(map);
map.fitBounds(deliveryArea.getBounds(), { paddingTopLeft: [14, 56], paddingBottomRight: [14, 64], animate: false });

const place = (x, y) => at(x, y).reverse();
const zone = (id, label, color, shape) => ({
  ...toGeoJSON(shape, { edges: 'mercator' }),
  id,
  properties: { label, color },
});
const shapes = [
  zone('old-town', 'Old town', '#0b7a6b', [
    place(-1.2, -1),
    place(0.3, -1.4),
    place(0.9, 0),
    place(0, 0.9),
    place(-1.1, 0.5),
  ]),
  zone('depot', 'Depot', '#b45309', circle(place(2.5, -1.2), 700)),
];

// #region Editor
// import { editor } from 'ringfence/leaflet', or from 'ringfence/gmaps'.
export const zones = editor(map, {
  shapes, // GeoJSON features, with a label and a color among their properties
  within: deliveryArea,
  avoid: neighbours,
  allowOverlap: false, // the zones keep out of each other too
  minArea: 50_000, // square metres
});
// #endregion

// #region Events
for (const name of ['create', 'change', 'delete']) zones.on(name, listZones);
zones.on('select', markSelected);
zones.on('state', showHint);

$('#read-only').onchange = ({ target }) => zones.setReadOnly(target.checked);
// #endregion

// #region Save
// A server that reads this file with Ringfence gives the same answers as the map.
$('#save').onclick = () => {
  const href = `data:application/geo+json,${encodeURIComponent(JSON.stringify(zones.getShapes()))}`;
  Object.assign(element('a'), { href, download: 'zones.geojson' }).click();
};
// #endregion

const HINTS = {
  polygon: 'Add corners. Pick the first one again to finish.',
  hole: 'Add corners inside the zone. Pick the first one again to finish.',
  rectangle: 'Drag from one corner to the opposite one.',
  circle: 'Drag from the centre to the rim.',
  freehand: 'Draw round the zone in one stroke.',
};

function showHint({ tool, selected, readOnly }) {
  if (readOnly) say('Zones can be selected, but not changed.');
  else say(HINTS[tool] ?? (selected === null ? 'Pick a tool, or select a zone.' : 'Drag a handle, or the whole zone.'));
}

function describeZone(feature) {
  const { id, properties } = feature;
  const title = properties.label ?? id.replace('shape-', 'Zone ');
  const { children } = row({ title, detail: `${(area(feature) / 1e6).toFixed(2)} km²` });
  const button = Object.assign(element('button', '', ...children), {
    value: id,
    onclick: () => zones.select(id),
    onpointerenter: () => zones.highlight(id),
    onpointerleave: () => zones.highlight(null),
  });
  Object.assign(button.firstChild.style, { borderColor: properties.color, background: 'none' });
  return element('li', '', button);
}

function markSelected() {
  const { selected } = zones.getState();
  for (const button of $('#zones').querySelectorAll('button')) button.ariaPressed = button.value === selected;
}

function listZones() {
  $('#zones').replaceChildren(...zones.getShapes().features.map(describeZone));
  markSelected();
}

$('#reset').onclick = () => {
  zones.setShapes(shapes);
  listZones();
};

listZones();
showHint(zones.getState());
