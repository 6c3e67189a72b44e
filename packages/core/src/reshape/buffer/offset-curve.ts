import type { Position } from '../../base/types';
import type { Ring } from '../../geojson/ring';
import type { Surface } from './surface';

/** A sharper turn may be the tip of a spike that rounding has folded over. Going round it is right either way. */
const U_TURN = 3;

function turnOf(before: number, after: number): number {
  const turn = after - before - 2 * Math.PI * Math.round((after - before) / (2 * Math.PI));
  return turn < -U_TURN ? turn + 2 * Math.PI : turn;
}

/**
 * Draws the curve that keeps a distance to the right of a ring. It crosses itself, but its winding number is that of the
 * ring plus the stretches of ring in reach of a point, and so is positive exactly in the buffer.
 */
export class Offsetter {
  private readonly surface: Surface;
  private readonly distance: number;
  /** The widest turn that one corner of a round join may make, and the widest inlet that may be bridged. */
  private readonly maxTurn: number;
  private readonly maxInlet: number;
  private readonly spend: (points: number) => void;

  /** The curve lies at most `tolerance` further out than it should. */
  constructor(surface: Surface, distance: number, tolerance: number, spend: (points: number) => void) {
    this.surface = surface;
    this.distance = distance;
    this.maxTurn = Math.min(2 * Math.acos(distance / (distance + tolerance)), Math.PI / 8);
    this.maxInlet = Math.min(Math.sqrt(8 * distance * tolerance), distance / 2);
    this.spend = spend;
    // Every curve turns right round, so a tolerance too fine for that is refused before any is drawn.
    spend(Math.ceil((2 * Math.PI) / this.maxTurn));
  }

  /** A ring without the inlets that are too narrow to show in the curve. Each would cross it many times. */
  bridged(ring: Ring): Ring {
    const { surface } = this;
    const kept: Ring = [];
    const isInlet = (a: Position, b: Position, c: Position): boolean => {
      const width = surface.length(a, c);
      return width > 0 && width <= this.maxInlet && turnOf(surface.heading(b, a) + Math.PI, surface.heading(b, c)) < 0;
    };
    for (const [i, point] of ring.entries()) {
      while (
        kept.length > 1 &&
        kept.length + ring.length - i > 3 &&
        isInlet(kept[kept.length - 2], kept[kept.length - 1], point)
      )
        kept.pop();
      kept.push(point);
    }
    return kept;
  }

  /** The ring has two vertices or more, and none twice in a row. */
  curveOf(ring: Ring): Ring {
    const { surface, distance } = this;
    const curve: Ring = [];
    let before = ring[ring.length - 1];
    let lengthBefore = surface.length(before, ring[0]);
    ring.forEach((corner, i) => {
      const after = ring[(i + 1) % ring.length];
      const lengthAfter = surface.length(corner, after);
      const heading = surface.heading(corner, before) + Math.PI;
      const turn = turnOf(heading, surface.heading(corner, after));
      const right = heading - Math.PI / 2;
      if (turn >= 0) {
        // Tangents, and not chords: no sliver of the buffer is then missing from the count.
        const corners = Math.ceil(turn / this.maxTurn) || 1;
        const reach = surface.tangentsMeet(distance, turn / corners / 2);
        this.spend(corners - 1);
        for (let k = 0.5; k < corners; k++) curve.push(surface.travel(corner, right + (turn * k) / corners, reach));
      } else if (
        turn > -2 &&
        Math.min(lengthBefore, lengthAfter) >= 2.1 * distance * Math.max(Math.sin(-turn), Math.tan(-turn / 2))
      ) {
        curve.push(surface.travel(corner, right + turn / 2, surface.parallelsMeet(distance, turn / 2)));
      } else {
        curve.push(surface.travel(corner, right, distance), surface.travel(corner, right + turn, distance));
      }
      [before, lengthBefore] = [corner, lengthAfter];
    });
    return curve;
  }
}
