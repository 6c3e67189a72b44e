import type { Position } from '../base/types';
import type { Verdict } from '../drawing/guard';
import { sampleEdge } from '../edges/along-edge';
import type { FlatFence } from '../fence/fence';
import { areaOf } from '../measure/area';
import type { RingsSnapshot } from '../painted/snapshot';
import { split } from '../reshape/split';
import type { EditorModel, ModelShape } from '../tools/editor/model';
import { fenceFor } from '../tools/editor/model/features';
import { beside, distanceBetween, isOnBorder, reachAt } from '../tools/editor/model/nearness';
import { commit } from './commit';
import { fenceOfShape, respectedBy, styleIn, withRings } from './fit';
import { pulledIn } from './pull-in';
import { withoutSlivers } from './slivers';
import { bordersNear, clipped, isVertexOf, snapshotOf } from './snapshots';

/** How many times the reach of a shared border a line is lengthened: an end that was snapped may stop just short. */
const OVERRUN = 4;
/** In degrees. Along less than this, edge models differ by too little to see. */
const SHORT = 0.5;

function lengthened(line: Position[], planar: boolean): Position[] {
  const beyond = (end: Position, inner: Position): Position => {
    const [x, y] = beside(inner, end, planar);
    const share = (OVERRUN * reachAt(end, planar)) / distanceBetween(end, inner, planar);
    return [end[0] + (end[0] - x) * share, end[1] + (end[1] - y) * share];
  };
  return [beyond(line[0], line[1]), ...line.slice(1, -1), beyond(line.at(-1)!, line.at(-2)!)];
}

/** `split` reads a line by the shape's edge model. It must still run where the map showed it. */
function asShown(model: EditorModel, line: Position[], { options }: RingsSnapshot): Position[] {
  const shown = model.rules.surface.options;
  if (shown.edges === options.edges) return line;
  return line.flatMap((point, i) => {
    if (!i) return [point];
    const [x, y] = beside(line[i - 1], point, false);
    const count = Math.ceil(Math.hypot(point[0] - x, point[1] - y) / SHORT);
    return sampleEdge(line[i - 1], point, shown, count).slice(1);
  });
}

const sizeOf = (snapshot: RingsSnapshot): number => areaOf(fenceFor(snapshot));

/** The pieces of a shape, the largest first, or none if it is not cut. Islands go with the piece nearest to them. */
function piecesOf(model: EditorModel, fence: FlatFence, drawn: Position[]): RingsSnapshot[] {
  const whole = clipped([fence], [], styleIn(model, fence));
  if (!whole.parts.length) return [];
  const line = asShown(model, drawn, whole);
  const knife = fenceFor({ options: whole.options, parts: [[[...line, ...line.slice(1, -1).reverse()]]] });
  const isOld = isVertexOf([fence]);
  const all = split(fenceFor(whole), line).map(snapshotOf);
  const solid = all.map((piece) => withoutSlivers(piece, isOld)).filter(({ parts }) => parts.length);
  if (all.length < 2 || solid.length <= whole.parts.length) return [];
  const cut = solid.filter(({ parts }) => parts.flat(2).some((point) => isOnBorder(knife, point)));
  const homeOf = ({ parts }: RingsSnapshot): RingsSnapshot => {
    const distances = cut.map((piece) => fenceFor(piece).distanceXY(...parts[0][0][0]));
    return cut[distances.indexOf(Math.min(...distances))];
  };
  const islands = solid.filter((piece) => !cut.includes(piece));
  return cut
    .map((piece) => {
      const own = islands.filter((island) => homeOf(island) === piece);
      return { ...piece, parts: [piece, ...own].flatMap(({ parts }) => parts) };
    })
    .sort((a, b) => sizeOf(b) - sizeOf(a));
}

/** Splits every shape that a line runs right across. Its largest piece keeps its id, and each has its properties. */
export function splitAlong(model: EditorModel, points: Position[]): Verdict {
  const refuse = () => model.refuse('nothing-to-split', 'The line must run right across a shape.', points);
  if (points.length < 2) return refuse();
  const { options } = model.rules.surface;
  const line = lengthened(points, options.edges === 'planar');
  const shapeOf = new Map(model.shapes.map((shape) => [fenceOfShape(shape), shape]));
  const borders = [...shapeOf.keys()].map((fence) => ({ fence, side: 1 as const }));
  const extent = fenceFor({ options, parts: [[[...line, ...line.slice(1, -1).reverse()]]] });
  const made: ModelShape[] = [];
  for (const { fence } of bordersNear(borders, [extent])) {
    const shape = shapeOf.get(fence)!;
    const pieces = piecesOf(model, fence, line);
    if (!pieces.length) continue;
    (pulledIn(pieces, respectedBy(model, [shape]), isVertexOf([fence])) ?? pieces).forEach((piece, i) => {
      const kept = withRings(shape, piece);
      const { snapshot, members, altitudes } = kept;
      made.push(i ? { ...model.newShape('polygon', snapshot, members, made), altitudes } : kept);
    });
  }
  return made.length ? commit(model, made) : refuse();
}
