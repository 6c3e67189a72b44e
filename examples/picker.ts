import L from 'leaflet';
import { area } from 'ringfence';
import { regions, type MapRegion, type RegionsOptions } from 'ringfence/leaflet';
import source from './picker.ts?raw';
import { codePanel } from './shared/code-panel';
import { createMap } from './shared/map';
import { $, element, row, say } from './shared/page';
import { coordsToLatLng, loadCounties, US_BOUNDS, type Place } from './shared/us-counties';

const code = codePanel(source);
export const map = createMap('map', { preferCanvas: true, minZoom: 3, maxBounds: US_BOUNDS, maxBoundsViscosity: 1 });
map.setView([39.2, -106.5], 6);
map.attributionControl.addAttribution('US Census Bureau');
say('Loading the counties…');

const { states, counties, nameOf } = await loadCounties();
const size = (squareMetres: number) => `${Math.round(squareMetres / 1e6).toLocaleString('en')} km²`;

const paint = (places: Place[], style: L.PathOptions) =>
  L.geoJSON(places, { style, interactive: false, coordsToLatLng }).addTo(map);
paint(counties, { color: '#9db0b2', weight: 0.6, fillColor: '#fbfaf5', fillOpacity: 0.9 });
paint(states, { color: '#5a6c71', weight: 1.2, fill: false });

// #region Pick
// Leaflet paints the counties at rest. Regions add the hover, the selection and the keys.
const picker = regions(
  map,
  counties.map((county) => ({ id: county.id, label: nameOf(county), shape: county, data: area(county) })),
  { label: 'Counties', selection: 'multiple', effect: 'glow', card },
);
picker.on('select', showPicked);

function card({ label, data }: MapRegion<number>): HTMLElement {
  return element('div', 'county', element('b', '', label), size(data));
}
// #endregion

// #region Change
$('#effects').onchange = () => restyle({ effect: $<HTMLInputElement>('#effects :checked').value });
$('#dim').onchange = () => restyle({ dim: $<HTMLInputElement>('#dim').checked });
$('#clear').onclick = () => {
  picker.select(null);
  showPicked();
};

function restyle(options: RegionsOptions<number>): void {
  picker.setOptions(options);
  code.show('Change');
}
// #endregion

function showPicked(): void {
  const picked = picker.selected.map((id) => picker.get(id)!);
  const total = picked.reduce((sum, { data }) => sum + data, 0);
  $('#picked').replaceChildren(...picked.map(({ label, data }) => row({ title: label, detail: size(data) })));
  $<HTMLButtonElement>('#clear').disabled = !picked.length;
  if (picked.length) say(`${picked.length} picked, ${size(total)} in all.`, 'success');
  else say('Pick a county.');
}
showPicked();
