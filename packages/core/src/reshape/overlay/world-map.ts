import { widestGap, wrapLongitude } from '../../base/longitude';
import type { Bounds, Edges } from '../../base/types';
import { outlineBounds } from '../../edges/bounds';
import { outlinesOf } from '../../edges/lay-out';
import type { FlatShape } from '../../input/flat-shape';
import { GreatCircleLattice } from './great-circle-lattice';
import { Lattice, MercatorLattice } from './lattice';

/** The flat map on which shapes are overlaid. On the globe it runs from `west` once round, and its x is the longitude. */
export interface WorldMap {
  edges: Edges;
  lattice: Lattice;
  west: number;
  /** Whether shapes come to its sides, which are then 180° itself. */
  isCut: boolean;
  /** The longitudes as they were written, by their x, where that differs. Adding a turn rounds. */
  written: Map<number, number>;
}

/** In degrees. A gap in the longitudes that is narrower leaves no room for the side of the map. */
const LEAST_GAP = 1e-5;

/** The box of a shape's vertices. */
export function extentOfVertices({ xy }: FlatShape): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < xy.length; at += 2) {
    if (xy[at] < west) west = xy[at];
    if (xy[at] > east) east = xy[at];
    if (xy[at + 1] < south) south = xy[at + 1];
    if (xy[at + 1] > north) north = xy[at + 1];
  }
  return [west, south, east, north];
}

/** Whether a shape's rings can be drawn as they are written: they keep clear of 180° and the poles. */
export function isPlain(flat: FlatShape): boolean {
  if (flat.settings.edges === 'planar') return true;
  const { xy, ringStarts } = flat;
  for (let ring = 0; ring < ringStarts.length - 1; ring++) {
    const end = 2 * ringStarts[ring + 1];
    for (let at = 2 * ringStarts[ring], before = end - 2; at < end; before = at, at += 2) {
      if (!(Math.abs(xy[at]) < 179.9999 && Math.abs(xy[at + 1]) < 89.9999 && Math.abs(xy[at] - xy[before]) < 179))
        return false;
    }
  }
  return !flat.box || xy[0] <= xy[2];
}

function planeFor(flats: FlatShape[], room: number): Lattice {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of flats.map(extentOfVertices)) {
    [west, south, east, north] = [
      Math.min(west, box[0]),
      Math.min(south, box[1]),
      Math.max(east, box[2]),
      Math.max(north, box[3]),
    ];
  }
  const half = Math.max(east / 2 - west / 2, north / 2 - south / 2);
  const furthest = Math.max(-west, -south, east, north);
  if (!(half > 0)) return new Lattice(room, 1, 1, room ? [west, south] : [0, 0]);
  // A cell is wider than what rounding does to a crossing, and products neither overflow nor vanish.
  const scale = 2 ** -Math.max(Math.ceil(Math.log2(furthest)), -1000);
  const step = Math.max(half * scale * 2 ** -35, 2 ** -51);
  return new Lattice(room, 2 ** Math.ceil(Math.log2(step)), scale, [west * scale, south * scale]);
}

/** Where to open the globe: at 180° if no shape meets it, else in the widest gap between them, if there is one. */
function sideFor(flats: FlatShape[], plain: boolean[]): Pick<WorldMap, 'west' | 'isCut'> {
  const spans = flats.flatMap((flat, i): number[][] => {
    const [west, , east] = (plain[i] ? extentOfVertices(flat) : outlineBounds(outlinesOf(flat))) ?? [Infinity];
    if (west === Infinity) return [];
    // prettier-ignore
    return west > east! ? [[-180, east!], [west, 180]] : [[west, east!]];
  });
  if (spans.every(([west, east]) => west > LEAST_GAP - 180 && east < 180 - LEAST_GAP))
    return { west: -180, isCut: false };
  spans.sort((a, b) => a[0] - b[0]);
  const [wests, easts] = [0, 1].map((end) => spans.map((span) => span[end]));
  const { next, from } = widestGap(wests, easts);
  const width = wests[next] - from + (next ? 0 : 360);
  if (width < LEAST_GAP) return { west: -180, isCut: true };
  return { west: wrapLongitude(Math.round((from + width / 2) * 2 ** 20) / 2 ** 20), isCut: false };
}

/** With `keepsCuts`, it is cut at 180° whatever the shapes are. */
export function mapFor(flats: FlatShape[], plain: boolean[], edges: Edges, keepsCuts: boolean): WorldMap {
  // Half as much again, for crossings.
  const room = Math.ceil(flats.reduce((sum, { xy }) => sum + 0.75 * xy.length, 0));
  const Kind = edges === 'geodesic' ? GreatCircleLattice : edges === 'mercator' ? MercatorLattice : Lattice;
  const lattice = edges === 'planar' ? planeFor(flats, room) : new Kind(room);
  const side = plain.every(Boolean)
    ? { west: -180, isCut: false }
    : keepsCuts
      ? { west: -180, isCut: true }
      : sideFor(flats, plain);
  return { edges, lattice, ...side, written: new Map() };
}
