// A Shapefile and Esri JSON list rings with no word on which is a hole. Their winding should tell, but real files get
// it wrong, so this goes by what lies in what. It works in the file's own plane, before any reprojection.
import { treeOrder } from '../base/box-order';
import { BoxTree } from '../base/box-tree';
import type { Ring } from './geometry';
import { tooLarge } from './limits';

/** A hole may touch its shell, so three of its points vote. */
const PROBES = 3;
const MAX_WORK = 20_000_000;

interface Probe {
  x: number;
  y: number;
  ring: number;
  isInside: boolean;
}

function boxOf(ring: Ring): number[] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const position of ring) {
    west = Math.min(west, position[0]);
    east = Math.max(east, position[0]);
    south = Math.min(south, position[1]);
    north = Math.max(north, position[1]);
  }
  return [west, south, east, north];
}

/** Winds a ring as GeoJSON wants it: a shell anticlockwise, a hole clockwise. */
function wound(ring: Ring, isShell: boolean): Ring {
  let area = 0;
  for (let i = 0, a = ring[ring.length - 1]; i < ring.length; a = ring[i++]) {
    area += (a[0] - ring[i][0]) * (a[1] + ring[i][1]);
  }
  return area > 0 === isShell ? ring : ring.reverse();
}

function probesOf(rings: Ring[], ring: number): Probe[] {
  const { length } = rings[ring];
  return Array.from({ length: PROBES }, (_, i) => {
    const at = Math.floor((i * (length - 1)) / PROBES);
    const [a, b] = [rings[ring][at], rings[ring][(at + 1) % length]];
    return { x: (a[0] + b[0]) / 2, y: (a[1] + b[1]) / 2, ring, isInside: false };
  });
}

/** Casts a ray from every probe in one pass over the ring. Returns how many pairs of edge and probe that took. */
function locate(probes: Probe[], ring: Ring): number {
  probes.sort((a, b) => a.y - b.y);
  let work = 0;
  for (let i = 0, a = ring[ring.length - 1]; i < ring.length; a = ring[i++]) {
    const b = ring[i];
    const south = Math.min(a[1], b[1]);
    const north = Math.max(a[1], b[1]);
    let at = 0;
    for (let end = probes.length; at < end;) {
      const middle = (at + end) >> 1;
      if (probes[middle].y < south) at = middle + 1;
      else end = middle;
    }
    for (; at < probes.length && probes[at].y < north; at++, work++) {
      const probe = probes[at];
      if (probe.x < a[0] + ((probe.y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) probe.isInside = !probe.isInside;
    }
  }
  return work;
}

/** For each ring, how many it lies in, and the smallest of those. */
function surroundingsOf(rings: Ring[]): { depths: Int32Array; parents: Int32Array } {
  const boxes = rings.map(boxOf);
  const order = treeOrder(Float64Array.from(boxes.flatMap(([west, south]) => [west, south])));
  const nodes = new Float64Array(8 * rings.length);
  order.forEach((ring, leaf) => nodes.set(boxes[ring], 4 * leaf));
  const tree = new BoxTree(nodes, rings.length);
  const sizes = boxes.map(([west, south, east, north]) => east - west + north - south);
  const holds = (a: number[], b: number[]): boolean => a[0] <= b[0] && a[1] <= b[1] && a[2] >= b[2] && a[3] >= b[3];

  const depths = new Int32Array(rings.length);
  const parents = new Int32Array(rings.length).fill(-1);
  let work = 0;
  boxes.forEach((box, outer) => {
    const near = tree.search(box[0], box[1], box[2], box[3]).map((leaf) => order[leaf]);
    const probes = near
      .filter((ring) => ring !== outer && holds(box, boxes[ring]))
      .flatMap((ring) => probesOf(rings, ring));
    work += near.length + (probes.length && 5 * probes.length + locate(probes, rings[outer]) / 20);
    if (work > MAX_WORK) throw tooLarge('a shape has thousands of rings that lie in or across each other');
    const votes = new Map<number, number>();
    for (const { ring, isInside } of probes) if (isInside) votes.set(ring, (votes.get(ring) ?? 0) + 1);
    for (const [ring, count] of votes) {
      if (2 * count < PROBES) continue;
      depths[ring]++;
      if (parents[ring] < 0 || sizes[outer] < sizes[parents[ring]]) parents[ring] = outer;
    }
  });
  return { depths, parents };
}

export function polygonOfRings(given: Ring[]): { type: 'MultiPolygon'; coordinates: Ring[][] } {
  const rings = given.filter((ring) => ring.length);
  if (rings.length < 2) return { type: 'MultiPolygon', coordinates: rings.map((ring) => [wound(ring, true)]) };
  const { depths, parents } = surroundingsOf(rings);
  const isHole = (ring: number): boolean => depths[ring] % 2 === 1 && depths[parents[ring]] % 2 === 0;
  const parts = new Map<number, Ring[]>();
  rings.forEach((ring, i) => isHole(i) || parts.set(i, [wound(ring, true)]));
  rings.forEach((ring, i) => isHole(i) && parts.get(parents[i])!.push(wound(ring, false)));
  return { type: 'MultiPolygon', coordinates: [...parts.values()] };
}
