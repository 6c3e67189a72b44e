import { eachNear, leastAt, leastUnder } from '../base/box-walks';
import { angleBetween, RADIANS, wrapLongitude } from '../base/longitude';
import { BoundsIndex } from './bounds-index';

/** Also finds the lowest shape and the nearest. It stands apart, so that only users of `fenceIndex` carry it. */
export class RankingIndex extends BoundsIndex {
  /** For each node of the tree, the lowest position under it. */
  #lowest: Int32Array | undefined;

  /** The lowest shape under `limit` whose bounds hold a point and that `holds` it, or else `limit`. */
  lowestAt(x: number, y: number, limit: number, holds: (item: number) => boolean): number {
    const lowest = (this.#lowest ??= leastUnder(this.tree, this.items));
    if (this.planar) return leastAt(this.tree, x, y, lowest, limit, holds);
    x = wrapLongitude(x);
    limit = leastAt(this.tree, x, y, lowest, limit, holds);
    return x + 360 <= this.east ? leastAt(this.tree, x + 360, y, lowest, limit, holds) : limit;
  }

  /**
   * Visits shapes, near ones first, until none can be as near as the reach that `visit` last returned.
   * On the sphere a reach is in radians.
   */
  near(x: number, y: number, visit: (item: number) => number): void {
    const gapTo = this.planar ? flatGap : roundGap;
    eachNear(
      this.tree,
      (box) => gapTo(x, y, box),
      (leaf) => visit(this.items[leaf]),
    );
  }
}

function flatGap(x: number, y: number, [west, south, east, north]: Float64Array): number {
  return Math.hypot(Math.max(west - x, x - east, 0), Math.max(south - y, y - north, 0));
}

/** The angle from a point to a box. It is nearest on the closer meridian, at an end or where that passes closest. */
function roundGap(x: number, y: number, [west, south, east, north]: Float64Array): number {
  const across = Math.max(Math.abs(wrapLongitude(x - (west + east) / 2)) - (east - west) / 2, 0);
  const closest = Math.atan2(Math.sin(y * RADIANS), Math.cos(y * RADIANS) * Math.cos(across * RADIANS)) / RADIANS;
  const lats = [south, north, Math.min(Math.max(closest, south), north)];
  return Math.min(...lats.map((lat) => angleBetween(0, y, across, lat)));
}
