import L from 'leaflet';
import 'leaflet-draw';
import 'leaflet-draw/dist/leaflet.draw.css';
import 'ringfence/leaflet';
import source from './index.js?raw';
import { codePanel } from './shared/code-panel.js';
import { addCountries } from './shared/countries.js';
import { onFiles, readPolygons } from './shared/geojson-file.js';
import { createMap, fenceStyle, pin } from './shared/map.js';
import { $, element, plural, row, say } from './shared/page.js';

const code = codePanel(source);
export const map = createMap('map', { center: [28, -8], zoom: innerWidth < 900 ? 1.5 : 2.5 });
const { countries, highlight } = await addCountries(map);
const markers = L.layerGroup().addTo(map);
const fences = L.featureGroup().addTo(map);

const nameOf = (shape) => shape.feature.properties.name;

// #region Locate
// import 'ringfence/leaflet' gives Leaflet's own layers these methods.
function placesAt(latlng) {
  const [country] = countries.shapesAt(latlng); // topmost first
  const holders = fences.getLayers().filter((fence) => fence.containsLatLng(latlng));
  return { country, holders };
}
// #endregion

function addMarker(latlng) {
  const number = markers.getLayers().length + 1;
  L.marker(latlng, { icon: pin(number), draggable: true, title: `Marker ${number}` })
    .bindTooltip(element('span'), { permanent: true, direction: 'right' })
    .on('drag', render)
    .addTo(markers);
  render();
}

async function fit() {
  // #region Fit
  // One marker or thousands: the map flies until all are in view.
  const flight = map.fitMarkers(markers.getLayers(), { padding: 75, maxZoom: 6 });

  // It never rejects, and says so if the visitor took over.
  const outcome = await flight.finished; // 'arrived', 'interrupted', 'superseded' or 'empty'
  // #endregion
  if (outcome === 'arrived') say('Every marker is in view.');
  if (outcome === 'interrupted') say('You took over, so the flight stopped.');
}

// #region Draw
// leaflet-draw does the drawing. Ringfence refuses an edge that would cross another.
const pen = new L.Draw.Polygon(map, { shapeOptions: fenceStyle });

map.validateDrawing({ mode: 'block' }).on('validate', ({ valid, problems }) => {
  if (valid) sayHowToDraw();
  else say(problems[0].message, 'error');
});
// #endregion

function sayHowToDraw() {
  say('Click to add corners, and the first corner to finish.');
}

let drawn = 0;
let drawnBefore = 0;
map.on('draw:created', ({ layer }) => {
  const name = `Fence ${++drawn}`;
  addFences([{ ...layer.toGeoJSON(false), properties: { name } }]);
  say(`${name} is valid.`, 'success');
  markDone('draw');
});

map.on('draw:drawstart draw:drawstop', ({ type }) => {
  const drawing = type === 'draw:drawstart';
  $('#tools').hidden = drawing;
  $('#drawing-tools').hidden = !drawing;
  map.getContainer().classList.toggle('drawing', drawing);
  if (drawing) sayHowToDraw();
  else if (drawn === drawnBefore) sayHowToStart();
  drawnBefore = drawn;
});

// #region Your GeoJSON
// Any Leaflet polygon will do: holes, islands and many parts included.
function addFences(features) {
  const added = L.geoJSON(features, { style: fenceStyle });
  added.eachLayer((fence) => fences.addLayer(fence));
  render();
  return added;
}
const countIn = (fence) => fence.markersInside(markers.getLayers()).length;
// #endregion

onFiles($('#file'), async (files) => {
  const reports = [];
  let failed = false;
  for (const file of files) {
    try {
      const { features, skipped } = await readPolygons(file);
      map.fitBounds(addFences(features).getBounds(), { padding: [60, 60], maxZoom: 16, animate: false });
      const rest = skipped ? ` Skipped ${plural(skipped, 'feature')} with no area.` : '';
      reports.push(`Added ${plural(features.length, 'fence')} from ${file.name}.${rest}`);
    } catch (error) {
      failed = true;
      reports.push(`Could not read ${file.name}. ${error.message}`);
    }
  }
  say(reports.join('\n'), failed ? 'error' : 'success');
  code.show('Your GeoJSON');
});

function render() {
  const places = markers.getLayers().map((marker) => ({ marker, ...placesAt(marker.getLatLng()) }));
  highlight(places.map(({ country }) => country));
  $('#markers').replaceChildren(...places.map(describeMarker));
  $('#fences').replaceChildren(
    ...fences.getLayers().map((fence) => row({ title: nameOf(fence), detail: plural(countIn(fence), 'marker') })),
  );
  $('#fit').disabled = places.length === 0;
}

function describeMarker({ marker, country, holders }, index) {
  const title = country ? nameOf(country) : 'No country';
  const tags = holders.map(nameOf);
  const { lat, lng } = marker.getLatLng().wrap();
  // Leaflet reads a string as HTML, so names from a file go in as an element's text.
  marker.setTooltipContent(element('span', '', [title, ...tags].join(' · ')));
  marker.getElement().classList.toggle('inside', holders.length > 0);
  return row({ badge: index + 1, title, tags, detail: `${lat.toFixed(2)}, ${lng.toFixed(2)}` });
}

function markDone(step) {
  $(`#step-${step}`).classList.add('done');
}

// The click that finishes a fence arrives after drawing has stopped, so ask when the press begins.
let pressedWhileDrawing = false;
map.getContainer().addEventListener('pointerdown', () => (pressedWhileDrawing = pen.enabled()), true);

map.on('click', ({ latlng }) => {
  if (pressedWhileDrawing) return;
  addMarker(latlng);
  say('Drag a marker, add more, or press Fit.');
  code.show('Locate');
  markDone('locate');
});

$('#fit').onclick = () => {
  say('Flying…');
  code.show('Fit');
  markDone('fit');
  fit();
};
$('#draw').onclick = () => {
  pen.enable();
  code.show('Draw');
};
$('#finish').onclick = () => pen.completeShape();
$('#undo').onclick = () => pen.deleteLastVertex();
$('#cancel').onclick = () => pen.disable();
$('#clear').onclick = () => {
  markers.clearLayers();
  fences.clearLayers();
  render();
  sayHowToStart();
};

function sayHowToStart() {
  say('Click the map to drop a marker.');
}

// A fence to begin with. Its hole shows that "within the outline" is not "inside".
// prettier-ignore
const atlanticRing = [
  [[-58, 24], [-44, 11], [-26, 15], [-18, 33], [-24, 49], [-46, 45], [-58, 24]],
  [[-44, 27], [-39, 37], [-30, 36], [-31, 25], [-38, 22], [-44, 27]],
];
addFences([
  { type: 'Feature', properties: { name: 'Atlantic ring' }, geometry: { type: 'Polygon', coordinates: atlanticRing } },
]);
sayHowToStart();
