import { clamp } from '../../base/arithmetic';
import { nearestCopy } from '../../base/longitude';
import { pointAlong } from '../../edges/along-edge';
import { fenceOf } from '../../fence/fence';
import type { PaintedShape } from '../../painted/painted-shape';
import type { Position } from '../../base/types';
import { fenceOfPainted } from '../../painted/to-fence';

/** Successive turns by this angle never repeat a direction, so they find their way into a narrow corner. */
const GOLDEN_ANGLE = 2.39996;

const isPlanar = (painted: PaintedShape): boolean => fenceOf(fenceOfPainted(painted)).planar;

/** The position as a painted shape can be asked about it: a pointer may go beyond the poles. */
export const askable = (painted: PaintedShape, [x, y]: Position): Position => [
  x,
  Math.abs(y) <= 90 || isPlanar(painted) ? y : clamp(y, -90, 90),
];

/**
 * From afar, the nearest point on the ground lies poleward of the one that looks nearest. From close by the two agree,
 * so the foot is drawn along the border by points a little way towards the pointer.
 */
function facing(painted: PaintedShape, foot: Position, [x, y]: Position): Position {
  for (let i = 0; i < 64; i++) {
    const ahead = pointAlong('mercator', ...foot, nearestCopy(x, foot[0]), clamp(y, -89, 89), 1 / 16);
    foot = fenceOfPainted(painted).nearestEdge(ahead)!.position;
  }
  return foot;
}

/**
 * The position itself if a painted shape holds it, or else the nearest that one does. Nothing if they are all empty.
 * `stored` rounds as the marker will. In a drag, `heldLng` is where the marker was, and keeps it on that world copy.
 */
export function confine(
  shapes: PaintedShape[],
  position: Position,
  stored: (position: Position) => Position,
  heldLng?: number,
): Position | undefined {
  const holder = shapes.find((painted) => painted.contains(askable(painted, position)));
  if (holder) return askable(holder, position);

  const borders = shapes
    .flatMap((painted) => {
      const edge = fenceOfPainted(painted).nearestEdge(askable(painted, position));
      return edge ? [{ painted, ...edge }] : [];
    })
    .sort((a, b) => a.distance - b.distance);
  for (const { painted, position: nearest } of borders) {
    const planar = isPlanar(painted);
    const foot = planar || heldLng === undefined ? nearest : facing(painted, nearest, position);
    const vertex = fenceOfPainted(painted).nearestVertex(foot)?.position ?? foot;
    const copy = planar ? foot[0] : nearestCopy(foot[0], heldLng ?? vertex[0]);
    // A mask has no world copies, and a sliver may hold nothing but its vertices.
    for (const [x, y] of [[copy, foot[1]], foot, vertex]) {
      // A computed point of an edge falls on either side of it, under a custom projection by up to a metre.
      const size = Math.max(Math.abs(x), Math.abs(y), 1);
      for (let turn = 0, radius = 0; radius < size * 1e-4; turn += GOLDEN_ANGLE) {
        const tried = stored(askable(painted, [x + radius * Math.cos(turn), y + radius * Math.sin(turn)]));
        if (painted.contains(tried)) return tried;
        radius = radius * 1.05 || size * 1e-15;
      }
    }
  }
}
