import { loadGoogleMaps } from 'ringfence/gmaps';
import source from './google.js?raw';
import { codePanel } from './shared/code-panel';
import { $, element, plural, row, say } from './shared/page';

/* global google */

const code = codePanel(source);
const HINT = 'Click the map to drop a marker, or drag a corner of the zone.';
const zoneStyle = { strokeColor: '#0b7a6b', strokeWeight: 2.5, fillColor: '#14b8a0', fillOpacity: 0.22 };
const corners = [
  { lat: 48.83, lng: 2.29 },
  { lat: 48.825, lng: 2.38 },
  { lat: 48.865, lng: 2.41 },
  { lat: 48.895, lng: 2.36 },
  { lat: 48.88, lng: 2.29 },
];
const markers = [];
export let map, zone;
let guard;

// #region Load
async function load(key) {
  // Loads the API, and adds Ringfence's methods to its classes.
  const { Map, Polygon } = await loadGoogleMaps({ key });
  map = new Map($('#map'), { center: { lat: 48.86, lng: 2.35 }, zoom: 12, mapId: 'DEMO_MAP_ID', ...controls });
  zone = new Polygon({ map, paths: corners, editable: true, ...zoneStyle });
}
// #endregion

// #region Containment
// The answer is for the polygon as Google paints it, and follows every edit.
const isInside = (marker) => zone.containsLatLng(marker);
const countInside = () => zone.markersInside(markers).length;
// #endregion

// #region Fit
async function fit() {
  const flight = map.fitMarkers(markers, { padding: { top: 70, right: 60, bottom: 90, left: 40 } });
  if ((await flight.finished) === 'empty') say('Drop a marker first.');
}
// #endregion

// #region Guard
function guardZone() {
  // An edit that breaks the zone is put back, and the reason is shown on the map.
  guard = map.validateDrawing({ shapes: [zone] });
  guard.on('validate', ({ phase, valid, problems }) => {
    if (phase === 'edit') onEdited(valid ? undefined : problems[0].message);
  });
}
// #endregion

const controls = { disableDefaultUI: true, zoomControl: true, clickableIcons: false };

function listMarkers() {
  const rows = markers.map((marker, index) => {
    const inside = isInside(marker);
    const { lat, lng } = new google.maps.LatLng(marker.position).toJSON();
    marker.content.classList.toggle('inside', inside);
    const detail = `${lat.toFixed(3)}, ${lng.toFixed(3)}`;
    return row({ badge: index + 1, title: `Marker ${index + 1}`, tags: inside ? ['In the zone'] : [], detail });
  });
  $('#markers').replaceChildren(...rows);
  say(markers.length ? `The zone holds ${countInside()} of ${plural(markers.length, 'marker')}.` : HINT);
}

function drop({ latLng }) {
  if (!latLng) return;
  const content = element('div', 'pin', markers.length + 1);
  const marker = new google.maps.marker.AdvancedMarkerElement({ map, position: latLng, content, gmpDraggable: true });
  marker.addListener('dragend', listMarkers);
  markers.push(marker);
  listMarkers();
  code.show('Containment');
}

function onEdited(refusal) {
  code.show('Guard');
  // A refused edit has gone back by then.
  setTimeout(() => {
    listMarkers();
    if (refusal) say(`The edit was put back. ${refusal}`, 'error');
  });
}

/** Google takes one key a page, so another one needs a reload. */
function fail(message) {
  $('#failure').textContent = message;
  $('#gate').hidden = $('#reload').hidden = false;
  $('#load').hidden = $('.toolbar').hidden = $('#run').disabled = $('#key').disabled = $('#map').inert = true;
}

// Google refuses a key only after the API has loaded, by calling this.
window.gm_authFailure = () =>
  fail(
    'Google refused this key. Check that it is typed right, that its project has billing and the Maps JavaScript ' +
      `API turned on, and that it allows ${location.origin}. The browser's console names the exact cause.`,
  );
const hasFailed = () => !$('#reload').hidden;

$('#gate form').onsubmit = async (event) => {
  event.preventDefault();
  $('#load').disabled = true;
  try {
    await load($('#key').value);
  } catch (error) {
    return fail(error.message);
  }
  if (hasFailed()) return;
  // A polygon takes the clicks that land on it.
  for (const target of [map, zone]) target.addListener('click', drop);
  guardZone();
  listMarkers();
  $('#gate').hidden = true;
  $('.toolbar').hidden = $('#run').disabled = false;
};

$('#reload').onclick = () => location.reload();
$('#fit').onclick = () => {
  code.show('Fit');
  fit();
};
$('#clear').onclick = () => {
  for (const marker of markers.splice(0)) marker.map = null;
  listMarkers();
};

$('#run').onclick = async () => {
  const view = { center: map.getCenter(), zoom: map.getZoom() };
  // A gesture would interrupt the flights under test.
  $('#run').disabled = $('.stage').inert = true;
  guard.remove();
  say('The self-check is moving the map.');
  try {
    const { selfCheck } = await import('./google.check.js');
    await selfCheck(map);
  } catch (error) {
    $('#summary').textContent = `The self-check could not finish: ${error.message}`;
  }
  map.moveCamera(view);
  guardZone();
  listMarkers();
  $('.stage').inert = false;
  $('#run').disabled = hasFailed();
};
