import type { PointInput } from '../base/types';
import type { ShapeList } from '../fence/fence-index';
import { FLAT_SHAPE } from '../input/flat-shape';
import { capped } from '../input/list';
import { optionError, optionsObject } from '../input/options';
import { isObject, readPoint } from '../input/point';
import { readTime, type TimeInput } from '../input/time';
import { legFor } from '../relations/stretches';
import type { Zone } from './fence-set';
import { accuracyOf } from './fence-tracker';
import type { FenceKey } from './keys';
import type { Fix } from './passages';
import type { Track } from './track-table';
import { Tracker, type TrackerOptions } from './tracker';

/** A point of a recorded track. `visits` throws if it has no `timeMs`. */
export type TrackPoint<Id = string | number> = PointInput & { timeMs?: TimeInput; accuracy?: number | null; id?: Id };

/** One stay of a track in a fence. */
export interface Visit<Id = string | number> {
  /** That of the track's points, if they have one. */
  id?: Id;
  fence: FenceKey;
  index: number;
  enterMs: number;
  exitMs: number;
  /** Travelled inside, in metres or planar units. */
  distance: number;
  /** Whether the track's start, or its end, cuts the visit short. */
  startsInside: boolean;
  endsInside: boolean;
}

/** Each id's fixes, in time order. */
function readTracks(track: unknown, planar: boolean): Map<unknown, Fix[]> {
  if (!Array.isArray(track)) throw optionError('The track', track, 'a list of points, each with its timeMs');
  const tracks = new Map<unknown, Fix[]>();
  for (const [i, point] of capped(track).entries()) {
    const position = readPoint(point, planar, `point ${i} of the track`);
    const { timeMs = null, id } = isObject(point) ? point : { id: undefined };
    const fixes = tracks.get(id ?? undefined) ?? [];
    tracks.set(id ?? undefined, fixes);
    fixes.push({ position, accuracy: accuracyOf(point), timeMs: readTime(timeMs, `The timeMs of point ${i}`) });
  }
  for (const fixes of tracks.values()) fixes.sort((a, b) => a.timeMs - b.timeMs);
  return tracks;
}

function visitsOf<Id>(tracker: Tracker, id: Id | undefined, fixes: Fix[]): Visit<Id>[] {
  const found: Visit<Id>[] = [];
  /** For each open visit, the share of the latest step that lay before it. */
  const open = new Map<Zone<Track>, { visit: Visit<Id>; since: number }>();
  const numbers = new Float64Array(4);
  let last: Fix | undefined;
  for (const fix of fixes) {
    numbers.set([...fix.position, fix.timeMs, fix.accuracy]);
    const changes = tracker.move(id, numbers);
    if (!changes) continue;
    const from = last ?? fix;
    const travel = (zone: Zone<Track>, until: number): void => {
      const stay = open.get(zone)!;
      const area = tracker.fences.areaOf(zone);
      const unit = area.planar ? 1 : area[FLAT_SHAPE].settings.earthRadius;
      stay.visit.distance += (until - stay.since) * legFor(area, from.position, fix.position, true).length * unit;
      stay.since = 0;
    };
    const wasFollowed = tracker.rules.between && fix.timeMs - from.timeMs <= tracker.rules.maxGapMs;
    for (const { type, fence: zone, fraction, timeMs } of changes) {
      if (type === 'enter') {
        const { key: fence, index } = zone;
        const visit = {
          ...(id !== undefined && { id }),
          fence,
          index,
          enterMs: timeMs,
          exitMs: timeMs,
          distance: 0,
          startsInside: !last,
          endsInside: false,
        };
        found.push(visit);
        open.set(zone, { visit, since: fraction });
      } else if (type === 'exit') {
        // Of a way that was not tested, nobody knows how much lay inside.
        if (wasFollowed) travel(zone, fraction);
        open.get(zone)!.visit.exitMs = timeMs;
        open.delete(zone);
      }
    }
    for (const zone of open.keys()) travel(zone, 1);
    last = fix;
  }
  for (const { visit } of open.values()) Object.assign(visit, { exitMs: last!.timeMs, endsInside: true });
  tracker.forget(id);
  return found;
}

/** The visits that a recorded track paid to some fences, in order of `enterMs`. Each `id` in it is a track of its own. */
export function visits<Id = string | number>(
  shapes: ShapeList,
  track: readonly TrackPoint<Id>[],
  options?: TrackerOptions,
): Visit<Id>[] {
  const given = optionsObject(options);
  const tracker = new Tracker(shapes, { ...given, between: given.between ?? true });
  return [...readTracks(track, tracker.fences.planar)]
    .flatMap(([id, fixes]) => visitsOf(tracker, id as Id | undefined, fixes))
    .sort((a, b) => a.enterMs - b.enterMs || a.index - b.index);
}
