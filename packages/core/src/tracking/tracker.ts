import { excessTurns, wrapLongitude } from '../base/longitude';
import type { Bounds, FenceOptions, Position } from '../base/types';
import { geodesic } from '../edges/geodesic';
import { mayMeetIn } from '../relations/leg-contacts';
import { ClearBox } from './clear-box';
import { DueQueue } from './due-queue';
import { boxHolds, type Cell } from './fence-cells';
import { FenceSet, type Placement, type Zone } from './fence-set';
import type { FenceKey } from './keys';
import type { Fix } from './passages';
import { Plausibility, type PlausibilityOptions, type Ruling } from './plausibility';
import {
  moveStays,
  nextDueOf,
  readStayOptions,
  type Move,
  type StayChange,
  type StayOptions,
  type StayRules,
} from './stays';
import { TrackTable, type Track, type TrackStay } from './track-table';

export interface TrackerOptions extends FenceOptions, StayOptions, PlausibilityOptions {
  /** Names each fence. Default: the Features' ids if each has one of its own, else positions in the list. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it gets the caller's own shapes
  key?: (shape: any, index: number) => FenceKey;
}

export type TrackChange = StayChange<Zone<Track>>;

const NO_CHANGES: readonly TrackChange[] = [];

/** Among very many edges, a clear box is sought up to so many steps away, counting at least `LEAST_STEP` of the cell. */
const STEPS_AHEAD = 32;
const LEAST_STEP = 2 ** -30;

/** A box round both ends of the short way between two points. On the globe it may run on past 180°. */
function boxOfEnds([ax, ay]: Position, [bx, by]: Position, planar: boolean): Bounds {
  const [south, north] = [Math.min(ay, by), Math.max(ay, by)];
  if (planar) return [Math.min(ax, bx), south, Math.max(ax, bx), north];
  const step = bx - ax - 360 * excessTurns(bx - ax);
  const west = wrapLongitude(ax + Math.min(step, 0));
  return [west - 1e-12, south, west + Math.abs(step) + 1e-12, north];
}

/** With room for a great circle between those ends, which may pass a pole. */
function withBulge([west, south, east, north]: Bounds): Bounds {
  const bulge = geodesic.bulge * (east - west) ** 2;
  const isPolar = south - bulge <= -90 || north + bulge >= 90;
  return [isPolar ? -180 : west, south - bulge, isPolar ? 180 : east, north + bulge];
}

function areSame(stays: readonly TrackStay[], zones: readonly Zone<Track>[]): boolean {
  if (stays.length !== zones.length) return false;
  if (stays.length < 2) return stays[0]?.fence === zones[0];
  const all = new Set(zones);
  return stays.every(({ fence }) => all.has(fence));
}

/** The stays of many ids in a changing set of fences. Its input has been checked. */
export class Tracker {
  readonly rules: StayRules;
  readonly fences: FenceSet<Track>;
  readonly tracks = new TrackTable();
  readonly dwells = new DueQueue<Track>();
  private readonly plausibility: Plausibility;

  constructor(shapes: unknown, options: TrackerOptions) {
    this.rules = readStayOptions(options);
    this.plausibility = new Plausibility(options);
    this.fences = new FenceSet(shapes, options, options.key);
  }

  /** Takes an id's latest fix, as x, y, time and accuracy. Returns nothing if that is ignored. */
  move(id: unknown, numbers: Float64Array): readonly TrackChange[] | undefined {
    const { tracks, fences, plausibility } = this;
    const mayBulge = this.rules.between && !fences.planar;
    if (!plausibility.isStrict && tracks.tryCalmly(id, numbers, fences.version, mayBulge)) return NO_CHANGES;

    const fix: Fix = { position: [numbers[0], numbers[1]], timeMs: numbers[2], accuracy: numbers[3] };
    const known = tracks.get(id);
    const last = known && tracks.fixOf(known);
    const ruling = plausibility.judge(known, last, fix, fences.planar);
    if (ruling === 'ignored') return undefined;
    const mayBeCalm = plausibility.isStrict && !known?.stray;
    if (mayBeCalm && tracks.tryCalmly(id, numbers, fences.version, mayBulge)) return NO_CHANGES;
    return this.moveFully(known ?? tracks.add(id), last, fix, ruling);
  }

