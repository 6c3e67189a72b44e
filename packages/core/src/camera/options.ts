import { RingfenceError, show } from '../errors';
import { NO_REACH, type Framing } from './fit';
import type { Sides } from './view';

export interface FlightOptions {
  /** How long the flight takes; 0 jumps. Default: by distance, from 250 to 3000. */
  durationMs?: number;
  /** Turns the share of time gone, from 0 to 1, into the share of the way. Default: ease in and out. */
  easing?: (time: number) => number;
}

export interface FitOptions extends FlightOptions {
  /** Pixels kept clear at the map's edges. A side that is left out is 0. Default 40. */
  padding?: number | Partial<Sides>;
  /** The closest zoom to fit at. Default 16. */
  maxZoom?: number;
}

export function refuseOption(name: string, wanted: string, value: unknown): never {
  throw new RingfenceError('invalid-option', `${name} must be ${wanted}, but is ${show(value)}.`);
}

function readAmount(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  return refuseOption(name, 'a finite number, 0 or more', value);
}

/** Checks the options that every flight takes. */
export function readTiming(options: FlightOptions): FlightOptions {
  if (typeof options !== 'object' || !options) refuseOption('options', 'an object', options);
  const { durationMs, easing } = options;
  if (durationMs !== undefined) readAmount('durationMs', durationMs);
  if (easing !== undefined && typeof easing !== 'function') refuseOption('easing', 'a function', easing);
  return { durationMs, easing };
}

/** Checks the options of a fit, and fills in their defaults. */
export function readFraming({ padding = 40, maxZoom = 16 }: FitOptions): Framing {
  if (!Number.isFinite(maxZoom)) refuseOption('maxZoom', 'a finite number', maxZoom);
  const sides = { ...NO_REACH };
  const names = Object.keys(sides) as (keyof Sides)[];
  if (typeof padding === 'number') {
    for (const name of names) sides[name] = readAmount('padding', padding);
  } else if (typeof padding === 'object' && padding && Object.keys(padding).every((key) => key in sides)) {
    for (const name of names) sides[name] = readAmount(`padding.${name}`, padding[name] ?? 0);
  } else {
    refuseOption('padding', 'a number or { top, right, bottom, left }', padding);
  }
  return { padding: sides, maxZoom };
}
