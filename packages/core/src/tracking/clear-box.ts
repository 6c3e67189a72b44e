import { gap } from '../base/arithmetic';
import { angleBetween, RADIANS } from '../base/longitude';
import type { Bounds } from '../base/types';
import type { EdgeModel } from '../edges/model';
import { FEW_SEGMENTS, segmentsNear } from '../edges/segments-near';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE } from '../input/flat-shape';

/** An edge whose box holds the point is halved up to so many times. */
const MAX_HALVINGS = 12;

/** A box round a point that is cut back until no border passes through it. All its points are then in the same fences. */
export class ClearBox {
  readonly box: Bounds;
  private readonly x: number;
  private readonly y: number;
  /** Covers all rounding. */
  private readonly margin: number;

  constructor(x: number, y: number, box: Bounds, planar: boolean) {
    this.x = x;
    this.y = y;
    this.box = box;
    this.margin = planar ? Math.max(-box[0], -box[1], box[2], box[3]) * 2 ** -40 : 1e-9;
  }

  /** Among very many edges, it looks no further than `reach`. */
  keepClearOf(fence: FlatFence, reach: number): void {
    const { circle, settings } = fence[FLAT_SHAPE];
    const { x, y } = this;
    if (circle && fence.planar)
      return this.keepWithin(Math.abs(gap(circle.center, [x, y]) - circle.radius) * 0.7 - circle.radius * 1e-12);
    if (circle) {
      // No degree is longer than one of latitude.
      const angle = angleBetween(circle.center[0], circle.center[1], x, y) - circle.radius / settings.earthRadius;
      return this.keepWithin((Math.abs(angle) / RADIANS) * 0.7);
    }
    // A mask answers by the longitude as it is written, and a mixed collection by edges other than these.
    if (fence.outlines.length > 1 || fence.members) return this.keepWithin(0);
    const [outline] = fence.outlines;
    const { xy, model } = outline;
    if (outline.ringOf.length > FEW_SEGMENTS) this.keepWithin(reach);
    for (const s of segmentsNear(outline, this.box))
      this.cutAt(model, xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3], 0);
  }

  private keepWithin(reach: number): void {
    const { box, x, y, margin } = this;
    box[0] = Math.max(box[0], x - reach + margin);
    box[1] = Math.max(box[1], y - reach + margin);
    box[2] = Math.min(box[2], x + reach - margin);
    box[3] = Math.min(box[3], y + reach - margin);
  }

  /** Moves the one side that leaves most room round the point. */
  private cutAt(model: EdgeModel, ax: number, ay: number, bx: number, by: number, halvings: number): void {
    const { box, x, y } = this;
    const margin = this.margin + (Math.abs(bx - ax) + Math.abs(by - ay)) * 2 ** -40;
    const bulge = margin + model.bulge * (bx - ax) * (bx - ax);
    const west = Math.min(ax, bx) - margin;
    const east = Math.max(ax, bx) + margin;
    const south = Math.min(ay, by) - bulge;
    const north = Math.max(ay, by) + bulge;
    if (west > box[2] || east < box[0] || south > box[3] || north < box[1]) return;
    const room = Math.max(west - x, x - east, south - y, y - north);
    if (room > 0) {
      if (room === west - x) box[2] = west;
      else if (room === x - east) box[0] = east;
      else if (room === south - y) box[3] = south;
      else box[1] = north;
    } else if (halvings === MAX_HALVINGS || ax === bx || (model.curved && Math.abs(ay) === 90)) {
      this.keepWithin(0);
    } else {
      const middleX = ax / 2 + bx / 2;
      const middleY = model.yAt(ax, ay, bx, by, middleX);
      this.cutAt(model, ax, ay, middleX, middleY, halvings + 1);
      this.cutAt(model, middleX, middleY, bx, by, halvings + 1);
    }
  }
}
