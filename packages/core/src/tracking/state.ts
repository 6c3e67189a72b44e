import { RingfenceError, show } from '../base/errors';
import type { Position } from '../base/types';
import { AMOUNT, check, type Check } from '../input/option-checks';
import { optionError } from '../input/options';
import { isObject, readPoint } from '../input/point';
import { readKey, type FenceKey } from './keys';
import type { Fix } from './passages';
import type { Stray, Track } from './track-table';

export const STATE_VERSION = 1;

/** One id in a `TrackerState`. */
export interface SavedTrack {
  id: string | number;
  position: Position;
  timeMs: number;
  /** Left out if 0. */
  accuracy?: number;
  /** `dwelt` is there once the stay has had its `dwell`. */
  stays: { fence: FenceKey; enterMs: number; dwelt?: true }[];
  stray?: Stray;
}

/** What a tracker knows of some ids, without its fences. It is plain JSON, which every later release reads. */
export interface TrackerState {
  version: number;
  /** Whether fences are named by their positions in the list. */
  keys: 'ids' | 'positions';
  tracks: SavedTrack[];
}

const TIME: Check = [Number.isFinite, 'a number of milliseconds'];
const LIST: Check = [Array.isArray, 'a list'];
const OBJECT: Check = [isObject, 'an object'];

export function saveTrack({ id, stays, stray }: Track, { position, timeMs, accuracy }: Fix): SavedTrack {
  const saved: SavedTrack = {
    id: readKey('An id to be saved', id),
    position,
    timeMs,
    stays: stays.map(({ fence: { key }, enterMs, hasDwelt }) =>
      hasDwelt ? { fence: key, enterMs, dwelt: true } : { fence: key, enterMs },
    ),
  };
  if (accuracy) saved.accuracy = accuracy;
  if (stray) saved.stray = { ...stray, position: [...stray.position] };
  return saved;
}

function readTrack(saved: SavedTrack, planar: boolean): SavedTrack {
  check('it', saved, OBJECT);
  const { id, position, timeMs, accuracy = 0, stays, stray } = saved;
  readKey('id', id);
  check('timeMs', timeMs, TIME);
  check('accuracy', accuracy, AMOUNT);
  check('stays', stays, LIST);
  for (const stay of stays) {
    check('a stay', stay, OBJECT);
    readKey('the fence of a stay', stay.fence);
    check('enterMs', stay.enterMs, TIME);
  }
  if (stays.length > 1 && new Set(stays.map(({ fence }) => fence)).size < stays.length) {
    throw optionError('stays', stays, 'in a different fence each');
  }
  const read: SavedTrack = { id, position: readPoint(position, planar, 'the position'), timeMs, accuracy, stays };
  if (stray == null) return read;
  for (const name of ['timeMs', 'sinceMs'] as const) check(`stray.${name}`, stray[name], TIME);
  return {
    ...read,
    stray: {
      timeMs: stray.timeMs,
      sinceMs: stray.sinceMs,
      position: readPoint(stray.position, planar, 'stray.position'),
    },
  };
}

/** The tracks of a state, all checked before any is used. */
export function readState(state: unknown, keys: TrackerState['keys'], planar: boolean): SavedTrack[] {
  const refusal = (message: string): RingfenceError => new RingfenceError('invalid-option', message);
  if (isObject(state) && typeof state.version === 'number' && state.version > STATE_VERSION) {
    throw refusal(
      `The state has version ${state.version}, and this release reads version ${STATE_VERSION}. Upgrade Ringfence.`,
    );
  }
  if (!isObject(state) || state.version !== STATE_VERSION || !Array.isArray(state.tracks)) {
    throw optionError(
      'The state',
      state,
      typeof state === 'string' ? 'parsed first, by JSON.parse' : 'what save() returned, with its version and tracks',
    );
  }
  if (state.keys !== keys) {
    throw refusal(
      `The state's keys are ${show(state.keys)}, but this tracker's are "${keys}", so they would name other fences. ` +
        'Give the fences the ids, or the key option, that they had.',
    );
  }
  const seen = new Set<unknown>();
  return Array.from(state.tracks, (saved: SavedTrack, i) => {
    try {
      const track = readTrack(saved, planar);
      if (seen.size === seen.add(track.id).size) throw optionError('id', track.id, 'in the state only once');
      return track;
    } catch (error) {
      throw error instanceof RingfenceError
        ? new RingfenceError(error.code, `Track ${i} of the state: ${error.message}`)
        : error;
    }
  });
}
