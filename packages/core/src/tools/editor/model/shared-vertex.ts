import { gap, samePosition } from '../../../base/arithmetic';
import { inHalfTurn, RADIANS, takesShortWay } from '../../../base/longitude';
import { memo } from '../../../base/memo';
import type { Position } from '../../../base/types';
import { MARGIN } from '../../../drawing/off-border';
import { densifyEdge } from '../../../edges/densify';
import type { RingsSnapshot } from '../../../painted/snapshot';
import { detour } from './detour';
import { fenceFor, reshaped, ringsOf } from './features';
import { beside, distanceBetween, isOnBorder, isSamePlace, mayBeNear } from './nearness';
import { edgesOf, type Neighbour } from './snap';
import { edgeFence, withoutVertex, withRing, withVertices } from './snapshot-edits';
import type { ModelShape, VertexRef } from './types';

/** One ring's part in a shared vertex. */
interface Corner {
  shape: ModelShape;
  at: VertexRef;
  points: Position[];
}

const endsOf = ({ points, at }: Corner): Position[] =>
  [-1, 1].map((step) => points.at((at.vertex + step) % points.length)!);

/** Without a projection, which would add vertices. */
const ringFences = /* @__PURE__ */ memo(({ parts, options }: RingsSnapshot) =>
  parts.map((rings) => rings.map((ring) => fenceFor({ options, parts: [[ring]] }))),
);

/** A position in the longitudes of a shape that has a vertex `near` it. */
function inShape({ snapshot }: ModelShape, point: Position, near: Position): Position {
  if (takesShortWay(snapshot.options)) return [inHalfTurn(point[0]), point[1]];
  return beside(point, near, edgesOf(snapshot) === 'planar');
}

/**
 * A place on a border, as a vertex of every ring that passes it. The edges that meet there are first given each
 * other's vertices, so that a corner in the middle of a neighbour's edge stays on that edge when it turns.
 */
export class SharedVertex {
  /** Those that pass the place, with these vertices added. The one that is held comes first. */
  readonly shapes: ModelShape[];
  /** Whether any other shape has a say in an edit here. */
  readonly isShared: boolean;
  readonly #corners: Corner[];
  readonly #place: Position;
  readonly #planar: boolean;

