// Where a cut meets a slanted border, the new vertex is rounded to either side of it. The rules are exact, here as on a
// server, so the vertex gives way: by as little as will do, and never so far that the border stops being shared.
import { clamp } from '../base/arithmetic';
import { RADIANS } from '../base/longitude';
import type { Position } from '../base/types';
import type { Border } from '../drawing/off-border';
import type { FlatFence } from '../fence/fence';
import { mapRings } from '../painted/read-snapshot';
import type { RingsSnapshot } from '../painted/snapshot';
import { fenceFor } from '../tools/editor/model/features';
import { beside, isOnBorder, reachAt } from '../tools/editor/model/nearness';
import { placeProblems } from '../validity/rules';

/** As parts of the reach of a shared border. The first is 10 µm, which an overlay takes for no gap at all. */
const DEPTHS = [7e-5, 0.007, 0.05, 0.15, 0.4, 0.9];
const DEEPEST = 0.9;
const METRES_A_DEGREE = 111_195;

export const trespasses = (shape: FlatFence, { fence, side }: Border): boolean =>
  placeProblems(shape, side < 0 ? { within: fence } : { avoid: [fence] }).length > 0;

const widthAt = ([, lat]: Position, planar: boolean): number => (planar ? 1 : Math.max(Math.cos(lat * RADIANS), 1e-3));

/** The step, east and north, that takes a corner one unit inside both its edges. The inside is on a ring's left. */
function mitreAt(ring: Position[], i: number, planar: boolean): Position {
  const point = ring[i];
  const [a, b] = [-1, 1].map((step) => {
    const [x, y] = beside(ring.at((i + step) % ring.length)!, point, planar);
    const [dx, dy] = [step * (x - point[0]) * widthAt(point, planar), step * (y - point[1])];
    return [-dy / Math.hypot(dx, dy), dx / Math.hypot(dx, dy)];
  });
  const opening = Math.max(1 + a[0] * b[0] + a[1] * b[1], 1e-9);
  return [(a[0] + b[0]) / opening, (a[1] + b[1]) / opening];
}

/** Each vertex that lies on a border, by its coordinates, with the step inward. Pieces that share one agree on it. */
function inwardSteps(pieces: RingsSnapshot[], borders: Border[], planar: boolean): Map<string, Position[]> {
  const steps = new Map<string, Position[]>();
  for (const ring of pieces.flatMap(({ parts }) => parts.flat())) {
    ring.forEach((point, i) => {
      if (!borders.some(({ fence }) => isOnBorder(fence, point))) return;
      steps.set(`${point}`, [...(steps.get(`${point}`) ?? []), mitreAt(ring, i, planar)]);
    });
  }
  return steps;
}

function stepped(point: Position, mitres: Position[], depth: number, planar: boolean): Position {
  const [east, north] = [0, 1].map((axis) => mitres.reduce((sum, mitre) => sum + mitre[axis], 0) / mitres.length);
  const unit = reachAt(point, planar) / (planar ? 1 : METRES_A_DEGREE);
  const scale = unit * Math.min(depth, DEEPEST / Math.hypot(east, north));
  const [x, y] = [point[0] + (scale * east) / widthAt(point, planar), point[1] + scale * north];
  return [x, planar ? y : clamp(y, -90, 90)];
}

/**
 * The pieces of one shape, clear of every border, or nothing if no slight move will do. A vertex that `isOld` moves
 * only if moving the others is not enough.
 */
export function pulledIn(
  pieces: RingsSnapshot[],
  borders: Border[],
  isOld: (point: Position) => boolean,
): RingsSnapshot[] | undefined {
  const areClear = (list: RingsSnapshot[]): boolean =>
    list.every((piece) => !borders.some((border) => trespasses(fenceFor(piece), border)));
  if (areClear(pieces)) return pieces;
  const planar = pieces[0].options.edges === 'planar';
  const steps = inwardSteps(pieces, borders, planar);
  for (const depth of DEPTHS) {
    for (const movesOld of [false, true]) {
      const move = (point: Position): Position => {
        const mitres = (movesOld || !isOld(point)) && steps.get(`${point}`);
        return mitres ? stepped(point, mitres, depth, planar) : point;
      };
      const moved = pieces.map((piece) => ({ ...piece, parts: mapRings(piece.parts, (ring) => ring.map(move)) }));
      if (areClear(moved)) return moved;
    }
  }
}
