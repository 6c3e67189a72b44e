import type { FeatureCollection } from 'geojson';
import type { Bounds, ContainsOptions, Fence, Location, NearestEdge, NearestVertex, PointInput } from '../base/types';
import { narrowest, type Span } from '../edges/bounds';
import { answersFor, countPoints } from '../input/batch';
import { FLAT_SHAPE, type FlatShape } from '../input/flat-shape';
import { CLONED_FENCE } from '../input/foreign';
import { readPoint, toNumber } from '../input/point';
import type { FlatFence } from './fence';
import { LOCATIONS, OUTSIDE } from './locate/scan';
import { unionLocator } from './locate/locator';

const MEMBERS = Symbol();

function boundsOfAll(boxes: Bounds[], planar: boolean): Bounds {
  const least = (side: number): number => boxes.reduce((min, box) => Math.min(min, box[side]), Infinity);
  const most = (side: number): number => boxes.reduce((max, box) => Math.max(max, box[side]), -Infinity);
  if (planar) return [least(0), least(1), most(2), most(3)];
  // prettier-ignore
  const spans = boxes.flatMap(([west, , east]): Span[] => (west > east ? [[-180, east], [west, 180]] : [[west, east]]));
  const [west, east] = narrowest(spans);
  return [west, least(1), east, most(3)];
}

/**
 * The fence of a collection that holds circles, or features stored with different options. It asks each member, so
 * that every one keeps its exact meaning. Parts and vertices are counted on through them, with a circle as one part.
 */
export class CollectionFence implements Fence {
  readonly kind = CLONED_FENCE;
  /** Behind a function, which freezing leaves alone. */
  private readonly [MEMBERS]: () => FlatFence[];

  constructor(members: FlatFence[]) {
    this[MEMBERS] = () => members;
  }

  get members(): FlatFence[] {
    return this[MEMBERS]();
  }

  get [FLAT_SHAPE](): FlatShape[] {
    return this.members.map((member) => member[FLAT_SHAPE]);
  }

  get bounds(): Bounds | null {
    const members = this.members;
    const boxes = members.map(({ bounds }) => bounds).filter((box) => box !== null);
    return boxes.length ? boundsOfAll(boxes, members[0].planar) : null;
  }

  locate(point: PointInput): Location {
    const members = this.members;
    return LOCATIONS[unionLocator(members).locate(...readPoint(point, members[0].planar))];
  }

  contains(point: PointInput, options?: ContainsOptions): boolean {
    const position = readPoint(point, this.members[0].planar);
    return this.members.some((member) => member.contains(position, options));
  }

  containsXY(x: number, y: number): boolean {
    return unionLocator(this.members).locate(toNumber(x), toNumber(y)) !== OUTSIDE;
  }

  containsMany(xy: Float64Array, out?: Uint8Array): Uint8Array {
    const count = countPoints(xy);
    const answers = answersFor<Uint8Array>(count, Uint8Array, out);
    for (let i = 0; i < count; i++) answers[i] = +this.containsXY(xy[2 * i], xy[2 * i + 1]);
    return answers;
  }

  /** Inside, it is the depth in the member that holds the point deepest, so it agrees with a `tolerance`. */
  distance(point: PointInput): number {
    return this.distanceMany(Float64Array.from(readPoint(point, this.members[0].planar)))[0];
  }

  distanceMany(xy: Float64Array, out?: Float64Array): Float64Array {
    const count = countPoints(xy);
    const answers = answersFor<Float64Array>(count, Float64Array, out);
    for (let i = 0; i < count; i++) {
      const [x, y] = [toNumber(xy[2 * i]), toNumber(xy[2 * i + 1])];
      answers[i] = this.members.reduce((least, member) => Math.min(least, member.distanceXY(x, y)), Infinity);
    }
    return answers;
  }

  nearestEdge(point: PointInput): NearestEdge | null {
    return this.nearest((member) => member.nearestEdge(point));
  }

  nearestVertex(point: PointInput): NearestVertex | null {
    return this.nearest((member, verticesBefore) => {
      const found = member.nearestVertex(point);
      return found && { ...found, index: found.index + verticesBefore };
    });
  }

  nearestVertexMany(xy: Float64Array): { index: Int32Array; distance: Float64Array } {
    const [first, ...others] = this.members;
    const best = first.nearestVertexMany(xy);
    let verticesBefore = first[FLAT_SHAPE].xy.length / 2;
    for (const member of others) {
      const { index, distance } = member.nearestVertexMany(xy);
      index.forEach((vertex, i) => {
        if (vertex < 0 || (best.index[i] >= 0 && best.distance[i] <= distance[i])) return;
        best.index[i] = vertex + verticesBefore;
        best.distance[i] = distance[i];
      });
      verticesBefore += member[FLAT_SHAPE].xy.length / 2;
    }
    return best;
  }

  toJSON(): FeatureCollection {
    return { type: 'FeatureCollection', features: this.members.map((member) => member.toJSON()) };
  }

  private nearest<T extends { distance: number; part: number }>(
    find: (member: FlatFence, verticesBefore: number) => T | null,
  ): T | null {
    let best: T | null = null;
    let [parts, vertices] = [0, 0];
    for (const member of this.members) {
      const found = find(member, vertices);
      if (found && !(best && best.distance <= found.distance)) best = { ...found, part: found.part + parts };
      const { circle, partStarts, xy } = member[FLAT_SHAPE];
      parts += circle ? 1 : partStarts.length - 1;
      vertices += xy.length / 2;
    }
    return best;
  }
}