  /** `added` is a point of the edge after `at`, to be taken in place of that vertex. */
  constructor(all: readonly ModelShape[], held: ModelShape, at: VertexRef, added?: Position) {
    const ring = ringsOf(held).parts[at.part][at.ring];
    const others = all.filter((shape) => shape !== held && shape.kind !== 'circle');
    this.#place = added ?? ring[at.vertex];
    this.#planar = edgesOf(held.snapshot) === 'planar';
    const passes = ({ snapshot }: ModelShape, point: Position) => mayBeNear(fenceFor(snapshot), point);
    const found = [held, ...others.filter((shape) => passes(shape, this.#place))].flatMap((shape) =>
      this.#cornersOf(shape),
    );
    const own = this.#corner(held, at, !!added);
    const bare = [own, ...found.filter((c) => c.shape !== held || c.at.part !== at.part || c.at.ring !== at.ring)];
    const sharing = [...new Set(bare.map(({ shape }) => shape))];

    const reach = 2 * Math.max(...bare.flatMap(endsOf).map((end) => gap(end, this.#place)));
    const near = others.filter(({ snapshot }) => mayBeNear(fenceFor(snapshot), this.#place, reach));
    const rings = [...new Set([...sharing, ...near])].flatMap((shape) => ringsOf(shape).parts.flat());
    this.#corners = bare.map((corner) => this.#noded(corner, rings));
    this.shapes = sharing.map((shape) =>
      reshaped(
        shape,
        this.#cornersIn(shape).reduce((snapshot, { at, points }) => withRing(snapshot, at, points), ringsOf(shape)),
        'polygon',
      ),
    );
    // A rectangle's corner would take the two beside it along.
    const isTied = (end: Position): boolean => near.some(({ snapshot }) => isOnBorder(fenceFor(snapshot), end));
    this.isShared =
      sharing.length > 1 ||
      this.#corners[0].points.length > own.points.length ||
      (held.kind === 'rectangle' && endsOf(own).some(isTied));
  }

  isAt(position: Position): boolean {
    return samePosition(position, this.#place);
  }

  /** What each of `shapes` becomes. The edges that move follow any border of `neighbours` that they would cut. */
  movedTo(to: Position, neighbours: Neighbour[]): RingsSnapshot[] {
    return this.#change((snapshot, corner) => {
      const point = inShape(corner.shape, to, corner.points[corner.at.vertex]);
      const [back, on] = endsOf(corner).map((end) => {
        const round = detour(neighbours, snapshot, point, end);
        return round.length ? round : this.#acrossModels(corner, point, end);
      });
      return withVertices(snapshot, corner.at, 1, [...back.reverse(), point, ...on]);
    });
  }

  /** Where three borders meet, to drop the vertex would open a gap. So it merges with one that is next to it. */
  deleted(): RingsSnapshot[] {
    const [into] = endsOf(this.#corners[0]).sort(
      (a, b) => this.#reaching(a).length - this.#reaching(b).length || this.#distanceTo(a) - this.#distanceTo(b),
    );
    return this.#change((snapshot, corner) => {
      const [previous, next] = endsOf(corner);
      const point = inShape(corner.shape, into, corner.points[corner.at.vertex]);
      const [back, on] = [previous, next].map((end) => this.#acrossModels(corner, point, end));
      const isMerged = this.#reaching(into).includes(corner);
      const path = [...back.reverse(), ...(isMerged ? [] : [point]), ...on];
      return path.length ? withVertices(snapshot, corner.at, 1, path) : withoutVertex(snapshot, corner.at);
    });
  }

  #distanceTo(point: Position): number {
    return distanceBetween(this.#place, point, this.#planar);
  }

  #isSame(a: Position, b: Position): boolean {
    return isSamePlace(a, b, this.#planar);
  }

  /** The corners that have an edge to a point. */
  #reaching(point: Position): Corner[] {
    return this.#corners.filter((corner) => endsOf(corner).some((end) => this.#isSame(end, point)));
  }

  #cornersIn({ id }: ModelShape): Corner[] {
    return this.#corners.filter(({ shape }) => shape.id === id);
  }

  #change(edit: (snapshot: RingsSnapshot, corner: Corner) => RingsSnapshot): RingsSnapshot[] {
    // The last ring first, as a ring that goes would renumber those after it.
    const lastFirst = ({ at: a }: Corner, { at: b }: Corner): number => b.part - a.part || b.ring - a.ring;
    return this.shapes.map((shape) => this.#cornersIn(shape).sort(lastFirst).reduce(edit, ringsOf(shape)));
  }

  /** Shapes with different edge models agree on an edge only if it comes in short pieces. */
  #acrossModels({ shape }: Corner, from: Position, end: Position): Position[] {
    const [one, other] = new Set(this.#reaching(end).map((corner) => edgesOf(corner.shape.snapshot)));
    if (!other) return [];
    const points = densifyEdge(one, ...from, ...beside(end, from, false), other, (MARGIN * RADIANS) / 2);
    return points.map((point) => inShape(shape, point, from));
  }

  #cornersOf(shape: ModelShape): Corner[] {
    return ringFences(ringsOf(shape)).flatMap((fences, part) =>
      fences.flatMap((fence, ring) => {
        if (!isOnBorder(fence, this.#place)) return [];
        const vertex = ringsOf(shape).parts[part][ring].findIndex((point) => this.#isSame(point, this.#place));
        const at = { part, ring, vertex: vertex < 0 ? fence.nearestEdge(this.#place)!.edge : vertex };
        return this.#corner(shape, at, vertex < 0);
      }),
    );
  }

  /** The ring with exactly one vertex at the place: that at `at`, or a new one after it. */
  #corner(shape: ModelShape, at: VertexRef, isNew: boolean): Corner {
    const ring = [...ringsOf(shape).parts[at.part][at.ring]];
    const own = isNew ? inShape(shape, this.#place, ring[at.vertex] ?? ring[0]) : ring[at.vertex];
    if (isNew) ring.splice(at.vertex + 1, 0, own);
    const points = ring.filter((point) => point === own || !this.#isSame(point, own));
    return { shape, points, at: { ...at, vertex: points.indexOf(own) } };
  }

  /** A corner whose two edges have every vertex of `rings` that lies on them. Of two in one place, the first counts. */
  #noded(corner: Corner, rings: Position[][]): Corner {
    const { shape, at } = corner;
    const ownRing = ringsOf(shape).parts[at.part][at.ring];
    const own = corner.points[at.vertex];
    const points = [...corner.points];
    const [back, on] = endsOf(corner).map((end) => {
      const edge = edgeFence(ringsOf(shape), own, end);
      const onEdge = rings.flatMap((ring) => (ring === ownRing ? [end] : ring.filter((p) => isOnBorder(edge, p))));
      const first = onEdge.find((point) => this.#isSame(point, end))!;
      if (!samePosition(first, end)) points[points.indexOf(end)] = inShape(shape, first, end);
      return onEdge
        .filter((point) => !this.#isSame(point, own) && !this.#isSame(point, end))
        .filter((point, i, list) => list.findIndex((other) => this.#isSame(point, other)) === i)
        .sort((a, b) => this.#distanceTo(a) - this.#distanceTo(b))
        .map((point) => inShape(shape, point, own));
    });
    points.splice(at.vertex, 1, ...back.reverse(), own, ...on);
    return { shape, points, at: { ...at, vertex: at.vertex + back.length } };
  }
}
