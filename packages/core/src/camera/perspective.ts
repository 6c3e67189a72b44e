import { nearestCopy } from '../base/longitude';
import type { Position } from '../base/types';
import { lensOf } from './lens';
import { opticsOf, type Optics, type Sight } from './sight';
import type { Lens } from './view';

/** How a map that is turned, tilted or a globe shows the ground now. */
export interface Perspective extends Optics {
  sight: Sight;
  lens: Lens;
  /** On the world copy nearest to the centre. A hidden place is far off screen. */
  project(position: Position): [number, number];
  /** For the sky, a place on the horizon. */
  unproject(pixel: [number, number]): Position;
  /** False behind the eye and beyond the horizon. */
  isSeen(position: Position): boolean;
  isGround(pixel: [number, number]): boolean;
}

const OFF_SCREEN = -1e6;

/** Nothing for a flat map with north up. */
export function perspectiveOf(sight: Sight): Perspective | undefined {
  if (!sight.isGlobe && !sight.pitch && !(sight.bearing % 360)) return undefined;
  const { see, ground } = opticsOf(sight);
  const seeNearest: Optics['see'] = ([lng, lat]) => see([nearestCopy(lng, sight.center[0]), lat]);
  return {
    sight,
    see,
    ground,
    lens: lensOf(sight),
    project(position) {
      const [x, y, hidden] = seeNearest(position);
      return hidden ? [OFF_SCREEN, OFF_SCREEN] : [x, y];
    },
    unproject: (pixel) => ground(pixel).slice(0, 2) as Position,
    isSeen: (position) => !seeNearest(position)[2],
    isGround: (pixel) => !ground(pixel)[2],
  };
}
