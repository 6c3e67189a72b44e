import { narrowestSpan } from './span';
import { Targets } from './targets';

/** So many of a list's longitudes show whether it may have a gap. */
const SAMPLE = 512;

/**
 * A few targets with the same fit as a list of bare points of one class, found in one pass for their box. This holds on
 * an upright plane without `maxBounds`. Gives nothing if a point is of another kind or off the globe, or if the
 * narrowest view might leave out a gap within that box.
 */
export function barePointTargets<Point extends { lat: number; lng: number }>(
  list: unknown[],
  kind: new (...args: never[]) => Point,
  maxLatitude: number,
): Targets | undefined {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (let i = 0; i < list.length; i++) {
    const point = list[i];
    if (!(point instanceof kind)) return;
    const { lng, lat } = point;
    if (lng >= west && lng <= east && lat >= south && lat <= north) continue;
    // Unlike comparisons, these keep a NaN.
    west = Math.min(west, lng);
    south = Math.min(south, lat);
    east = Math.max(east, lng);
    north = Math.max(north, lat);
  }
  if (!(west <= east && east - west < 360 && south >= -maxLatitude && north <= maxLatitude)) return;

  const targets = new Targets();
  targets.add(west, south);
  targets.add(east, north);
  for (let i = 0; i < list.length; i += Math.ceil(list.length / SAMPLE)) targets.add(+(list[i] as Point).lng, south);
  // The other points can only narrow the gaps between these.
  if (narrowestSpan(targets.xy)[0] === west) return targets;
}
