import { RADIANS, wrapLongitude } from '../base/longitude';
import type { Bounds } from '../base/types';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';

/** A fence as the cells know it. */
export interface Placed {
  /** From `looseBox`. An empty fence has none. */
  readonly box: Bounds | null;
  readonly fence: FlatFence;
  /** Set when it is removed. Long lists keep it for a while, so their readers must skip it. */
  isGone: boolean;
}

/** A cell with borders in it is divided after so many visits, which is about what dividing costs. */
const PATIENCE = 12;
/** One with more small fences than this is divided at once. */
const CROWDED = 16;
const MAX_DEPTH = 32;
/** The memory that cells may take, in words of 8 bytes, before they are all dropped and built again as needed. */
const SPARE_WORDS = 8_000_000;
const WORDS_PER_FENCE = 100;
const WORDS_PER_CELL = 30;

/** A closed box of the map, and what is known of all its points. */
export class Cell<T> {
  readonly west: number = NaN;
  readonly south: number = NaN;
  readonly east: number = NaN;
  readonly north: number = NaN;
  /** The fences whose borders may pass through it. */
  near: T[] = [];
  /** The fences that contain all of it. Cells share this list, so it is never changed in place. */
  holders: readonly T[] = [];
  /** South-west, south-east, north-west and north-east, each made when first visited. */
  children: (Cell<T> | undefined)[] | undefined = undefined;
  readonly depth: number;
  patience = PATIENCE;
  goneCount = 0;

  constructor(box: Bounds, depth: number) {
    [this.west, this.south, this.east, this.north] = box;
    this.depth = depth;
  }

  holds(x: number, y: number): boolean {
    return x >= this.west && x <= this.east && y >= this.south && y <= this.north;
  }

  /** Whether it cannot lie within a box of that size. */
  outsizes(box: Bounds): boolean {
    return this.east - this.west > box[2] - box[0] || this.north - this.south > box[3] - box[1];
  }
}

/** The furthest that a point of a cell lies from its middle, in a fence's units, with room for rounding. */
function reachOf({ west, south, east, north }: Cell<unknown>, fence: FlatFence): number {
  const [across, up] = [east / 2 - west / 2, north / 2 - south / 2];
  if (fence.planar) return Math.hypot(across, up) * 1.001 + Math.max(-west, east, -south, north) * 1e-14;
  const widest = Math.cos(Math.max(south, -north, 0) * RADIANS);
  const reach = (Math.hypot(across * widest, up) * RADIANS * 1.001 + 1e-12) * fence[FLAT_SHAPE].settings.earthRadius;
  // A mixed collection measures to a redrawn border.
  return fence.members ? reach + 1 : reach;
}

/**
 * A quadtree over fences that come and go, divided only where it is asked. Unlike the grid of `fenceIndex` it can
 * change, and it knows every fence of a cell, so a vehicle that stays in a cell without borders needs no test at all.
 * `npm run bench -- tracking` shows the gain.
 */
export class FenceCells<T extends Placed> {
  /** Changes whenever cells that were handed out may no longer be right. */
  version = 0;
  private root: Cell<T> | undefined;
  private words = 0;
  private readonly planar: boolean;
  private readonly all: ReadonlyMap<unknown, T>;
  private readonly nowhere = new Cell<T>([NaN, NaN, NaN, NaN], 0);

  constructor(all: ReadonlyMap<unknown, T>, planar: boolean) {
    this.all = all;
    this.planar = planar;
  }

  /** The smallest cell that holds a point. `from` is one of this version that may hold it too. */
  at(x: number, y: number, from?: Cell<T>): Cell<T> {
    if (!this.planar) x = wrapLongitude(x);
    let cell = from?.holds(x, y) ? from : this.currentRoot();
    if (!cell.holds(x, y)) return this.nowhere;
    for (;;) {
      if (!cell.children && (!cell.near.length || cell.depth === MAX_DEPTH || --cell.patience > 0)) return cell;
      cell = this.childOf(cell, +(x >= cell.west / 2 + cell.east / 2) + 2 * +(y >= cell.south / 2 + cell.north / 2));
    }
  }

  /** At least the fences whose borders pass through a box, which may run on past 180°. */
  nearBox(box: Bounds): T[] {
    const found = new Set<T>();
    const search = (cell: Cell<T> | undefined, parent?: Cell<T>, quarter = 0): void => {
      if (!cell && !this.touches(box, ...quarterOf(parent!, quarter))) return;
      cell ??= this.childOf(parent!, quarter);
      if (!this.touches(box, cell.west, cell.south, cell.east, cell.north)) return;
      const isWider = cell.east - cell.west > box[2] - box[0] && cell.north - cell.south > box[3] - box[1];
      if (cell.children && isWider) return cell.children.forEach((child, i) => search(child, cell, i));
      for (const item of cell.near) if (!item.isGone && this.touches(item.box, ...box)) found.add(item);
    };
    search(this.currentRoot());
    return [...found];
  }

