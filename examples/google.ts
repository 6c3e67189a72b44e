import { loadGoogleMaps, type DrawingHandle } from 'ringfence/gmaps';
import source from './google.ts?raw';
import { codePanel } from './shared/code-panel';
import { $, clearOfControls, element, plural, row, say } from './shared/page';

type Marker = google.maps.marker.AdvancedMarkerElement;

const LOAD_LIMIT_SECONDS = 20;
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
const markers: Marker[] = [];
export let map: google.maps.Map, zone: google.maps.Polygon;
let guard: DrawingHandle;

// #region Load
async function load(key: string) {
  // Loads the API, and adds Ringfence's methods to its classes.
  const { Map, Polygon } = await loadGoogleMaps({ key });
  map = new Map($('#map'), { center: { lat: 48.86, lng: 2.35 }, zoom: 12, ...settings() });
  zone = new Polygon({ map, paths: corners, editable: true, ...zoneStyle });
}
// #endregion

// #region Containment
// The answer is for the polygon as Google paints it, and follows every edit.
const isInside = (marker: Marker) => zone.containsLatLng(marker);
const countInside = () => zone.markersInside(markers).length;
// #endregion

// #region Fit
async function fit() {
  const flight = map.fitMarkers(markers, { padding: clearOfControls(16) });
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

function settings(): google.maps.MapOptions {
  const isVector = $<HTMLInputElement>('#vector').checked;
  return {
    mapId: 'DEMO_MAP_ID',
    renderingType: isVector ? 'VECTOR' : 'RASTER',
    headingInteractionEnabled: isVector,
    tiltInteractionEnabled: isVector,
    disableDefaultUI: true,
    zoomControl: true,
    clickableIcons: false,
  };
}

const isChecking = () => $('.stage').matches('.checking');

function listMarkers() {
  const rows = markers.map((marker, index) => {
    const inside = isInside(marker);
    const { lat, lng } = new google.maps.LatLng(marker.position!).toJSON();
    (marker.content as HTMLElement).classList.toggle('inside', inside);
    const detail = `${lat.toFixed(3)}, ${lng.toFixed(3)}`;
    return row({ badge: index + 1, title: `Marker ${index + 1}`, tags: inside ? ['In the zone'] : [], detail });
  });
  $('#markers').replaceChildren(...rows);
  say(markers.length ? `The zone holds ${countInside()} of ${plural(markers.length, 'marker')}.` : HINT);
}

function drop({ latLng }: google.maps.MapMouseEvent) {
  if (!latLng || isChecking()) return;
  const content = element('div', 'pin', markers.length + 1);
  const marker = new google.maps.marker.AdvancedMarkerElement({ map, position: latLng, content, gmpDraggable: true });
  marker.addListener('dragend', listMarkers);
  markers.push(marker);
  listMarkers();
  code.show('Containment');
}

function onEdited(refusal?: string) {
  code.show('Guard');
  // A refused edit has gone back by then.
  setTimeout(() => {
    listMarkers();
    if (refusal) say(`The edit was put back. ${refusal}`, 'error');
  });
}

const keyInput = $<HTMLInputElement>('#key');
const runButton = $<HTMLButtonElement>('#run');
const hasFailed = () => !$('#reload').hidden;

/** Google takes one key a page, so another attempt needs a reload. */
function fail(message: string, action = 'Try again') {
  if (hasFailed()) return;
  $('#loading').textContent = '';
  $('#failure').textContent = message;
  $('#reload').textContent = action;
  $('#gate').hidden = $('#reload').hidden = false;
  $('#load').hidden = $('.toolbar').hidden = runButton.disabled = keyInput.disabled = $('#map').inert = true;
  $('#reload').focus();
}

// Google refuses a key only after the API has loaded, by calling this.
Object.assign(window, {
  gm_authFailure: () =>
    fail(
      'Google refused this key. Check that it is typed right, that its project has billing and the Maps JavaScript ' +
        `API turned on, and that it allows ${location.origin}. The browser's console names the exact cause.`,
      'Try another key',
    ),
});

async function loadOrExplain(key: string) {
  $<HTMLButtonElement>('#load').disabled = keyInput.readOnly = true;
  $('#failure').textContent = '';
  $('#loading').textContent = 'Loading Google Maps…';
  const tooSlow = `Google Maps did not answer in ${LOAD_LIMIT_SECONDS} seconds. Check your connection.`;
  const timer = setTimeout(fail, LOAD_LIMIT_SECONDS * 1000, tooSlow);
  try {
    await load(key);
  } catch (error) {
    console.error(error);
    fail(
      navigator.onLine
        ? 'Google Maps could not be loaded. Check your connection, and that no ad blocker stops maps.googleapis.com.'
        : 'You are offline, and this page needs the network. The other examples work without it.',
    );
  }
  clearTimeout(timer);
  $('#loading').textContent = '';
}

$('#gate form').onsubmit = async (event) => {
  event.preventDefault();
  if (!keyInput.value.trim()) {
    $('#failure').textContent = 'Paste your key first.';
    return;
  }
  await loadOrExplain(keyInput.value);
  if (hasFailed()) return;
  // A polygon takes the clicks that land on it.
  for (const target of [map, zone]) target.addListener('click', drop);
  guardZone();
  listMarkers();
  $('#gate').hidden = true;
  $('.toolbar').hidden = runButton.disabled = false;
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

/** A visitor's gesture would interrupt the flights under test, and the checks' own input must not reach the zone. */
function lendMap(isLent: boolean) {
  $('.stage').classList.toggle('checking', isLent);
  $('.toolbar').inert = isLent;
  $('#summary').ariaBusy = String(isLent);
  runButton.disabled = isLent || hasFailed();
  for (const marker of markers) marker.map = isLent ? null : map;
  zone.setVisible(!isLent);
}

$('.stage').addEventListener('keydown', (event) => event.isTrusted && isChecking() && event.stopPropagation(), true);

runButton.onclick = async () => {
  const view = { center: map.getCenter(), zoom: map.getZoom(), heading: map.getHeading(), tilt: map.getTilt() };
  map.moveCamera({ heading: 0, tilt: 0 });
  guard.remove();
  lendMap(true);
  $('#report').hidden = true;
  say('The self-check is moving the map.');
  try {
    const { selfCheck } = await import('./google.check');
    await selfCheck(map);
  } catch (error) {
    console.error(error);
    $('#summary').textContent = "The self-check could not finish. Run it again; the browser's console has the cause.";
  }
  map.moveCamera(view);
  lendMap(false);
  guardZone();
  listMarkers();
  $('#summary').scrollIntoView({ block: 'nearest' });
};
