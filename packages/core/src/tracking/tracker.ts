import { excessTurns, wrapLongitude } from '../base/longitude';
import type { Bounds, FenceOptions } from '../base/types';
import { geodesic } from '../edges/geodesic';
import { mayMeetBox } from '../relations/leg-contacts';
import { DueQueue } from './due-queue';
import type { Cell } from './fence-cells';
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
import { Track, type TrackStay } from './track';

export interface TrackerOptions extends FenceOptions, StayOptions, PlausibilityOptions {
  /** Names each fence. Default: the Features' ids if each has one of its own, else positions in the list. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it gets the caller's own shapes
  key?: (shape: any, index: number) => FenceKey;
}

export type TrackChange = StayChange<Zone<Track>>;

const NO_CHANGES: readonly TrackChange[] = [];

/** A box round the short way between two points, under any edge model. */
function boxOfWay({ position: [ax, ay] }: Fix, { position: [bx, by] }: Fix, planar: boolean): Bounds {
  const step = planar ? bx - ax : bx - ax - 360 * excessTurns(bx - ax);
  const bulge = planar ? 0 : geodesic.bulge * step * step;
  const [south, north] = [Math.min(ay, by) - bulge, Math.max(ay, by) + bulge];
  if (planar) return [Math.min(ax, bx), south, Math.max(ax, bx), north];
  const west = wrapLongitude(ax + Math.min(step, 0));
  return south <= -90 || north >= 90
    ? [-180, south, 180, north]
    : [west - 1e-12, south, west + Math.abs(step) + 1e-12, north];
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
  readonly tracks = new Map<unknown, Track>();
  readonly dwells = new DueQueue<Track>();
  private readonly plausibility: Plausibility;

  constructor(shapes: unknown, options: TrackerOptions) {
    this.rules = readStayOptions(options);
    this.plausibility = new Plausibility(options);
    this.fences = new FenceSet(shapes, options, options.key);
  }

  /** Takes an id's latest position. Returns nothing if that is ignored. */
  move(id: unknown, x: number, y: number, accuracy: number, timeMs: number): readonly TrackChange[] | undefined {
    const known = this.tracks.get(id);
    const isPlain = known !== undefined && timeMs >= known.timeMs && !this.plausibility.isStrict;
    const ruling = isPlain ? 'follows' : this.plausibility.judge(known, [x, y], timeMs, this.fences.planar);
    if (ruling === 'ignored') return undefined;
    if (ruling === 'follows' && timeMs < known!.dueMs && this.staysCalm(known!, x, y)) {
      known!.place(x, y, accuracy, timeMs);
      return NO_CHANGES;
    }
    return this.moveFully(known ?? this.add(id), { position: [x, y], accuracy, timeMs }, ruling);
  }

  add(id: unknown): Track {
    const track = new Track(id);
    this.tracks.set(id, track);
    return track;
  }

  forget(id: unknown): void {
    const track = this.tracks.get(id);
    if (track) this.setStays(track, []);
    this.tracks.delete(id);
  }

  /** Keeps the fences' visitors and the queue of dwells in step. */
  setStays(track: Track, stays: readonly TrackStay[]): void {
    const kept = track.stays.length ? new Set(stays.map(({ fence }) => fence)) : undefined;
    for (const { fence } of track.stays) if (!kept!.has(fence)) fence.visitors!.delete(track);
    for (const { fence } of stays) (fence.visitors ??= new Set()).add(track);
    track.stays = stays;
    this.dwells.schedule(track, nextDueOf(stays, this.rules));
  }

  /** Most positions end here: in the same cell as the last, with no border in it. */
  private staysCalm(track: Track, x: number, y: number): boolean {
    if (!track.isCalm || track.version !== this.fences.cells.version) return false;
    const cell = track.cell!;
    if (!cell.holds(x, y)) return false;
    if (!this.rules.between || this.fences.planar) return true;
    const bulge = geodesic.bulge * (x - track.x) * (x - track.x);
    return Math.min(y, track.y) - bulge >= cell.south && Math.max(y, track.y) + bulge <= cell.north;
  }

  private moveFully(track: Track, fix: Fix, ruling: Ruling): readonly TrackChange[] {
    const { fences, rules } = this;
    const { cells } = fences;
    const [x, y] = fix.position;
    const cell = cells.at(x, y, track.version === cells.version ? track.cell : undefined);
    const { version } = cells;
    const inside = this.zonesAt(cell, x, y);
    const hasWay = rules.between && ruling === 'follows' && fix.timeMs - track.timeMs <= rules.maxGapMs;
    const way = hasWay ? this.wayOf(track.fix, fix, cell) : undefined;

    if (fix.timeMs < track.timeMs) {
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
    track.place(x, y, fix.accuracy, fix.timeMs);
    track.cell = cell;
    track.version = version;
    track.isCalm = !cell.near.length && cell.holds(x, y) && areSame(track.stays, inside);
    return changes;
  }

  private zonesAt(cell: Cell<Placement<Track>>, x: number, y: number): Zone<Track>[] {
    const { cells, planar } = this.fences;
    const lng = planar ? x : wrapLongitude(x);
    const zones = cell.holders.map(({ zone }) => zone);
    for (const each of cell.near) {
      if (!each.isGone && cells.touches(each.box, lng, y, lng, y) && each.fence.containsXY(x, y)) zones.push(each.zone);
    }
    return zones;
  }

  /** Nothing if no border can lie on the way. */
  private wayOf(from: Fix, to: Fix, cell: Cell<Placement<Track>>): Move<Zone<Track>>['way'] {
    const { fences } = this;
    const box = boxOfWay(from, to, fences.planar);
    const isInCell = cell.holds(box[0], box[1]) && cell.holds(box[2], box[3]);
    const near: Zone<Track>[] = [];
    for (const each of isInCell ? cell.near : fences.cells.nearBox(box)) {
      if (!each.isGone && mayMeetBox(each.fence, box)) near.push(each.zone);
    }
    return near.length ? { from, near, areaOf: (zone) => fences.areaOf(zone) } : undefined;
  }
}
