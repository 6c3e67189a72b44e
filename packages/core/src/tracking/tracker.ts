import { SharedIndex, type ShapeList } from '../fence/fence-index';
import { optionError, optionsObject } from '../input/options';
import { readPoint } from '../input/point';
import type { FenceOptions, PointInput } from '../base/types';
import { accuracyOf, readStayOptions, Stays, type FenceEventType, type StayOptions } from './stays';

export interface TrackerOptions extends FenceOptions, StayOptions {}

export interface FenceEvent<Id = string | number> {
  type: FenceEventType;
  id: Id;
  /** The fence's position in the list. */
  index: number;
  timeMs: number;
}

export interface FenceTracker<Id = string | number> {
  /**
   * Takes an id's latest position, which may have an `accuracy` in metres, and gives what happened: exits, then entries,
   * then dwells. `timeMs` is `Date.now()` by default. A position older than the id's last one is ignored.
   */
  update(id: Id, point: PointInput | (PointInput & { accuracy?: number | null }), timeMs?: number): FenceEvent<Id>[];
  /** Drops all that is known of an id, without events. */
  forget(id: Id): void;
}

const ORDER: FenceEventType[] = ['exit', 'enter', 'dwell'];

/** Turns the positions of many moving things into `enter`, `exit` and `dwell` events. It has no timers. */
export function fenceTracker<Id = string | number>(shapes: ShapeList, options?: TrackerOptions): FenceTracker<Id> {
  const rules = readStayOptions(optionsObject(options));
  const fences = new SharedIndex(shapes, options);
  const tracked = new Map<Id, { stays: Stays<number>; timeMs: number }>();
  return {
    update(id, point, timeMs = Date.now()) {
      if (id == null) throw optionError('id', id, 'a string or a number');
      if (!Number.isFinite(timeMs)) throw optionError('timeMs', timeMs, 'a number of milliseconds, such as Date.now()');
      const position = readPoint(point, fences.planar);
      const accuracy = accuracyOf(point);
      const known = tracked.get(id) ?? { stays: new Stays(), timeMs };
      if (timeMs < known.timeMs) return [];
      known.timeMs = timeMs;
      tracked.set(id, known);
      const isWithin = (index: number, tolerance: number): boolean =>
        fences.fenceAt(index).contains(position, { tolerance });
      return known.stays
        .step({ inside: fences.findAll(position), isWithin, accuracy, timeMs }, rules)
        .map(([type, index]) => ({ type, id, index, timeMs }))
        .sort((a, b) => ORDER.indexOf(a.type) - ORDER.indexOf(b.type) || a.index - b.index);
    },
    forget: (id) => void tracked.delete(id),
  };
}
