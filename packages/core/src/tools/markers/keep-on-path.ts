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

interface Slider {
  step: number | undefined;
  fraction: number;
  /** Where the marker was last seen or put. While it is still there, its fraction stands. */
  held?: Position;
  /** During a drag, the pointer, and the fraction before it is snapped. */
  drag?: { pointer: Position; fraction: number };
}

/** A drag pulls the slider along the line. Any other move puts it at the nearest point. */
function slideTo(slider: Slider, rail: Rail, position: Position, isDragged: boolean): void {
  const { held } = slider;
  if (samePosition(position, held)) return;
  if (isDragged && held) {
    const from = slider.drag ?? { pointer: held, fraction: slider.fraction };
    slider.drag = { pointer: position, fraction: rail.slide(from.fraction, from.pointer, position) };
  }
  slider.fraction = snapFraction(slider.drag?.fraction ?? rail.nearest(position), slider.step);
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
  const railNow = follow(tool, line, () => marker.settle());
  const slider: Slider = { step, fraction: 0 };
  let told = slider.fraction;
  let isRemoved = false;
  tool.onRemove(() => (isRemoved = true));

  function limit(position: Position | null, isDragged: boolean): Position | undefined {
    const rail = railNow();
    if (!isDragged) slider.drag = undefined;
    if (!rail) return;
    if (position) slideTo(slider, rail, position, isDragged);
    slider.held = marker.port.stored(rail.at(slider.fraction));
    return slider.held;
  }
  marker.limit(tool, limit, () => {
    if (told === slider.fraction) return;
    told = slider.fraction;
    tool.emit('change', { fraction: told });
  });

  return {
    ...tool.handle,
    getFraction: () => slider.fraction,
    setFraction(wanted) {
      if (typeof wanted !== 'number' || Number.isNaN(wanted))
        throw optionError('fraction', wanted, 'a number from 0 to 1');
      if (isRemoved) return;
      slider.fraction = snapFraction(clamp(wanted, 0, 1), step);
      slider.held = marker.port.get() ?? undefined;
      marker.settle();
    },
  };
}