  forget(id: unknown): void {
    const track = this.tracks.get(id);
    if (!track) return;
    this.setStays(track, []);
    this.tracks.delete(track);
  }

  /** Keeps the fences' visitors and the queue of dwells in step. */
  setStays(track: Track, stays: readonly TrackStay[]): void {
    const kept = track.stays.length ? new Set(stays.map(({ fence }) => fence)) : undefined;
    for (const { fence } of track.stays) if (!kept!.has(fence)) fence.visitors!.delete(track);
    for (const { fence } of stays) (fence.visitors ??= new Set()).add(track);
    track.stays = stays;
    this.tracks.disturb(track);
    this.dwells.schedule(track, nextDueOf(stays, this.rules));
  }

  private moveFully(track: Track, last: Fix | undefined, fix: Fix, ruling: Ruling): readonly TrackChange[] {
    const { fences, rules } = this;
    const [x, y] = fix.position;
    const lng = fences.planar ? x : wrapLongitude(x);
    const cell = fences.cells.at(lng, y);
    const inside: Zone<Track>[] = [];
    const spot: Bounds = [lng, y, lng, y];
    for (const each of cell?.items ?? [])
      if (fences.cells.isIn(each, spot) && each.fence.containsXY(x, y)) inside.push(each.zone);
    const hasWay = rules.between && ruling === 'follows' && fix.timeMs - last!.timeMs <= rules.maxGapMs;
    const way = hasWay ? this.wayOf(last!, fix, cell) : undefined;

    if (last && fix.timeMs < last.timeMs) {
      // Stays that began in the future would never dwell.
      this.setStays(
        track,
        track.stays.map((stay) => ({ ...stay, enterMs: Math.min(stay.enterMs, fix.timeMs) })),
      );
    }
    let changes = NO_CHANGES;
    if (way || fix.timeMs >= track.dueMs || !areSame(track.stays, inside)) {
      const isWithin = (zone: Zone<Track>, tolerance: number): boolean =>
        fences.areaOf(zone).contains(fix.position, { tolerance });
      const moved = moveStays(track.stays, { fix, inside, isWithin, orderOf: ({ index }) => index, way }, rules);
      changes = moved.changes;
      if (changes.length) this.setStays(track, moved.stays);
    }
    this.tracks.setFix(track, fix);
    if (last && cell && x === lng && areSame(track.stays, inside))
      this.seekCalm(track, last.position, fix.position, cell);
    return changes;
  }

  /** Finds the box that the next positions may stay in without any test, unless they move too fast for one. */
  private seekCalm(track: Track, from: Position, [x, y]: Position, cell: Cell<Placement<Track>>): void {
    const { cells, planar, version } = this.fences;
    const size = cell.box[2] - cell.box[0];
    const step = Math.max(Math.abs(x - from[0]), Math.abs(y - from[1]), size * LEAST_STEP);
    if (step > size / 4) return;
    const clear = new ClearBox(x, y, [...cell.box], planar);
    for (const each of cell.items) if (cells.isIn(each, clear.box)) clear.keepClearOf(each.fence, STEPS_AHEAD * step);
    if (boxHolds(clear.box, x, y)) this.tracks.calm(track, clear.box, version);
  }

  /** Nothing if no border can lie on the way. */
  private wayOf(from: Fix, to: Fix, cell: Cell<Placement<Track>> | undefined): Move<Zone<Track>>['way'] {
    const { fences } = this;
    const ends = boxOfEnds(from.position, to.position, fences.planar);
    const box = fences.planar ? ends : withBulge(ends);
    const isInCell = cell && boxHolds(cell.box, box[0], box[1]) && boxHolds(cell.box, box[2], box[3]);
    const near: Zone<Track>[] = [];
    for (const each of isInCell ? cell.items : fences.cells.touching(box)) {
      if (fences.cells.isIn(each, box) && mayMeetIn(each.fence, ends)) near.push(each.zone);
    }
    return near.length ? { from, near, areaOf: (zone) => fences.areaOf(zone) } : undefined;
  }
}
