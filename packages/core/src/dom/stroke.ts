import type { Pixel } from '../ports/map-port';

/** One sample of a stroke. */
export interface StrokeSample {
  pixel: Pixel;
  /** The way from the sample before, in degrees clockwise from up the screen: 0 to under 360. */
  direction: number;
}

/**
 * The samples, each `spacing` pixels on from the one before, between a stroke's last sample and the pointer.
 * Keeps no state, so a caller whose map may move stores positions and projects the last one again.
 */
export function samplesTo([x, y]: Pixel, pointer: Pixel, spacing: number): StrokeSample[] {
  const right = pointer[0] - x;
  const down = pointer[1] - y;
  const length = Math.hypot(right, down);
  const direction = ((Math.atan2(right, -down) * 180) / Math.PI + 360) % 360;
  return Array.from({ length: length / spacing }, (_, i) => {
    const gone = (i + 1) * spacing;
    return { pixel: [x + (right * gone) / length, y + (down * gone) / length], direction };
  });
}
