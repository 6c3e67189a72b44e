// A made-up town, and three vans whose receivers report where they are, more or less.
import L from 'leaflet';
import { circle, toGeoJSON, type Shape } from 'ringfence';

const METRES_PER_DEGREE = 111_195;
const [LAT, LNG] = [52.09, 5.11];

type Metres = [east: number, north: number];

/** The place so many metres east and north of the town's middle. */
export const at = (east: number, north: number): L.LatLng =>
  L.latLng(LAT + north / METRES_PER_DEGREE, LNG + east / METRES_PER_DEGREE / Math.cos((LAT * Math.PI) / 180));
const pairs = (metres: number[]): Metres[] =>
  metres.flatMap((east, i): Metres[] => (i % 2 ? [] : [[east, metres[i + 1]]]));
export const path = (...metres: number[]): L.LatLng[] => pairs(metres).map((pair) => at(...pair));

const zone = (id: string, label: string, shape: Shape) => ({
  ...toGeoJSON(shape, { edges: 'mercator' }),
  id,
  properties: { label },
});
export const firstZones = [
  zone('depot', 'Depot', path(-600, 60, -280, 60, -240, 300, -330, 460, -600, 460)),
  zone('market', 'Market', circle(at(380, 260), 200)),
];

/** Each van drives round its corners, one side in `sideMs`. */
const ROUTES: Record<string, { corners: Metres[]; sideMs: number }> = {
  A: { corners: pairs([-480, 250, 0, 420, 450, 300, 60, 120]), sideMs: 5000 },
  B: { corners: pairs([380, 140, 0, -20, -380, 140, -20, 280]), sideMs: 6500 },
  C: { corners: pairs([-600, 230]), sideMs: 1 },
};
export const vanIds = Object.keys(ROUTES);
export const roads = ['A', 'B'].map((id) => path(...ROUTES[id].corners.flat(), ...ROUTES[id].corners[0]));

/** A van's reported position, which is up to `jitter` metres from the true one. */
export function report(id: string, timeMs: number, jitter: number): L.LatLng {
  const { corners, sideMs } = ROUTES[id];
  const [from, to] = [0, 1].map((ahead) => corners[(Math.floor(timeMs / sideMs) + ahead) % corners.length]);
  const [east, north] = from.map((start, axis) => start + (to[axis] - start) * ((timeMs / sideMs) % 1));
  const [error, bearing] = [jitter * Math.sqrt(Math.random()), 2 * Math.PI * Math.random()];
  return at(east + error * Math.sin(bearing), north + error * Math.cos(bearing));
}
