import { RingfenceError, show } from '../base/errors';
import type { Bounds, FenceOptions } from '../base/types';
import { looseBox } from '../edges/bounds-index';
import { readMerged } from '../edges/merge';
import { FlatFence } from '../fence/fence';
import { mixedUnits } from '../fence/fence-index';
import { roughBounds } from '../fence/rough-bounds';
import { readOptions } from '../input/options';
import { alone, forShape, readShapeList, shapeOfBatch, type Batch } from '../input/shape-list';
import { FenceCells, type Placed } from './fence-cells';
import { keysOf, type FenceKey } from './keys';

/** One shape that a key has had. */
export class Placement<Visitor> implements Placed {
  readonly zone: Zone<Visitor>;
  readonly box: Bounds | null;
  isGone = false;
  private readonly batch: Batch;
  private readonly slot: number;
  private built: FlatFence | undefined;

  constructor(zone: Zone<Visitor>, batch: Batch, slot: number) {
    this.zone = zone;
    this.batch = batch;
    this.slot = slot;
    // An edge between antipodes is refused now, and not when something first comes near.
    const bounds = batch.flat.settings.edges === 'geodesic' ? this.fence.bounds : roughBounds(batch, slot);
    this.box = bounds && looseBox(bounds, isPlanar(batch));
  }

  get fence(): FlatFence {
    return (this.built ??= new FlatFence(shapeOfBatch(this.batch, this.slot)));
  }
}

/** A fence of a tracker. It stays the same while its shape is replaced. */
export interface Zone<Visitor> {
  readonly key: FenceKey;
  readonly index: number;
  /** Those that have a stay in it. */
  visitors: Set<Visitor> | undefined;
}

const isPlanar = ({ flat }: Batch): boolean => flat.settings.edges === 'planar';
const isEmpty = ({ flat }: Batch): boolean => !flat.xy.length && !flat.circle;

/** A tracker's fences, by key and by place. */
export class FenceSet<Visitor> {
  planar: boolean;
  /** Counts the changes. */
  version = 0;
  cells: FenceCells<Placement<Visitor>>;
  readonly keysArePositions: boolean;
  readonly byKey = new Map<FenceKey, Placement<Visitor>>();
  private readonly given: FenceOptions;
  private nextIndex: number;

  constructor(shapes: unknown, options: FenceOptions, choose: ((shape: never, index: number) => FenceKey) | undefined) {
    this.given = readOptions(options);
    const batches = readShapeList(shapes, this.given, readMerged);
    this.planar = this.given.edges === 'planar' || batches.some(isPlanar);
    const stray = batches.find((batch) => this.planar && !isPlanar(batch) && !isEmpty(batch));
    if (stray) throw mixedUnits(stray);

    const list = (Array.isArray(shapes) ? shapes : (shapes as { features: unknown[] }).features) as never[];
    const slots = batches.flatMap((batch) => batch.indexes.map((index, slot) => ({ batch, index, slot })));
    slots.sort((a, b) => a.index - b.index);
    const { keys, arePositions } = keysOf(
      slots.map(({ index }) => [index, list[index]]),
      choose,
    );
    slots.forEach(({ batch, index, slot }, i) => {
      const zone = { key: keys[i], index, visitors: undefined };
      this.byKey.set(
        zone.key,
        forShape(index, () => new Placement<Visitor>(zone, batch, slot)),
      );
    });
    this.keysArePositions = arePositions;
    this.nextIndex = list.length;
    this.cells = new FenceCells(this.byKey, this.planar);
  }

  /** Adds or replaces. If nothing depends on the units yet, the shape may `setUnits`. */
  set(key: FenceKey, shape: unknown, maySetUnits: boolean): void {
    const batch = alone(readMerged(shape, this.given), 0);
    const old = this.byKey.get(key);
    const placement = new Placement<Visitor>(
      old?.zone ?? { key, index: this.nextIndex, visitors: undefined },
      batch,
      0,
    );
    if (isPlanar(batch) !== this.planar && !isEmpty(batch)) {
      if (!maySetUnits || this.byKey.size) {
        const [own, others] = this.planar ? ['in degrees', 'planar'] : ['planar', 'in degrees'];
        throw new RingfenceError(
          'unsupported-shape',
          `The fence ${show(key)} is ${own}, but this tracker is ${others}.`,
        );
      }
      this.planar = !this.planar;
      this.cells = new FenceCells(this.byKey, this.planar);
    }
    if (old) this.delete(key);
    else this.nextIndex++;
    this.version++;
    this.byKey.set(key, placement);
    this.cells.changed(placement);
  }

  delete(key: FenceKey): Zone<Visitor> | undefined {
    const placement = this.byKey.get(key);
    if (!placement) return undefined;
    this.byKey.delete(key);
    this.version++;
    placement.isGone = true;
    this.cells.changed(placement);
    return placement.zone;
  }

  areaOf({ key }: Zone<Visitor>): FlatFence {
    return this.byKey.get(key)!.fence;
  }
}
