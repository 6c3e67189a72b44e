import { optionsObject, readOptions, settingsOf } from '../input/options';
import { readPath } from '../input/path';
import { readPoint } from '../input/point';
import { POSITIVE, readAmount } from '../input/option-checks';
import type { FenceOptions, GeoJSONInput, PointInput, Position } from '../base/types';
import { progressOf, stepAlong, type PathProgress } from './checkpoints';

export interface PathMatcherOptions extends FenceOptions {
  /** How near to a checkpoint counts: in metres, or in input units on the plane. */
  radius: number;
}

export interface PathMatcher {
  /** Takes the latest position. The way there from the one before counts too. */
  update(point: PointInput): PathProgress;
  /** Starts again, and forgets the last position. */
  reset(): void;
}

/** Follows a moving point through the vertices of a path, in order. */
export function pathMatcher(path: readonly PointInput[] | GeoJSONInput, options: PathMatcherOptions): PathMatcher {
  const settings = settingsOf(readOptions(options));
  const radius = readAmount('radius', optionsObject(options).radius, POSITIVE);
  const planar = settings.edges === 'planar';
  const checkpoints = readPath(path, planar);
  let reached = 0;
  let last: Position | undefined;
  return {
    update(point) {
      const position = readPoint(point, planar);
      const passes = stepAlong(last ?? position, position, radius, settings);
      while (reached < checkpoints.length && passes(checkpoints[reached])) reached++;
      last = position;
      return progressOf(reached, checkpoints.length);
    },
    reset() {
      reached = 0;
      last = undefined;
    },
  };
}
