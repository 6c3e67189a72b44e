import { clamp, samePosition } from '../../base/arithmetic';
import { emitter, type Handle } from '../../base/emitter';
import { optionError, optionsObject } from '../../input/options';
import { readPath } from '../../input/path';
import type { Surface } from '../../painted/snapshot';
import { railOf, snapFraction, type Rail } from './rail';
import type { Position } from '../../base/types';
import { follow, type MarkerTools } from './marker-tools';
import type { Changing } from '../../ports/marker-port';

export interface SliderOptions {
  /** The marker stops only at multiples of this fraction, and at the end. Default: anywhere. */
  step?: number;
}

interface SliderEvents {
  change: { fraction: number };
}

export interface SliderHandle extends Handle<SliderEvents> {
  /** How far along the line the marker is, from 0 to 1. */
  getFraction(): number;
  /** Moves the marker. The fraction is brought within 0 to 1, and to the nearest step. */
  setFraction(fraction: number): void;
}

/** Reads a list of points, or a GeoJSON LineString or its Feature. `pointOf` translates the list's members. */
export function readRail(line: unknown, surface: Surface, pointOf: (point: unknown) => unknown): Rail | undefined {
  const path = readPath(line, surface.options.edges === 'planar', pointOf);
  return path.length ? railOf(path, surface) : undefined;
}

/** Makes a marker a slider on a line. While the line is empty, the marker is free. */
export function holdOnRail(
  marker: MarkerTools,
  line: Changing<Rail | undefined>,
  options?: SliderOptions,
): SliderHandle {
  const { step } = optionsObject(options);
  if (step !== undefined && !(typeof step === 'number' && step > 0 && step <= 1))
    throw optionError('step', step, 'a fraction above 0 and at most 1');
  const tool = emitter<SliderEvents>('change');
  const railNow = follow(tool, line, marker.settle);
  let fraction = 0;
  /** Where the marker was last seen or put. While it is still there, its fraction stands. */
  let held: Position | null | undefined;
  /** During a drag, the pointer, and the fraction before it is snapped. */
  let grip: { pointer: Position; fraction: number } | undefined;
  let isRemoved = false;
  tool.onRemove(() => (isRemoved = true));

  function limit(position: Position | null, isDragged: boolean): Position | undefined {
    const rail = railNow();
    if (!isDragged) grip = undefined;
    if (!rail) return;
    if (position && !samePosition(position, held ?? undefined)) {
      if (isDragged && held) {
        grip = { pointer: position, fraction: rail.slide(grip?.fraction ?? fraction, grip?.pointer ?? held, position) };
      }
      fraction = snapFraction(grip?.fraction ?? rail.nearest(position), step);
    }
    return (held = marker.port.stored(rail.at(fraction)));
  }
  let told = fraction;
  marker.limit(tool, limit, () => told === fraction || tool.emit('change', { fraction: (told = fraction) }));

  return {
    ...tool.handle,
    getFraction: () => fraction,
    setFraction(wanted) {
      if (typeof wanted !== 'number' || Number.isNaN(wanted))
        throw optionError('fraction', wanted, 'a number from 0 to 1');
      if (isRemoved) return;
      fraction = snapFraction(clamp(wanted, 0, 1), step);
      held = marker.port.get();
      marker.settle();
    },
  };
}
