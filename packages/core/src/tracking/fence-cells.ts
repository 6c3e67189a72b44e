import type { Bounds } from '../base/types';

/** A fence as the cells know it. */
export interface Placed {
  /** From `looseBox`. An empty fence has none. */
  readonly box: Bounds | null;
  /** Set when it is removed. Lists keep it for a while, so their readers must skip it. */
  isGone: boolean;
}

/** A cell is divided if more fences than this are smaller than it. */
const CROWDED = 12;
const MAX_DEPTH = 40;
/** How many fences the cells may list before they are all dropped, and built again as needed. */
const SPARE_ENTRIES = 4_000_000;
const ENTRIES_PER_FENCE = 100;

/** A closed box of the map, and the fences whose boxes touch it. */
export interface Cell<T> {
  readonly box: Bounds;
  readonly depth: number;
  items: T[];
  /** South-west, south-east, north-west and north-east, each made when first visited. */
  children: (Cell<T> | undefined)[] | undefined;
  smallCount: number;
  goneCount: number;
}

export const boxHolds = (box: Bounds, x: number, y: number): boolean =>
  x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];

const outsizes = (a: Bounds, b: Bounds): boolean => a[2] - a[0] > b[2] - b[0] && a[3] - a[1] > b[3] - b[1];

function quarterOf([west, south, east, north]: Bounds, quarter: number): Bounds {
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

/**
 * A quadtree over the boxes of fences that come and go, divided only where it is asked. `BoxTree` cannot change:
 * `npm run bench -- tracking` shows what building one anew would cost.
 */
export class FenceCells<T extends Placed> {
  private root: Cell<T> | undefined;
  private entries = 0;
  private readonly planar: boolean;
  private readonly all: ReadonlyMap<unknown, T>;

  constructor(all: ReadonlyMap<unknown, T>, planar: boolean) {
    this.all = all;
    this.planar = planar;
  }

  /** The smallest cell that holds a point of the map. Far from all fences on the plane, there is none. */
  at(x: number, y: number): Cell<T> | undefined {
    let cell = this.currentRoot();
    if (!boxHolds(cell.box, x, y)) return undefined;
    while (cell.smallCount > CROWDED && cell.depth < MAX_DEPTH) {
      const { box } = cell;
      cell = this.childOf(cell, +(x >= box[0] / 2 + box[2] / 2) + 2 * +(y >= box[1] / 2 + box[3] / 2));
    }
    return cell;
  }

  /** The fences whose boxes touch a box, which may run on past 180°. */
  touching(box: Bounds): T[] {
    const found = new Set<T>();
    const search = (cell: Cell<T>): void => {
      if (cell.children && outsizes(cell.box, box)) {
        for (let i = 0; i < 4; i++) if (this.touch(box, quarterOf(cell.box, i))) search(this.childOf(cell, i));
      } else {
        for (const item of cell.items) if (this.isIn(item, box)) found.add(item);
      }
    };
    search(this.currentRoot());
    return [...found];
  }

  /** Tells of a fence that was added to the map of all, or taken from it and marked as gone. */
  changed(item: T): void {
    const { root } = this;
    const { box } = item;
    if (!root || !box) return;
    if (!this.planar || (boxHolds(root.box, box[0], box[1]) && boxHolds(root.box, box[2], box[3])))
      this.change(root, item);
    else this.root = undefined;
  }

  isIn(item: T, box: Bounds): boolean {
    return !item.isGone && this.touch(item.box!, box);
  }

  private touch(a: Bounds, b: Bounds): boolean {
    if (a[1] > b[3] || a[3] < b[1]) return false;
    if (a[0] <= b[2] && a[2] >= b[0]) return true;
    return !this.planar && ((a[0] <= b[2] + 360 && a[2] >= b[0] + 360) || (a[0] <= b[2] - 360 && a[2] >= b[0] - 360));
  }

  private change(cell: Cell<T>, item: T): void {
    if (!this.touch(item.box!, cell.box)) return;
    if (!item.isGone) {
      this.list(cell, item);
    } else if (2 * ++cell.goneCount > cell.items.length) {
      cell.items = cell.items.filter(({ isGone }) => !isGone);
      cell.smallCount = cell.items.filter(({ box }) => outsizes(cell.box, box!)).length;
      cell.goneCount = 0;
      if (cell.smallCount <= CROWDED) cell.children = undefined;
    }
    for (const child of cell.children ?? []) if (child) this.change(child, item);
  }

  private list(cell: Cell<T>, item: T): void {
    cell.items.push(item);
    if (outsizes(cell.box, item.box!)) cell.smallCount++;
  }

  private currentRoot(): Cell<T> {
    if (this.root && this.entries < SPARE_ENTRIES + ENTRIES_PER_FENCE * this.all.size) return this.root;
    const items = [...this.all.values()].filter(({ box }) => box);
    this.entries = 0;
    this.root = this.build(items, this.planar ? roomyBoxOf(items) : [-180, -180, 180, 180], 0);
    return this.root;
  }

  private childOf(parent: Cell<T>, quarter: number): Cell<T> {
    parent.children ??= [undefined, undefined, undefined, undefined];
    return (parent.children[quarter] ??= this.build(parent.items, quarterOf(parent.box, quarter), parent.depth + 1));
  }

  private build(candidates: T[], box: Bounds, depth: number): Cell<T> {
    const cell: Cell<T> = { box, depth, items: [], children: undefined, smallCount: 0, goneCount: 0 };
    for (const item of candidates) if (this.isIn(item, box)) this.list(cell, item);
    this.entries += cell.items.length + CROWDED;
    return cell;
  }
}
