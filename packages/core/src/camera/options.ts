import { optionError } from '../input/options';
import { isObject } from '../input/point';
import { AMOUNT, check, checkGiven, FUNCTION, POSITIVE, readAmount } from '../input/option-checks';
import { DEFAULT_MAX_ZOOM, type Framing } from './fit';
import type { Clock } from './clock';
import type { Region } from './region';
import { NO_REACH } from './targets';
import type { Sides } from './view';

/** A unit mass on a spring, with time in seconds. */
export interface Spring {
  /** Default 170. */
  stiffness?: number;
  /** Default: just enough not to overshoot. */
  damping?: number;
}

/** `Frame` is what `onFrame` gets: a map's region, or a marker's position. */
export interface FlightOptions<Frame = Region> {
  /** How long the flight takes; 0 jumps. Default: by distance, from 250 to 3000. */
  durationMs?: number;
  /** Turns the share of time gone, from 0 to 1, into the share of the way. Default: ease in and out. */
  easing?: (time: number) => number;
  /** Moves by a spring instead of a duration and easing. It keeps its velocity when retargeted. */
  spring?: Spring;
  /** Called after each frame, the last one included. */
  onFrame?: (frame: Frame) => void;
}

export interface FramingOptions {
  /** Pixels kept clear at the map's edges. A side that is left out is 0. Default 40, or 0 for a region. */
  padding?: number | Partial<Sides>;
  /** The closest zoom to fit at. `Infinity` sets no limit. Default 16, or the map's limit for a region. */
  maxZoom?: number | null;
}

export interface RegionFlightOptions extends FlightOptions, FramingOptions {}

export interface FitOptions extends RegionFlightOptions {
  /** Keeps the markers in view as they move, until the flight is interrupted or superseded. Default `false`. */
  follow?: boolean;
}

/** `FlightOptions` that have been checked. */
export interface Timing<Frame = never> extends FlightOptions<Frame> {
  spring?: Required<Spring>;
}

function readSpring(spring: Spring): Required<Spring> {
  check('spring', spring, [isObject, '{ stiffness, damping }']);
  const stiffness = readAmount('spring.stiffness', spring.stiffness ?? 170, POSITIVE);
  return { stiffness, damping: readAmount('spring.damping', spring.damping ?? 2 * Math.sqrt(stiffness), POSITIVE) };
}

/** Checks the options that every flight takes. */
export function readTiming<Frame>(options: FlightOptions<Frame>): Timing<Frame> {
  check('options', options, [isObject, 'an object']);
  const { durationMs, easing, spring, onFrame } = options;
  checkGiven(options, { durationMs: AMOUNT, easing: FUNCTION, onFrame: FUNCTION });
  if (spring && easing) throw optionError('easing', easing, 'left out when there is a spring');
  return { durationMs, easing, onFrame, spring: spring === undefined ? undefined : readSpring(spring) };
}

export const jumps = ({ durationMs }: Timing, clock: Clock): boolean => durationMs === 0 || !!clock.prefersStill?.();

/** Checks the options of a fit, and fills in their defaults. */
export function readFraming(options: FramingOptions): Framing {
  // Maps report a limit that they lack as Infinity, undefined or null.
  const padding = options.padding ?? 40;
  const maxZoom = options.maxZoom ?? DEFAULT_MAX_ZOOM;
  check('maxZoom', maxZoom, [(zoom) => typeof zoom === 'number' && zoom > -Infinity, 'a number']);
  const sides = { ...NO_REACH };
  const isEven = typeof padding === 'number';
  if (!isEven && !(isObject(padding) && Object.keys(padding).every((key) => key in sides))) {
    throw optionError('padding', padding, 'a number or { top, right, bottom, left }');
  }
  for (const name of Object.keys(sides) as (keyof Sides)[]) {
    sides[name] = isEven ? readAmount('padding', padding) : readAmount(`padding.${name}`, padding[name] ?? 0);
  }
  return { padding: sides, maxZoom };
}
