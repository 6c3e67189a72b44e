import type { PointInput, Position, Shape } from '../base/types';
import type { ShapeList } from '../fence/fence-index';
import { listFrom } from '../input/list';
import { readAmount } from '../input/option-checks';
import { optionError, optionsObject } from '../input/options';
import { isObject, readPointInto } from '../input/point';
import { readTime, type TimeInput } from '../input/time';
import type { Zone } from './fence-set';
import { readKey, type FenceKey } from './keys';
import { readState, saveTrack, STATE_VERSION, type TrackerState } from './state';
import { dueOf, type FenceEventType } from './stays';
import type { Track, TrackStay } from './track-table';
import { Tracker, type TrackerOptions } from './tracker';

export interface FenceEvent<Id = string | number> {
  type: FenceEventType;
  id: Id;
  /** The fence's position in the list. An added fence has one that was never used, and one that is gone -1. */
  index: number;
  timeMs: number;
  /** The fence's key. */
  fence: FenceKey;
  /** Where it happened, or else where the id was last. */
  position: Position;
}

export interface FenceTracker<Id = string | number> {
  /**
   * Takes an id's latest position, which may have an `accuracy` in metres, and returns what happened, in time order: at
   * one time exits, then entries, then dwells. `timeMs` is now by default. A position older than the id's last is ignored.
   */
  update(id: Id, point: PointInput | (PointInput & { accuracy?: number | null }), timeMs?: TimeInput): FenceEvent<Id>[];
  /** Drops all that is known of an id, without events. */
  forget(id: Id): void;
  /** Adds or replaces a fence. Stays go on until each id's next position. */
  setFence(key: FenceKey, shape: Shape): void;
  /** Returns an exit for each id inside. */
  deleteFence(key: FenceKey, timeMs?: TimeInput): FenceEvent<Id>[];
  /** Returns the dwells now due. It moves no id's clock, so late positions still count. */
  advance(timeMs?: TimeInput): FenceEvent<Id>[];
  fencesOf(id: Id): FenceKey[];
  idsIn(key: FenceKey): Id[];
  /** What is known of all ids, or of these, as plain JSON without the fences. */
  save(ids?: Iterable<Id>): TrackerState;
  /** Replaces what is known of the ids in a state. Returns exits for the fences that are gone. */
  restore(state: TrackerState, timeMs?: TimeInput): FenceEvent<Id>[];
}

const asked = /* @__PURE__ */ new Float64Array(4);

/** How far from the truth a position says it may be. */
export function accuracyOf(point: unknown): number {
  const accuracy = isObject(point) ? point.accuracy : undefined;
  return accuracy == null ? 0 : readAmount('accuracy', accuracy);
}

type AnyEvent = FenceEvent<never>;

function eventAtLast(
  { tracks }: Tracker,
  type: FenceEventType,
  track: Track,
  { key, index }: Pick<Zone<Track>, 'key' | 'index'>,
  timeMs: number,
): AnyEvent {
  return { type, id: track.id as never, index, timeMs, fence: key, position: tracks.fixOf(track).position };
}

function update(tracker: Tracker, id: unknown, point: unknown, time: unknown): AnyEvent[] {
  if (id == null) throw optionError('id', id, 'a string or a number');
  const timeMs = readTime(time);
  const accuracy = accuracyOf(point);
  readPointInto(point, tracker.fences.planar, asked, 0);
  asked[2] = timeMs;
  asked[3] = accuracy;
  const changes = tracker.move(id, asked);
  if (!changes?.length) return [];
  return changes.map(({ type, fence, timeMs, position }) => ({
    type,
    id: id as never,
    index: fence.index,
    timeMs,
    fence: fence.key,
    position: [position[0], position[1]],
  }));
}

function deleteFence(tracker: Tracker, key: FenceKey, timeMs: number): AnyEvent[] {
  const zone = tracker.fences.delete(key);
  return [...(zone?.visitors ?? [])].map((track) => {
    tracker.setStays(
      track,
      track.stays.filter(({ fence }) => fence !== zone),
    );
    return eventAtLast(tracker, 'exit', track, zone!, timeMs);
  });
}

function advance(tracker: Tracker, timeMs: number): AnyEvent[] {
  const events: AnyEvent[] = [];
  for (let track = tracker.dwells.first; track && track.dueMs <= timeMs; track = tracker.dwells.first) {
    const stays = track.stays.map((stay) => {
      const dueMs = dueOf(stay, tracker.rules);
      if (dueMs > timeMs) return stay;
      events.push(eventAtLast(tracker, 'dwell', track, stay.fence, dueMs));
      return { ...stay, hasDwelt: true };
    });
    tracker.setStays(track, stays);
  }
  return events.sort((a, b) => a.timeMs - b.timeMs || a.index - b.index);
}

const keysOf = ({ fences }: Tracker): TrackerState['keys'] => (fences.keysArePositions ? 'positions' : 'ids');

function save(tracker: Tracker, ids: unknown): TrackerState {
  const { tracks } = tracker;
  if (ids !== undefined && !(isObject(ids) && Symbol.iterator in ids)) throw optionError('ids', ids, 'a list of ids');
  const chosen = ids
    ? [...new Set(listFrom(ids as Iterable<unknown>))].flatMap((id) => tracks.get(id) ?? [])
    : tracks.all();
  return {
    version: STATE_VERSION,
    keys: keysOf(tracker),
    tracks: chosen.map((track) => saveTrack(track, tracks.fixOf(track))),
  };
}

function restore(tracker: Tracker, state: unknown, nowMs: number): AnyEvent[] {
  const { byKey, planar } = tracker.fences;
  const exits: AnyEvent[] = [];
  for (const saved of readState(state, keysOf(tracker), planar)) {
    const track = tracker.tracks.get(saved.id) ?? tracker.tracks.add(saved.id);
    tracker.tracks.setFix(track, { position: saved.position, accuracy: saved.accuracy ?? 0, timeMs: saved.timeMs });
    track.stray = saved.stray;
    const stays: TrackStay[] = [];
    for (const { fence: key, enterMs, dwelt } of saved.stays) {
      const zone = byKey.get(key)?.zone;
      if (zone) stays.push({ fence: zone, enterMs, hasDwelt: Boolean(dwelt) });
      else exits.push(eventAtLast(tracker, 'exit', track, { key, index: -1 }, nowMs));
    }
    // A list that was pushed to keeps room for many more.
    tracker.setStays(track, stays.slice());
  }
  return exits;
}

/** Turns the positions of many moving things into `enter`, `exit` and `dwell` events. It has no timers. */
export function fenceTracker<Id = string | number>(shapes: ShapeList, options?: TrackerOptions): FenceTracker<Id> {
  const tracker = new Tracker(shapes, optionsObject(options));
  const { fences, tracks } = tracker;
  return {
    update: (id, point, timeMs) => update(tracker, id, point, timeMs),
    forget: (id) => tracker.forget(id),
    setFence: (key, shape) => fences.set(readKey('key', key), shape, !tracks.size),
    deleteFence: (key, timeMs) => deleteFence(tracker, readKey('key', key), readTime(timeMs)),
    advance: (timeMs) => advance(tracker, readTime(timeMs)),
    fencesOf: (id) =>
      (tracks.get(id)?.stays ?? [])
        .map(({ fence }) => fence)
        .sort((a, b) => a.index - b.index)
        .map(({ key }) => key),
    idsIn: (key) => Array.from(fences.byKey.get(key)?.zone.visitors ?? [], ({ id }) => id as Id),
    save: (ids) => save(tracker, ids),
    restore: (state, timeMs) => restore(tracker, state, readTime(timeMs)),
  };
}
