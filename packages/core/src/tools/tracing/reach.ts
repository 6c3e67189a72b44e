import { gap } from '../../base/arithmetic';
import { RADIANS } from '../../base/longitude';
import type { Position } from '../../base/types';
import { projectLine } from '../../dom/overlay';
import { settingsOf } from '../../input/options';
import type { MapPort } from '../../ports/map-port';
import { stepAlong } from '../../tracking/checkpoints';

/** However small the radius, a press this many pixels off takes hold. */
const MIN_PRESS_REACH = 16;

type IsReached = (checkpoint: Position) => boolean;

/** How near to a checkpoint counts, on the screen or on the ground. */
export function checkpointReach(port: MapPort, radius: number, units: 'pixels' | 'metres') {
  const ground = settingsOf(port.painting());

  function onScreen(from: Position, to: Position, pixels: number): IsReached {
    const [a, b] = projectLine(port, [from, to]);
    const passes = stepAlong(a, b, pixels, { ...ground, edges: 'planar' });
    return (checkpoint) => passes(projectLine(port, [from, checkpoint])[1]);
  }

  const along = (from: Position, to: Position): IsReached =>
    units === 'pixels' ? onScreen(from, to, radius) : stepAlong(from, to, radius, ground);

  return {
    along,
    takesPress: (from: Position, to: Position, press: Position): boolean =>
      along(from, to)(press) || onScreen(from, to, MIN_PRESS_REACH)(press),
    /** The radius on screen. */
    pixelsAt([x, y]: Position): number {
      if (units === 'pixels') return radius;
      const rise = ground.edges === 'planar' ? radius : Math.min(90, radius / ground.earthRadius / RADIANS);
      const [a, b] = projectLine(port, [
        [x, y],
        [x, y > 0 ? y - rise : y + rise],
      ]);
      return gap(a, b);
    },
  };
}
