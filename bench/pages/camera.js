import L from 'leaflet';
import 'ringfence/leaflet';
import { checkAgreement, race } from '../measure.js';
import { seededRandom } from '../random.js';
import { frameGaps, freshMap, painted } from './stage.js';

const PADDING = 40;
const ICON = 12;
const icon = L.divIcon({ iconSize: [ICON, ICON] });
// Leaflet knows nothing of icons, so their reach goes into its padding.
const leafletPadding = (reach) => L.point(PADDING + reach, PADDING + reach);

// The world's widest gap is left at 180°, as that is the only place where Leaflet can cut it.
const BOXES = {
  'one city': [2.2, 48.8, 2.5, 48.92],
  worldwide: [-175, -55, 175, 70],
  'next city': [4.75, 45.7, 4.95, 45.81],
};

function scatter(place, count, random = seededRandom()) {
  const [west, south, east, north] = BOXES[place];
  return Array.from({ length: count }, () =>
    L.latLng(south + random() * (north - south), west + random() * (east - west)),
  );
}

/** Where the corners of a box are on the screen, which tells both centre and zoom. */
const pixelsOf = (map, box) =>
  [box.getNorthWest(), box.getSouthEast()].map((at) => map.latLngToContainerPoint(at)).flatMap(({ x, y }) => [x, y]);

/** The milliseconds of our fit and of Leaflet's. With `jumps` both also show the view. */
export function fit({ place, count, given, jumps }) {
  const map = freshMap();
  const points = scatter(place, count);
  const isMarkers = given === 'markers';
  const items = isMarkers ? points.map((point) => L.marker(point, { icon })) : points;
  const padding = leafletPadding(isMarkers ? ICON / 2 : 0);
  const bounds = () => L.latLngBounds(isMarkers ? items.map((marker) => marker.getLatLng()) : items);

  const jumping = [
    () => map.fitMarkers(items, { padding: PADDING, durationMs: 0 }),
    () => map.fitBounds(bounds(), { padding, animate: false }),
  ];
  const computing = [
    // A flight has its goal at once, and moves nothing until its first frame.
    () => map.fitMarkers(items, { padding: PADDING }).stop(),
    () => map.getBoundsZoom(bounds(), false, padding.multiplyBy(2)),
  ];
  const views = jumping.map((jump) => {
    map.setView([0, 0], 5, { animate: false });
    jump();
    return pixelsOf(map, bounds());
  });
  checkAgreement(`Fit, ${place}`, ...views, (a, b) => Math.abs(a - b) <= 1);
  return race(...(jumps ? jumping : computing));
}

/** Tiles are real images, each with an address of its own, that need no network. */
function addTiles(map) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
  canvas.getContext('2d').strokeRect(0, 0, 256, 256);
  return L.tileLayer(`${canvas.toDataURL()}#{z}/{x}/{y}`).addTo(map);
}

function ringAround({ lat, lng }) {
  return Array.from({ length: 24 }, (_, i) => [
    lat + 0.004 * Math.sin((i * Math.PI) / 12),
    lng + 0.006 * Math.cos((i * Math.PI) / 12),
  ]);
}

let scene;

/** Two cities, each with half of the polygons and markers. */
export function setUpFlights({ renderer, polygons, markers }) {
  const map = freshMap({ preferCanvas: renderer === 'canvas', center: [0, 0], zoom: 2 });
  const [from, to] = ['one city', 'next city'].map((place) => {
    for (const centre of scatter(place, polygons / 2)) L.polygon(ringAround(centre)).addTo(map);
    return scatter(place, markers / 2).map((point) => L.marker(point, { icon }).addTo(map));
  });
  scene = { map, from, to, tiles: addTiles(map) };
}

const boundsOf = (markers) => L.latLngBounds(markers.map((marker) => marker.getLatLng()));

export async function goToStart() {
  const { map, from, tiles } = scene;
  map.fitBounds(boundsOf(from), { animate: false });
  while (tiles.isLoading()) await painted();
  await painted();
}

const flights = {
  // The easing is that of `flyTo`, so both spend as long at each zoom.
  Ringfence: (map, markers, durationMs) =>
    map.fitMarkers(markers, { padding: PADDING, durationMs, easing: (time) => 1 - (1 - time) ** 1.5 }).finished,
  Leaflet(map, markers, durationMs) {
    map.flyToBounds(boundsOf(markers), { padding: leafletPadding(ICON / 2), duration: durationMs / 1000 });
    return new Promise((resolve) => map.once('moveend', resolve));
  },
};

export async function fly(pilot, durationMs) {
  const { map, to, tiles } = scene;
  let tileCount = 0;
  const count = () => tileCount++;
  tiles.on('tileloadstart', count);
  const gaps = await frameGaps(flights[pilot](map, to, durationMs));
  tiles.off('tileloadstart', count);
  return { gaps, tileCount, pixels: pixelsOf(map, boundsOf(to)) };
}

export async function setUpGlides({ kind, count }) {
  const map = freshMap({ preferCanvas: true });
  const random = seededRandom();
  const points = scatter('one city', count, random);
  map.fitBounds(L.latLngBounds(points));
  const create = (point) => (kind === 'icons' ? L.marker(point, { icon }) : L.circleMarker(point, { radius: 5 }));
  scene = { markers: points.map((point) => create(point).addTo(map)), random };
  await painted();
}

const glides = {
  Ringfence: (markers, goals, durationMs) =>
    Promise.all(markers.map((marker, i) => marker.animateTo(goals[i], { durationMs }).finished)),
  // Leaflet cannot animate a marker. This is the least that moving them costs.
  async Leaflet(markers, goals, durationMs) {
    const starts = markers.map((marker) => marker.getLatLng());
    const startMs = performance.now();
    for (let share = 0; share < 1;) {
      await new Promise(requestAnimationFrame);
      share = Math.min((performance.now() - startMs) / durationMs, 1);
      const mix = (i, axis) => starts[i][axis] * (1 - share) + goals[i][axis] * share;
      markers.forEach((marker, i) => marker.setLatLng(L.latLng(mix(i, 'lat'), mix(i, 'lng'))));
    }
  },
};

export async function glide(pilot, durationMs) {
  const { markers, random } = scene;
  const goals = scatter('one city', markers.length, random);
  const gaps = await frameGaps(glides[pilot](markers, goals, durationMs));
  const reached = markers.map((marker) => marker.getLatLng());
  checkAgreement(`${pilot}'s markers`, reached, goals, (a, b) => a.equals(b));
  return { gaps };
}
