import type { MultiPolygon } from 'geojson';
import type { FenceOptions, Shape } from '../base/types';
import { layOut } from '../edges/lay-out';
import type { FlatShape } from '../input/flat-shape';
import { readOptions } from '../input/options';
import { readMembers } from '../input/shape';
import { isCovered, Overlay } from './overlay/overlay';

/** Whether a shape is written within ±180°, and no edge of it crosses there. */
function staysOnMap(flat: FlatShape): boolean {
  let crosses = false;
  layOut(flat, { onTurned: () => (crosses = true) });
  return !crosses && !flat.circle && flat.xy.every((value) => Math.abs(value) <= 180);
}

/**
 * A valid MultiPolygon that covers what the shape covers, less its pieces without area. Read it with the same
 * options.
 */
export function repair(shape: Shape, options?: FenceOptions): MultiPolygon {
  const members = readMembers(shape, options);
  const given = readOptions(options);
  // Members that differ leave only the caller's options to read the result with.
  const own = members.length > 1 && members[0].settings.edges !== 'planar' ? {} : members[0].given;
  const edges = given.edges ?? own.edges ?? 'lnglat';
  const isGeodesic = edges === 'geodesic';
  const keepsCuts = !isGeodesic && edges !== 'planar' && members.every(staysOnMap);
  const overlay = new Overlay(
    [{ members }],
    { ...own, ...given, edges },
    { keepsCuts, gluing: isGeodesic ? 'same-options' : 'none' },
  );
  return { type: 'MultiPolygon', coordinates: overlay.where(isCovered).parts };
}
