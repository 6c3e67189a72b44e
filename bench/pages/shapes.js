import L from 'leaflet';
import 'ringfence/leaflet';
import { feature } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-10m.json?url';
import { checkAgreement, race } from '../measure.js';
import { seededRandom } from '../random.js';

const POINTS = 200;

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
