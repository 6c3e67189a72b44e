import { inHalfTurn, takesShortWay } from '../base/longitude';
import type { Position } from '../base/types';
import type { Verdict } from '../drawing/guard';
import { mapRings } from '../painted/read-snapshot';
import type { EditorModel, ModelShape, ShapeId } from '../tools/editor/model';
import { reshaped, ringsOf } from '../tools/editor/model/features';
import { beside } from '../tools/editor/model/nearness';
import { edgesOf } from '../tools/editor/model/snap';
import { fenceOfShape } from './fit';
import { noded, pointsNear, standInsFor, withStandIns } from './slivers';
import { bordersNear } from './snapshots';

const verticesOf = (shapes: ModelShape[]): Position[] => shapes.flatMap((shape) => ringsOf(shape).parts.flat(2));

/** A shape with other rings. A vertex that came from a neighbour is written in the shape's own longitudes. */
function rewritten(shape: ModelShape, change: (ring: Position[]) => Position[]): ModelShape {
  const snapshot = ringsOf(shape);
  const { options } = snapshot;
  const parts = mapRings(snapshot.parts, (ring) => {
    const own = new Set(ring);
    let last = ring[0];
    return change(ring).map((point) => {
      if (own.has(point) || options.edges === 'planar') return (last = point);
      return (last = takesShortWay(options) ? [inHalfTurn(point[0]), point[1]] : beside(point, last, false));
    });
  });
  return reshaped(shape, { ...snapshot, parts }, 'polygon');
}

/**
 * The shapes of a step, and the neighbours that gain a vertex from them, with the very same vertices along every
 * border. A corner that only lay near a neighbour's edge would cross it when that edge is turned.
 */
function welded(model: EditorModel, shapes: ModelShape[], deleted: ShapeId[]): ModelShape[] {
  const edges = edgesOf(shapes[0].snapshot);
  const isAlike = ({ kind, snapshot }: ModelShape) =>
    kind !== 'circle' && !snapshot.projection && edgesOf(snapshot) === edges;
  if (!shapes.every(isAlike)) return shapes;
  const changing = new Set([...shapes.map(({ id }) => id), ...deleted]);
  const others = model.shapes.filter((shape) => !changing.has(shape.id) && isAlike(shape));
  const shapeOf = new Map(others.map((shape) => [fenceOfShape(shape), shape]));
  const borders = [...shapeOf.keys()].map((fence) => ({ fence, side: 1 as const }));
  const neighbours = bordersNear(borders, shapes.map(fenceOfShape)).map(({ fence }) => shapeOf.get(fence)!);

  const planar = edges === 'planar';
  const standIns = standInsFor(verticesOf([...neighbours, ...shapes]), planar);
  const nearAny = pointsNear([...new Set(standIns.values())], planar);
  const nearOwn = pointsNear([...new Set(verticesOf(shapes).map((point) => standIns.get(point)!))], planar);
  return [
    ...shapes.map((shape) => rewritten(shape, (ring) => noded(withStandIns(ring, standIns), ringsOf(shape), nearAny))),
    ...neighbours.flatMap((shape) => {
      const next = rewritten(shape, (ring) => noded(ring, ringsOf(shape), nearOwn));
      return verticesOf([next]).length > verticesOf([shape]).length ? [next] : [];
    }),
  ];
}

/** One step of undo, if the rules allow it. The first shape is selected afterwards. */
export function commit(
  model: EditorModel,
  shapes: ModelShape[],
  deleted: ShapeId[] = [],
  phase?: 'finish' | 'edit',
): Verdict {
  model.drawn = shapes[0].id;
  if (model.settings.sharedBorders && !model.editsAlone) {
    const all = welded(model, shapes, deleted);
    const { allowed, causesError, problems } = model.rules
      .judgeStep(all, deleted)
      .finish(all.map(({ snapshot }) => snapshot));
    const isSound = allowed && !causesError && (model.settings.mode !== 'warn' || !problems.length);
    if (isSound) return model.commitStep(all, deleted, phase);
  }
  return model.commitStep(shapes, deleted, phase);
}
