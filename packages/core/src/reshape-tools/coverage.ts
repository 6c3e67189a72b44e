import { fenceOf } from '../fence/fence';
import type { RingsSnapshot } from '../painted/snapshot';
import { checkCoverage } from '../reshape/coverage';
import type { EditorModel } from '../tools/editor/model';
import { fenceOfShape, styleIn } from './fit';
import { withoutSlivers } from './slivers';
import { clipped, isVertexOf, partsOf, snapshotOf } from './snapshots';

/** Each piece of `within` that no shape and nothing in `avoid` covers. Without `within`, those that they enclose. */
export function gapsOf(model: EditorModel): RingsSnapshot[] {
  const borders = model.rules.neighbours();
  const taken = borders.filter(({ side }) => side > 0);
  const limit = borders.find(({ side }) => side < 0)?.fence;
  const fences = borders.map(({ fence }) => fence);
  const ground = limit ? [limit] : checkCoverage(fences).gaps.map((gap) => fenceOf(gap));
  if (!ground.length) return [];
  // Neighbours with one edge model share their borders exactly.
  const polygon = model.shapes.find(({ kind }) => kind !== 'circle');
  const free = clipped(ground, taken, styleIn(model, polygon ? fenceOfShape(polygon) : ground[0]));
  return partsOf(withoutSlivers(free, isVertexOf(fences)));
}

/** The ground that each two of the editor's shapes share. */
export const overlapsOf = (model: EditorModel): RingsSnapshot[] =>
  checkCoverage(model.shapes.map(fenceOfShape)).overlaps.map(({ shape }) =>
    withoutSlivers(snapshotOf(shape), () => true),
  );
