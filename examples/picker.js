import L from 'leaflet';
import { area } from 'ringfence';
import { regions } from 'ringfence/leaflet';
import { feature } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-10m.json?url';
import source from './picker.js?raw';
import { codePanel } from './shared/code-panel';
import { createMap } from './shared/map';
import { $, element, row, say } from './shared/page';

const code = codePanel(source);
const map = createMap('map', { preferCanvas: true, minZoom: 3 }).setView([39.2, -106.5], 6);
map.attributionControl.addAttribution('US Census Bureau');
say('Loading the counties…');

const atlas = await (await fetch(atlasUrl)).json();
const states = new Map(atlas.objects.states.geometries.map(({ id, properties }) => [id, properties.name]));
const stateOf = ({ id }) => states.get(id.slice(0, 2));
const nameOf = (county) => `${county.properties.name}, ${stateOf(county)}`;
const counties = feature(atlas, atlas.objects.counties).features.sort((a, b) => a.id - b.id);
const size = (squareMetres) => `${Math.round(squareMetres / 1e6).toLocaleString('en')} km²`;

const still = {
  interactive: false,
  // The western Aleutians lie beyond 180°.
  coordsToLatLng: ([lng, lat]) => L.latLng(lat, lng > 0 ? lng - 360 : lng),
};
L.geoJSON(counties, { ...still, color: '#9db0b2', weight: 0.6, fillColor: '#fbfaf5', fillOpacity: 0.9 }).addTo(map);
L.geoJSON(feature(atlas, atlas.objects.states), { ...still, color: '#5a6c71', weight: 1.2, fill: false }).addTo(map);

// #region Pick
// Leaflet paints the counties at rest. Regions add the hover, the selection and the keys.
const picker = regions(
  map,
  counties.map((county) => ({ id: county.id, label: nameOf(county), shape: county, data: area(county) })),
  { label: 'Counties', selection: 'multiple', effect: 'glow', card },
);
picker.on('select', showPicked);

function card({ label, data }) {
  return element('div', 'county', element('b', '', label), size(data));
}
// #endregion

// #region Change
$('#effects').onchange = ({ target }) => restyle({ effect: target.value });
$('#dim').onchange = ({ target }) => restyle({ dim: target.checked });
$('#clear').onclick = () => {
  picker.select(null);
  showPicked();
};

function restyle(options) {
  picker.setOptions(options);
  code.show('Change');
}
// #endregion

function showPicked() {
  const picked = picker.selected.map(picker.get);
  const total = picked.reduce((sum, { data }) => sum + data, 0);
  $('#picked').replaceChildren(...picked.map(({ label, data }) => row({ title: label, detail: size(data) })));
  $('#clear').disabled = !picked.length;
  if (picked.length) say(`${picked.length} picked, ${size(total)} in all.`, 'success');
  else say('Pick a county.');
}
showPicked();