  /** Tells of a fence that was added to the map of all, or taken from it and marked as gone. */
  changed(item: T): void {
    const { root } = this;
    const { box } = item;
    this.version++;
    if (!root || !box) return;
    if (!this.planar || (root.holds(box[0], box[1]) && root.holds(box[2], box[3]))) this.change(root, item, box);
    else this.root = undefined;
  }

  private change(cell: Cell<T>, item: T, box: Bounds): void {
    if (!this.touches(box, cell.west, cell.south, cell.east, cell.north)) return;
    if (!item.isGone) {
      cell.near.push(item);
    } else if (2 * ++cell.goneCount > cell.near.length) {
      cell.near = cell.near.filter(({ isGone }) => !isGone);
      cell.goneCount = 0;
    }
    if (cell.outsizes(box)) {
      for (const child of cell.children ?? []) if (child) this.change(child, item, box);
      return;
    }
    if (item.isGone) cell.holders = cell.holders.filter((holder) => holder !== item);
    cell.children = undefined;
    cell.patience = Math.max(cell.patience, 2);
  }

  touches(box: Bounds | null, west: number, south: number, east: number, north: number): boolean {
    if (!box || box[1] > north || box[3] < south) return false;
    if (box[0] <= east && box[2] >= west) return true;
    return (
      !this.planar && ((box[0] <= east + 360 && box[2] >= west + 360) || (box[0] <= east - 360 && box[2] >= west - 360))
    );
  }

  private currentRoot(): Cell<T> {
    if (this.root && this.words < SPARE_WORDS + WORDS_PER_FENCE * this.all.size) return this.root;
    const near = [...this.all.values()].filter(({ box }) => box);
    this.root = new Cell(this.planar ? roomyBoxOf(near) : [-180, -90, 180, 90], 0);
    this.root.near = near;
    this.root.patience = near.length > CROWDED ? 0 : PATIENCE;
    this.words = 0;
    this.version++;
    return this.root;
  }

  private childOf(parent: Cell<T>, quarter: number): Cell<T> {
    parent.children ??= [undefined, undefined, undefined, undefined];
    return (parent.children[quarter] ??= this.build(parent, quarterOf(parent, quarter)));
  }

  private build(parent: Cell<T>, box: Bounds): Cell<T> {
    const cell = new Cell<T>(box, parent.depth + 1);
    const [west, south, east, north] = box;
    const holders: T[] = [];
    let small = 0;
    for (const item of parent.near) {
      if (item.isGone || !this.touches(item.box, west, south, east, north)) continue;
      if (cell.outsizes(item.box!)) {
        small++;
        cell.near.push(item);
        continue;
      }
      const { fence } = item;
      const reach = reachOf(cell, fence);
      const distance = fence.distanceXY(west / 2 + east / 2, south / 2 + north / 2, reach);
      // A mask that is wider than the world answers by the longitude as it is written.
      if (!(Math.abs(distance) > reach) || fence.outlines.length > 1) cell.near.push(item);
      else if (distance < 0) holders.push(item);
    }
    cell.holders = holders.length ? parent.holders.concat(holders) : parent.holders;
    if (small > CROWDED) cell.patience = 0;
    this.words += WORDS_PER_CELL + cell.near.length + (holders.length && cell.holders.length);
    return cell;
  }
}

function quarterOf({ west, south, east, north }: Cell<unknown>, quarter: number): Bounds {
  const [x, y] = [west / 2 + east / 2, south / 2 + north / 2];
  return [quarter & 1 ? x : west, quarter & 2 ? y : south, quarter & 1 ? east : x, quarter & 2 ? north : y];
}

/** A square round all the fences, with as much room again on each side, so that added ones rarely outgrow it. */
function roomyBoxOf(items: Placed[]): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { box } of items) {
    [west, south] = [Math.min(west, box![0]), Math.min(south, box![1])];
    [east, north] = [Math.max(east, box![2]), Math.max(north, box![3])];
  }
  const size = Math.max(east - west, north - south);
  const box: Bounds = [west - size, south - size, west + 2 * size, south + 2 * size];
  return box.every(Number.isFinite) ? box : [-Number.MAX_VALUE, -Number.MAX_VALUE, Number.MAX_VALUE, Number.MAX_VALUE];
}
