import { RingfenceError } from '../base/errors';
import { FlatFence } from './fence';
import { answersFor, countPoints } from '../input/batch';
import { readOptions } from '../input/options';
import { readPoint, readPointInto, toNumber } from '../input/point';
import { readShapeList, shapeOfBatch, type Batch } from '../input/shape-list';
import { readMerged } from '../edges/merge';
import { RankingIndex } from '../edges/ranking-index';
import { layersOf } from './locate/layers';
import type { OutlineLocator } from './locate/locator';
import { roughBounds } from './rough-bounds';
import type { FenceOptions, GeoJSONInput, PointInput, Shape } from '../base/types';

/** Many fences, which may overlap. Answers are positions in the list that it was made from. */
export interface FenceIndex {
  /** The lowest that contains the point, or -1. */
  find(point: PointInput): number;
  /** Never throws: a bad point is in no fence. */
  findXY(x: number, y: number): number;
  /** Takes `x0, y0, x1, y1, ...`. */
  findMany(xy: Float64Array, out?: Int32Array): Int32Array;
  /** All that contain the point, ascending. */
  findAll(point: PointInput): number[];
  /** The distance is 0 inside. Ties go to the lowest. `null` if every fence is empty. */
  nearest(point: PointInput): { index: number; distance: number } | null;
}

/** A list of shapes, or a FeatureCollection. */
export type ShapeList = readonly Shape[] | GeoJSONInput;

const query = new Float64Array(2);

/** What answers for a `FenceIndex`. What it has beyond that interface is for the core alone. */
export class SharedIndex implements FenceIndex {
  readonly planar: boolean;
  private readonly smallestEarth: number;
  private readonly batches: Batch[];
  private readonly grids: OutlineLocator[];
  private readonly loose: RankingIndex | undefined;
  /** For each shape, its batch and its position there. */
  private readonly batchOf: Batch[] = [];
  private readonly slots: number[] = [];
  /** Made when first needed: each shape as a fence of its own, and a tree of them all. */
  private readonly fences: FlatFence[] = [];
  private tree: RankingIndex | undefined;

  constructor(shapes: unknown, options?: FenceOptions) {
    this.batches = readShapeList(shapes, options, readMerged);
    const isPlanar = ({ flat }: Batch): boolean => flat.settings.edges === 'planar';
    this.planar = readOptions(options).edges === 'planar' || this.batches.some(isPlanar);
    this.smallestEarth = this.batches.reduce((least, { flat }) => Math.min(least, flat.settings.earthRadius), Infinity);
    const count = this.batches.reduce((most, { indexes }) => Math.max(most, indexes.at(-1)! + 1), 0);
    this.batchOf.length = this.slots.length = this.fences.length = count;
    for (const batch of this.batches) {
      if (this.planar && !isPlanar(batch) && (batch.flat.xy.length || batch.flat.circle)) throw mixedUnits(batch);
      batch.indexes.forEach((index, slot) => {
        this.batchOf[index] = batch;
        this.slots[index] = slot;
      });
    }
    const { grids, loose } = layersOf(this.batches);
    this.grids = grids;
    this.loose = loose.length ? this.treeOf(loose) : undefined;
  }

  fenceAt(index: number): FlatFence {
    return (this.fences[index] ??= new FlatFence(shapeOfBatch(this.batchOf[index], this.slots[index])));
  }

  private treeOf(indexes: number[]): RankingIndex {
    const bounds = new Array(this.slots.length);
    for (const index of indexes) bounds[index] = roughBounds(this.batchOf[index], this.slots[index]);
    return new RankingIndex(bounds, this.planar);
  }

  private all(): RankingIndex {
    return (this.tree ??= this.treeOf(this.batches.flatMap(({ indexes }) => indexes)));
  }

  find(point: PointInput): number {
    readPointInto(point, this.planar, query, 0);
    return this.findXY(query[0], query[1]);
  }

  findXY(x: number, y: number): number {
    const { grids } = this;
    const isSimple = grids.length === 1 && !this.loose;
    return isSimple ? grids[0].locate(toNumber(x), toNumber(y)) - 1 : this.findInEach(toNumber(x), toNumber(y));
  }

  private findInEach(x: number, y: number): number {
    const count = this.slots.length;
    let lowest = count;
    for (const grid of this.grids) lowest = Math.min(lowest, (grid.locate(x, y) || count + 1) - 1);
    if (this.loose) lowest = this.loose.lowestAt(x, y, lowest, (index) => this.fenceAt(index).containsXY(x, y));
    return lowest < count ? lowest : -1;
  }

  findMany(xy: Float64Array, out?: Int32Array): Int32Array {
    const count = countPoints(xy);
    const answers = answersFor<Int32Array>(count, Int32Array, out);
    for (let i = 0; i < count; i++) answers[i] = this.findXY(xy[2 * i], xy[2 * i + 1]);
    return answers;
  }

  findAll(point: PointInput): number[] {
    const [x, y] = readPoint(point, this.planar);
    const lowest = this.findXY(x, y);
    if (lowest < 0) return [];
    return this.all()
      .at(x, y)
      .filter((index) => index === lowest || (index > lowest && this.fenceAt(index).containsXY(x, y)));
  }

  nearest(point: PointInput): { index: number; distance: number } | null {
    const [x, y] = readPoint(point, this.planar);
    let index = this.findXY(x, y);
    if (index >= 0) return { index, distance: 0 };
    let distance = Infinity;
    // The smallest earth makes the widest angle of a distance.
    const unit = this.planar ? 1 : this.smallestEarth;
    this.all().near(x, y, (other) => {
      const gap = this.fenceAt(other).distanceXY(x, y, distance);
      if (gap < distance || (gap === distance && other < index)) [index, distance] = [other, gap];
      return distance / unit;
    });
    return index < 0 ? null : { index, distance };
  }
}

export function mixedUnits({ indexes }: Batch): RingfenceError {
  return new RingfenceError(
    'unsupported-shape',
    `Shape ${indexes[0]} is in degrees, but another is planar. One point cannot be both: make an index of each kind.`,
  );
}

/** An index that tells which of many fences contains a point. Each fence keeps its own options, unless `options` differ. */
export function fenceIndex(shapes: ShapeList, options?: FenceOptions): FenceIndex {
  // The index builds as it is asked, so it is kept where neither freezing nor a framework's proxy can reach it.
  const index = new SharedIndex(shapes, options);
  return {
    find: (point) => index.find(point),
    findXY: (x, y) => index.findXY(x, y),
    findMany: (xy, out) => index.findMany(xy, out),
    findAll: (point) => index.findAll(point),
    nearest: (point) => index.nearest(point),
  };
}
