import pipUrl from '@mapbox/leaflet-pip/leaflet-pip.js?url';
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import L from 'leaflet';
import 'ringfence/leaflet';
import { feature } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-10m.json?url';
import worldUrl from 'world-atlas/countries-10m.json?url';
import { checkAgreement, race } from '../measure.js';
import { seededRandom } from '../random.js';
import { freshMap } from './stage.js';

const POINTS = 200;
// The browser's clock is coarse, so quick calls are timed over many more points than the slow ones.
const MANY_POINTS = 20_000;

async function shapeNamed(name) {
  if (name === '12-vertex zone') {
    const ring = Array.from({ length: 12 }, (_, i) => {
      const [radius, angle] = [i % 2 ? 0.007 : 0.01, (i * Math.PI) / 6];
      return [10 + radius * Math.cos(angle), 45 + radius * Math.sin(angle)];
    });
    return { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
  }
  const atlas = await (await fetch(worldUrl)).json();
  return feature(
    atlas,
    atlas.objects.countries.geometries.find(({ properties }) => properties.name === name),
  );
}

/** leaflet-pip does not run in strict mode, so it cannot be imported. */
function loadLeafletPip() {
  return new Promise((resolve, onerror) => {
    const onload = () => resolve(window.leafletPip);
    document.head.append(Object.assign(document.createElement('script'), { src: pipUrl, onload, onerror }));
  });
}

/** Milliseconds a point: by the layer's method, by its fence, by leaflet-pip and by Turf. */
export async function containsLatLng(name) {
  const leafletPip = await loadLeafletPip();
  const group = L.geoJSON(await shapeNamed(name));
  const [layer] = group.getLayers();
  const box = layer.getBounds();
  group.addTo(freshMap().fitBounds(box));
  const area = layer.toFence();
  const random = seededRandom();
  const between = (low, high) => low + random() * (high - low);
  const many = Array.from({ length: MANY_POINTS }, () =>
    L.latLng(between(box.getSouth(), box.getNorth()), between(box.getWest(), box.getEast())),
  );
  const few = many.slice(0, POINTS);
  const answers = [many, many, few, few].map(({ length }) => new Uint8Array(length));
  const [ours, fences, pips, turfs] = answers;
  const runs = [
    () => many.forEach((at, i) => (ours[i] = +layer.containsLatLng(at))),
    () => many.forEach((at, i) => (fences[i] = +area.contains(at))),
    () => few.forEach((at, i) => (pips[i] = leafletPip.pointInLayer(at, group, true).length)),
    () => few.forEach((at, i) => (turfs[i] = +booleanPointInPolygon([at.lng, at.lat], layer.toGeoJSON()))),
  ];
  const times = race(...runs);
  for (const theirs of answers.slice(1)) checkAgreement(name, ours.subarray(0, theirs.length), theirs);
  return times.map((ms, i) => ms / answers[i].length);
}

/** Milliseconds a point, by the group's index and by asking every county. `change` names what happens before each. */
export async function shapesAt(change) {
  const atlas = await (await fetch(atlasUrl)).json();
  const group = L.geoJSON(feature(atlas, atlas.objects.counties));
  const layers = group.getLayers();
  const random = seededRandom();
  const points = Array.from({ length: POINTS }, () => L.latLng(30 + 18 * random(), -120 + 42 * random()));
  const before = {
    nothing() {},
    'one county is redrawn': () => layers[0].redraw(),
    'one county leaves and returns': () => group.removeLayer(layers[0]).addLayer(layers[0]),
  }[change];
  const askAll = (ask) => () => points.map((point) => (before(), ask(point)));
  const indexed = askAll((point) => group.shapesAt(point));
  const scanned = askAll((point) => layers.filter((layer) => layer.containsLatLng(point)));
  checkAgreement(change, indexed(), scanned(), (a, b) => a.length === b.length && a.every((one) => b.includes(one)));
  return race(indexed, scanned).map((ms) => ms / POINTS);
}
