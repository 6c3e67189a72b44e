import { densifyEdge } from '../edges/densify';
import { layOut } from '../edges/lay-out';
import { wrapLongitude } from '../base/longitude';
import { isOriginal, POLE_PAD, type Outline } from '../edges/outline';
import { isWiderThanWorld } from '../edges/steps';
import type { FlatShape } from '../input/flat-shape';
import type { Edges, Position } from '../base/types';
import { withoutRepeats, type Ring } from './ring';

/**
 * Puts a shape on a flat map that runs from `west` once round the globe. Gives, for each ring of each part, the flat
 * rings whose winding numbers add up to its own. They may run over each other along the rim of the map.
 */
export function cutOpen(flat: FlatShape, west = -180): Ring[][][] {
  const outline = layOut(flat);
  const { partStarts } = flat;
  return partStarts.slice(1).map((end, part) => {
    const isMask = isWiderThanWorld(flat, part);
    return Array.from({ length: end - partStarts[part] }, (_, i) =>
      cutRing(outline, partStarts[part] + i, west, isMask)
        .map(withoutRepeats)
        .filter((ring) => ring.length > 2),
    );
  });
}

function cutRing(outline: Outline, ring: number, west: number, isMask: boolean): Ring[] {
  const { xy, ringStarts, vertexOf, southWinding, flat } = outline;
  const segments: number[] = [];
  for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
    if (isOriginal(outline, s) && vertexOf[s] !== POLE_PAD) segments.push(s);
  }
  if (!outline.wraps) return [segments.map((s) => [xy[2 * s], xy[2 * s + 1]])];
  if (!segments.length) return [];

  const east = west + 360;
  const worldOf = (x: number): number => {
    const world = Math.floor((x - west) / 360);
    return x - 360 * world < west ? world - 1 : world;
  };
  const startOf = (s: number): Position => [xy[2 * s] - 360 * worldOf(xy[2 * s]), xy[2 * s + 1]];

  // A chain is a stretch of the ring that stays on one copy of the world.
  const written = flat.xy[2 * flat.ringStarts[ring]];
  let world = Math.round((written - wrapLongitude(written)) / 360) + worldOf(xy[2 * segments[0]]);
  let chain = [startOf(segments[0])];
  const chains = [{ chain, world }];
  segments.forEach((s, i) => {
    const [a, b] = [startOf(s), startOf(segments[(i + 1) % segments.length])];
    const turns = Math.round((xy[2 * s + 2] - xy[2 * s] - (b[0] - a[0])) / 360);
    const way = Math.sign(turns);
    for (let made = 0; made !== turns; made += way) {
      const [exit, entry] = way > 0 ? [east, west] : [west, east];
      const y = latitudeAt(outline, a[0] - 360 * made, a[1], b[0] + 360 * (turns - made), b[1], exit);
      chain.push([exit, y]);
      chains.push({ chain: (chain = [[entry, y]]), world: (world += way) });
    }
    chain.push(b);
  });
  if (chains.length === 1) return [chain, ...wholeMaps(west, southWinding[ring])];
  chains[0].chain = chains.pop()!.chain.concat(chains[0].chain);

  // A chain from side to side is closed along the north pole. Whole maps then set the winding at the south pole.
  const rings = chains
    .filter(({ chain, world }) => !(isMask && world) && chain.some(([x]) => x !== chain[0][0]))
    .map(({ chain }): Ring => {
      const [from, to] = [chain[0][0], chain.at(-1)![0]];
      return from === to ? chain : [...chain, [to, 90], [from, 90]];
    });
  return rings.concat(wholeMaps(west, southWinding[ring]));
}

export function latitudeAt({ model }: Outline, ax: number, ay: number, bx: number, by: number, x: number): number {
  if (x === ax || (ay === by && Math.abs(ay) === 90)) return ay;
  return x === bx ? by : model.yAt(ax, ay, bx, by, x);
}

function wholeMaps(west: number, winding: number): Ring[] {
  const [from, to] = winding > 0 ? [west, west + 360] : [west + 360, west];
  // prettier-ignore
  return Array.from({ length: Math.abs(winding) }, () => [[from, -90], [to, -90], [to, 90], [from, 90]]);
}

/** A ring of `cutOpen` with enough vertices that edges of the model `as` stay within `tolerance` metres of it. */
export function redrawn(ring: Ring, { settings }: FlatShape, as: Edges, tolerance: number, spend: () => void): Ring {
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    if (Math.abs(a[1] + b[1]) === 180) return [a];
    // Always eastward, so that an edge that two rings share gets the same points in both.
    const [from, to] = a[0] < b[0] ? [a, b] : [b, a];
    const points = densifyEdge(settings.edges, ...from, ...to, as, tolerance / settings.earthRadius, spend);
    return [a].concat(from === a ? points : points.reverse());
  });
}
