import { clamp } from '../../base/arithmetic';
import { RADIANS } from '../../base/longitude';
import { geodesic } from '../../edges/geodesic';
import { Lattice, onSeamIfNear } from './lattice';

/** A node is at a pole, or at least this far from it: 0.8 mm. */
const LAST_LATITUDE = 90 - 2 ** -27;

/**
 * For great circles, which no one chart shows straight. They are kept as curves on the map of longitude and latitude,
 * where each passes a meridian once. Only meridians and runs along a pole come to a pole.
 */
export class GreatCircleLattice extends Lattice {
  override readonly bulge = geodesic.bulge;
  /** Of each node's latitude. */
  private readonly tangents: number[] = [];

  override side(a: number, b: number, p: number): number {
    if (this.isStraight(a, b)) return super.side(a, b, p);
    const { xy } = this;
    const width = xy[2 * b] - xy[2 * a];
    const bulge = this.bulge * width * width;
    const y = xy[2 * p + 1];
    if (y > xy[2 * a + 1] + bulge && y > xy[2 * b + 1] + bulge) return Math.sign(width);
    if (y < xy[2 * a + 1] - bulge && y < xy[2 * b + 1] - bulge) return -Math.sign(width);
    return Math.sign(this.excess(a, b, p));
  }

  /** The lesser of the distances along the parallel and along the meridian. */
  override offset(a: number, b: number, p: number): number {
    if (this.isStraight(a, b)) return super.offset(a, b, p);
    const { xy, tangents } = this;
    const excess = this.excess(a, b, p);
    if (!excess) return 0;
    const slope =
      tangents[a] * Math.cos((xy[2 * b] - xy[2 * p]) * RADIANS) -
      tangents[b] * Math.cos((xy[2 * p] - xy[2 * a]) * RADIANS);
    const rise = excess / Math.sin((xy[2 * b] - xy[2 * a]) * RADIANS);
    const up = Math.abs(rise) / Math.max(1 + tangents[p] * (tangents[p] - rise), 0);
    return (Math.sign(excess) * Math.min(Math.abs(excess / slope), up, 1)) / RADIANS;
  }

  override divides(a: number, b: number): boolean {
    return !this.isStraight(a, b);
  }

  override admits(a: number, b: number, p: number): boolean {
    return super.admits(a, b, p) && (Math.abs(this.xy[2 * p + 1]) < 90 || this.isStraight(a, b));
  }

  override crossing(a: number, b: number, c: number, d: number): number {
    const { xy } = this;
    if (this.isStraight(a, b)) return this.isStraight(c, d) ? super.crossing(a, b, c, d) : this.crossing(c, d, a, b);
    const [ax, ay, bx, by] = [xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]];
    let x = xy[2 * c];
    let y: number;
    if (this.isStraight(c, d)) {
      x = this.between(this.between(x, a, b, 0), c, d, 0);
      y = geodesic.yAt(ax, ay, bx, by, x);
    } else {
      // The mix of the two ends' vectors that lies in the other edge's plane, in a frame where `a` has longitude 0.
      const [cosA, cosB, width] = [Math.cos(ay * RADIANS), Math.cos(by * RADIANS), (bx - ax) * RADIANS];
      const [ofB, ofA] = [Math.abs(this.excess(c, d, a) * cosA), Math.abs(this.excess(c, d, b) * cosB)];
      const [ahead, east] = [ofA * cosA + ofB * cosB * Math.cos(width), ofB * cosB * Math.sin(width)];
      x = this.between(this.between(onSeamIfNear(ax + Math.atan2(east, ahead) / RADIANS), a, b, 0), c, d, 0);
      y = Math.atan2(ofA * Math.sin(ay * RADIANS) + ofB * Math.sin(by * RADIANS), Math.hypot(ahead, east)) / RADIANS;
    }
    y = clamp(y, -LAST_LATITUDE, LAST_LATITUDE);
    return this.nodeAt(x, this.admitted(x, this.admitted(x, y, a, b), c, d));
  }

  protected override nodeAt(x: number, y: number): number {
    const node = super.nodeAt(x, Math.abs(y) === 90 ? y : clamp(y, -LAST_LATITUDE, LAST_LATITUDE));
    if (node === this.tangents.length) this.tangents.push(Math.tan(this.xy[2 * node + 1] * RADIANS));
    return node;
  }

  /** In the column of one of its ends, an edge admits only the rows between them. */
  private admitted(x: number, y: number, a: number, b: number): number {
    const column = this.columnOf(x);
    return column === this.cells[2 * a] || column === this.cells[2 * b] ? this.between(y, a, b, 1) : y;
  }

  private isStraight(a: number, b: number): boolean {
    const { xy } = this;
    return xy[2 * a] === xy[2 * b] || Math.abs(xy[2 * a + 1]) === 90 || Math.abs(xy[2 * b + 1]) === 90;
  }

  /** Positive left of the great circle, along which the tangent of the latitude is a sine wave in longitude. */
  private excess(a: number, b: number, p: number): number {
    const { xy, tangents } = this;
    return (
      tangents[p] * Math.sin((xy[2 * b] - xy[2 * a]) * RADIANS) -
      tangents[a] * Math.sin((xy[2 * b] - xy[2 * p]) * RADIANS) -
      tangents[b] * Math.sin((xy[2 * p] - xy[2 * a]) * RADIANS)
    );
  }
}
