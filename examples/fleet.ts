import L from 'leaflet';
import 'ringfence/leaflet';
import type { Flight, FlightOptions, FlightOutcome, Region } from 'ringfence/leaflet';
import { firstPositions, names, onPositions, REPORT_MS } from './fleet.feed';
import source from './fleet.ts?raw';
import { codePanel } from './shared/code-panel';
import { addCountries } from './shared/countries';
import { createMap, pin } from './shared/map';
import { $, clearOfControls, element, row, say } from './shared/page';

const code = codePanel(source);
const map = createMap('map', { minZoom: 1 });
const ships = names.map((title, i) => L.marker(firstPositions[i], { icon: pin(title[0]), title }).addTo(map));

// #region Fit and follow
// Ships either side of 180° get the narrow view, each icon inside the padding.
const padding = clearOfControls(16);
const fit = () => map.fitMarkers(ships, { padding, ...motion() });

// This one goes on until the user takes the map, or flight.stop() is called.
const follow = () => map.fitMarkers(ships, { padding, follow: true, ...motion() });
// #endregion

// #region Region
const regions: Record<string, Region> = {
  Samoa: { latitude: -13.8, longitude: -172.1, latitudeDelta: 2, longitudeDelta: 3 },
  'New Zealand': { latitude: -41, longitude: 173, latitudeDelta: 15, longitudeDelta: 15 },
  Hawaii: { latitude: 20.5, longitude: -157.5, latitudeDelta: 5, longitudeDelta: 7 },
};
// A long flight zooms out and in again, the short way round the globe.
const flyTo = (name: string) => map.animateToRegion(regions[name], motion());
// #endregion

// #region Motion
const motions: Record<string, FlightOptions> = {
  easing: { durationMs: 1800, easing: (t) => (1 - Math.cos(Math.PI * t)) / 2 },
  // A spring keeps its velocity when a new flight takes over.
  spring: { spring: { stiffness: 30, damping: 9 } },
};
const motion = () => ({ ...motions[$<HTMLInputElement>('#motion :checked').value], onFrame: showRegion });
// #endregion

// #region Ships
// Each ship glides to its new position. From 179° to -179° is two degrees.
onPositions((positions) => {
  ships.forEach((ship, i) => ship.animateTo(positions[i], { durationMs: REPORT_MS, easing: (t) => t }));
  listShips(positions);
});
// #endregion

const ENDINGS: Partial<Record<FlightOutcome, string>> = {
  arrived: 'Arrived. Press Follow to keep the fleet in view.',
  interrupted: 'Interrupted: the map is yours.',
};
let current: Flight;

// #region Outcome
async function track(name: string, flight: Flight): Promise<void> {
  showFlight(name, flight);
  // Settles once: 'arrived', 'interrupted', 'superseded' or 'empty'.
  const outcome = await flight.finished;
  $('#outcome').textContent = `${name}: ${outcome}`;
  if (flight === current) showRest(outcome);
}
// #endregion

function showFlight(name: string, flight: Flight): void {
  current = flight;
  $<HTMLButtonElement>('#stop').disabled = false;
  $('#follow').ariaPressed = String(name === 'Follow');
  if (name === 'Follow') say('Following the fleet. Drag the map to take over.');
  else say(`Flying to ${name === 'Fit' ? 'the fleet' : name}…`);
}

function showRest(outcome: FlightOutcome): void {
  $<HTMLButtonElement>('#stop').disabled = true;
  $('#follow').ariaPressed = 'false';
  say(ENDINGS[outcome] ?? '', outcome === 'arrived' ? 'success' : 'info');
}

const degrees = (value: number, [positive, negative]: string) =>
  `${Math.abs(value).toFixed(1)}° ${value < 0 ? negative : positive}`;
const place = (lat: number, lng: number) => `${degrees(lat, 'NS')}, ${degrees(lng, 'EW')}`;

function showRegion({ latitude, longitude, latitudeDelta, longitudeDelta }: Region): void {
  $('#centre').textContent = place(latitude, longitude);
  $('#span').textContent = `${longitudeDelta.toFixed(1)}° wide, ${latitudeDelta.toFixed(1)}° high`;
}

function listShips(positions: L.LatLngLiteral[]): void {
  $('#ships').replaceChildren(
    ...positions.map(({ lat, lng }, i) => row({ badge: names[i][0], title: names[i], detail: place(lat, lng) })),
  );
}

/** Leaflet repeats no shapes, so 180° is drawn on both sides of the world. */
function addMeridian(lng: number): void {
  const ends = [-85, 85].map((lat) => L.latLng(lat, lng));
  L.polyline(ends, { color: '#5a6c71', weight: 1, dashArray: '4 6', interactive: false }).addTo(map);
  const icon = L.divIcon({ className: 'meridian', html: element('span', '', '180°'), iconAnchor: [-5, 0] });
  L.marker([-14.5, lng], { icon, interactive: false, keyboard: false }).addTo(map);
}

function start(name: string, flight: Flight, sample: string): void {
  track(name, flight);
  code.show(sample);
  // On a phone the map may have scrolled away.
  $('.stage').scrollIntoView({ block: 'nearest' });
}

$('#fit').onclick = () => start('Fit', fit(), 'Fit and follow');
$('#follow').onclick = () =>
  $('#follow').ariaPressed === 'true' ? current.stop() : start('Follow', follow(), 'Fit and follow');
$('#stop').onclick = () => current.stop();
$('#motion').onchange = () => {
  if ($('#follow').ariaPressed === 'true') track('Follow', follow());
  code.show('Motion');
};
for (const name of Object.keys(regions)) {
  const onclick = () => start(name, flyTo(name), 'Region');
  $('#regions').append(Object.assign(element('button', '', name), { onclick }));
}
map.on('moveend', () => showRegion(map.getRegion()!));

listShips(firstPositions);
// The map has no view yet, so this first fit is a jump.
track('Follow', follow());
[-180, 180].forEach(addMeridian);
await addCountries(map);
