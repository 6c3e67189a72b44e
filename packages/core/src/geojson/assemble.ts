import { orientation } from '../base/exact';
import type { Position } from '../base/types';
import { boxOf, encloses, signedArea, type Ring } from './ring';

interface RingNode {
  point: Position;
  /** Where the edges that leave here end, and how many there are of each. */
  exits: Map<RingNode, number>;
}

/** The graph of the rings' edges, in which an edge and its reverse cancel. */
function graphOf(rings: Ring[]): RingNode[] {
  const junctions = new Map<string, RingNode>();
  for (const ring of rings) {
    const stops = ring.map((point) => {
      const key = `${point[0]} ${point[1]}`;
      if (!junctions.has(key)) junctions.set(key, { point, exits: new Map() });
      return junctions.get(key)!;
    });
    stops.forEach((from, i) => {
      const to = stops[(i + 1) % stops.length];
      if (to.exits.has(from)) take(to, from);
      else if (to !== from) from.exits.set(to, (from.exits.get(to) ?? 0) + 1);
    });
  }
  return [...junctions.values()];
}

function take({ exits }: RingNode, to: RingNode): void {
  const left = exits.get(to)! - 1;
  if (left) exits.set(to, left);
  else exits.delete(to);
}

/** The exit that turns furthest left, and so keeps to the same piece of the interior. */
function leftmost(from: RingNode, at: RingNode, exits: RingNode[]): RingNode {
  const turn = (a: RingNode, b: RingNode, c: RingNode): number => orientation(...a.point, ...b.point, ...c.point);
  return exits.reduce((best, exit) => {
    const lead = turn(from, at, exit) - turn(from, at, best) || turn(at, best, exit);
    return lead > 0 ? exit : best;
  });
}

/** Walks once round a piece of the interior, and splits that walk wherever it touches itself. */
function walkFrom(start: RingNode, rings: Ring[]): void {
  const [first] = start.exits.keys();
  const path = [start];
  const places = new Map([[start, 0]]);
  take(start, first);
  for (let from = start, at = first; ;) {
    const place = places.get(at);
    if (place === undefined) {
      places.set(at, path.push(at) - 1);
    } else {
      rings.push(path.slice(place).map(({ point }) => point));
      for (const passed of path.splice(place + 1)) places.delete(passed);
    }
    const next = leftmost(from, at, at === start ? [first, ...at.exits.keys()] : [...at.exits.keys()]);
    if (at === start && next === first) return;
    take(at, next);
    [from, at] = [at, next];
  }
}

/** The winding of a ring that does not cross itself, exactly: the turn at its lowest corner. */
function windingOf(ring: Ring): number {
  const i = ring.reduce((low, [x, y], i) => ((x - ring[low][0] || y - ring[low][1]) < 0 ? i : low), 0);
  return orientation(...ring.at(i - 1)!, ...ring[i], ...ring[(i + 1) % ring.length]);
}

/** Gives each hole to the smallest shell round it. One that has none is an island. */
export function nest(shells: Ring[], holes: Ring[]): Ring[][] {
  const polygons = shells.map((shell) => [shell]);
  const bySize = polygons
    .map((rings) => ({ rings, box: boxOf(rings[0]), area: signedArea(rings[0]) }))
    .sort((a, b) => a.area - b.area);
  for (const hole of holes) {
    const [west, south, east, north] = boxOf(hole);
    const owner = bySize.find(
      ({ rings, box }) =>
        box[0] <= west && box[1] <= south && box[2] >= east && box[3] >= north && encloses([rings[0]], hole),
    );
    if (owner) owner.rings.push(hole);
    else polygons.push([hole.reverse()]);
  }
  return polygons;
}

/** Valid polygons from rings that have the interior on their left, and that meet only at shared vertices. */
export function assemble(noded: Ring[]): Ring[][] {
  const rings: Ring[] = [];
  for (const junction of graphOf(noded)) while (junction.exits.size) walkFrom(junction, rings);
  const windings = rings.map(windingOf);
  return nest(
    rings.filter((_, i) => windings[i] > 0),
    rings.filter((_, i) => windings[i] < 0),
  );
}
