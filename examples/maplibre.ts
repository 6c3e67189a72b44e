import type { FeatureCollection } from 'geojson';
import { Marker, type GeoJSONSource } from 'maplibre-gl';
import { fence, toGeoJSON } from 'ringfence';
import { containsLatLng, editor, fitMarkers, regions, shapesAt, showFence } from 'ringfence/maplibre';
import { openMap } from './maplibre.map';
import source from './maplibre.ts?raw';
import { codePanel } from './shared/code-panel';
import { $, clearOfControls, element, row, say } from './shared/page';

const CITIES: Record<string, [number, number]> = {
  Madrid: [-3.7, 40.42],
  Berlin: [13.4, 52.52],
  Ankara: [32.85, 39.93],
  Cairo: [31.24, 30.04],
  Niamey: [2.11, 13.51],
};
// prettier-ignore
const FIRST_ZONE = [[-11, 33], [14, 27], [25, 43], [20, 57], [-6, 52]];
const ZONE_STYLE = { 'fill-color': '#14b8a0', 'fill-opacity': 0.22, 'line-color': '#0b7a6b' };
const PICK_HINT = 'Click a country, or drag a city.';

const code = codePanel(source);
const input = (id: string) => $<HTMLInputElement>(`#${id}`);

export const map = await openMap($('#map')).catch((error) => {
  say('The map could not start. MapLibre needs a browser with WebGL turned on.', 'error');
  throw error;
});
const countries = map.getSource<GeoJSONSource>('countries')!;
const markers = Object.values(CITIES).map((place, i) =>
  new Marker({ element: element('div', 'pin', i + 1), draggable: true, opacityWhenCovered: 0 })
    .setLngLat(place)
    .addTo(map),
);
let zones: FeatureCollection = {
  type: 'FeatureCollection',
  features: [toGeoJSON(fence(FIRST_ZONE, { edges: 'mercator' }))],
};
let picked: FeatureCollection['features'] = [];

// #region Fit
// A fit keeps the bearing and the pitch, and ends with every pin inside the padding.
const padding = { top: 60, right: 60, bottom: clearOfControls(0).bottom, left: 60 };
const fitCities = () => fitMarkers(map, markers, { padding });
const fitPicked = () => fitMarkers(map, picked, { padding });
// #endregion

// #region Containment
// A GeoJSON source answers as MapLibre paints it, whichever way the map is turned.
const countryOf = (marker: Marker) => shapesAt(countries, marker)[0]?.properties?.name;
const isInZone = (marker: Marker) => zones.features.some((zone) => containsLatLng(zone, marker));
// #endregion

// #region Regions
function pickCountries() {
  const shown = showFence(map, zones, { style: ZONE_STYLE });
  const picker = regions(map, countries, {
    selection: 'multiple',
    label: 'Countries',
    card: ({ label }) => element('p', 'country', label),
  });
  picker.on('select', ({ selected }) => setPicked(selected.map((id) => picker.get(id)!.shape)));
  return [picker, shown];
}
// #endregion

// #region Editor
function editZones() {
  // Handles stay on their places as the map turns, and a click on the sky does nothing.
  const tool = editor(map, { shapes: zones, allowOverlap: false });
  tool.on('update', ({ shapes }) => {
    zones = shapes;
    listCities();
  });
  return [tool];
}
// #endregion

function setPicked(shapes: unknown[]): void {
  picked = shapes as typeof picked;
  input('fit-picked').disabled = !picked.length;
  say(picked.length ? `Picked: ${picked.map(({ properties }) => properties!.name).join(', ')}.` : PICK_HINT);
}

function listCities(): void {
  const rows = Object.keys(CITIES).map((title, i) => {
    const isInside = isInZone(markers[i]);
    markers[i].getElement().classList.toggle('inside', isInside);
    return row({ badge: i + 1, title, tags: isInside ? ['In a zone'] : [], detail: countryOf(markers[i]) ?? 'At sea' });
  });
  $('#cities').replaceChildren(...rows);
}

let handles: { remove(): void }[] = pickCountries();
$('#tools').onchange = ({ target }) => {
  const isEditing = (target as HTMLInputElement).value === 'edit';
  for (const handle of handles) handle.remove();
  setPicked([]);
  handles = isEditing ? editZones() : pickCountries();
  code.show(isEditing ? 'Editor' : 'Regions');
  if (isEditing) say('Click a zone to edit it, or draw another.');
};

function showAngles(): void {
  input('bearing').valueAsNumber = map.getBearing();
  input('pitch').valueAsNumber = map.getPitch();
}
map.on('move', showAngles);
input('bearing').oninput = () => map.setBearing(input('bearing').valueAsNumber);
input('pitch').oninput = () => map.setPitch(input('pitch').valueAsNumber);
input('globe').onchange = () => map.setProjection({ type: input('globe').checked ? 'globe' : 'mercator' });

for (const [id, fit] of Object.entries({ fit: fitCities, 'fit-picked': fitPicked })) {
  input(id).onclick = () => {
    code.show('Fit');
    $('.stage').scrollIntoView({ block: 'nearest' });
    fit();
  };
}
for (const marker of markers) {
  marker.on('dragstart', () => code.show('Containment'));
  marker.on('drag', listCities);
}

fitMarkers(map, markers, { padding, maxZoom: 2.4, durationMs: 0 });
showAngles();
listCities();
say(PICK_HINT);
$('.panel').inert = false;
