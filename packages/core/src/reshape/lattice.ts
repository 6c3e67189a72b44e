import { boxOf, withoutRepeats, type Ring } from '../geojson/ring';
import type { Position } from '../base/types';

/** Points this many steps apart along both axes, or fewer, become one. */
const MERGE_STEPS = 4;
const NUDGES = [0, 1, -1, 2, -2, 3, -3];

/** The whole numbers on which the clipper works, and the way back from them to the very coordinates given. */
export class Lattice {
  /** A power of two, so that scaling does not round. */
  readonly step: number;
  private readonly origin: number[];
  private readonly given = new Map<string, Position>();
  private readonly givenByAxis = [new Map<number, number>(), new Map<number, number>()];

  /** A step is 2^-40 of the points' extent, but well above rounding and `finest`; then times `coarseness`. */
  constructor(points: Position[], finest: number, coarseness: number) {
    const box = boxOf(points);
    const reach = Math.max(box[2] / 2 - box[0] / 2, box[3] / 2 - box[1] / 2);
    const least = Math.max(reach * 2 ** -39, Math.max(...box.map(Math.abs)) * 2 ** -50, finest);
    this.step = 2 ** Math.ceil(Math.log2(least)) * coarseness;
    this.origin = [box[0], box[1]].map((value) => Math.round(value / this.step));
  }

  /** A coordinate in steps, not yet rounded. */
  scale(value: number, axis: number): number {
    return value / this.step - this.origin[axis];
  }

  unscale(value: number, axis: number): number {
    return this.givenByAxis[axis].get(value) ?? (value + this.origin[axis]) * this.step;
  }

  /** Rounds a point to the lattice, and remembers it. */
  add(point: Position): Position {
    const rounded = point.map((value, axis) => Math.round(this.scale(value, axis))) as Position;
    this.given.set(`${rounded}`, point);
    rounded.forEach((value, axis) => this.givenByAxis[axis].set(value, point[axis]));
    return rounded;
  }

  restore(point: Position): Position {
    return this.given.get(`${point}`) ?? [this.unscale(point[0], 0), this.unscale(point[1], 1)];
  }

  /** Takes a crossing to the x or y of a vertex where only rounding parts them, so that level edges stay level. */
  align(point: Position): Position {
    return point.map(
      (value, axis) => value + (NUDGES.find((by) => this.givenByAxis[axis].has(value + by)) ?? 0),
    ) as Position;
  }

  /** Makes one point of each cluster, as where three edges cross at one place. A vertex that was given wins. */
  merge(rings: Ring[]): Ring[] {
    const size = 2 * MERGE_STEPS;
    const cells = new Map<string, Position[]>();
    const keyOf = (x: number, y: number): string => `${Math.floor(x / size)} ${Math.floor(y / size)}`;
    const settle = (point: Position): Position => {
      const [x, y] = point;
      for (const dx of [-MERGE_STEPS, MERGE_STEPS]) {
        for (const dy of [-MERGE_STEPS, MERGE_STEPS]) {
          const near = cells
            .get(keyOf(x + dx, y + dy))
            ?.find((other) => Math.abs(other[0] - x) <= MERGE_STEPS && Math.abs(other[1] - y) <= MERGE_STEPS);
          if (near) return near;
        }
      }
      cells.set(keyOf(x, y), [...(cells.get(keyOf(x, y)) ?? []), point]);
      return point;
    };
    const kept = rings.map((ring) => ring.map((point) => this.given.has(`${point}`) && settle(point)));
    return rings.map((ring, r) => withoutRepeats(ring.map((point, i) => kept[r][i] || settle(point))));
  }
}
