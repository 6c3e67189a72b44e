// What each tool does to the shapes. Each is one step of undo, which the rules judge as a whole.
import type { Position } from '../base/types';
import type { Verdict } from '../drawing/guard';
import { judge } from '../drawing/judge';
import type { RingsSnapshot } from '../painted/snapshot';
import type { EditableSnapshot, EditorModel, ModelShape } from '../tools/editor/model';
import { fenceFor, withMembers } from '../tools/editor/model/features';
import { distanceBetween, isOnBorder } from '../tools/editor/model/nearness';
import { commit } from './commit';
import { gapsOf } from './coverage';
import { fenceOfShape, fitted, respectedBy, styleIn, trimmed, withRings } from './fit';
import { trespasses } from './pull-in';
import { bordersNear, clipped } from './snapshots';

/** Adds the part of a new shape that lies where the rules let it. Returns nothing if there is none. */
export function addTrimmed(model: EditorModel, snapshot: EditableSnapshot): Verdict | undefined {
  const rest = trimmed(model, fenceFor(snapshot), model.rules.limits());
  return rest && commit(model, [model.newShape('polygon', rest)], [], 'finish');
}

function joined(model: EditorModel, shapes: ModelShape[], more: RingsSnapshot[] = []): ModelShape {
  const fences = [...shapes.map(fenceOfShape), ...more.map(fenceFor)];
  const borders = respectedBy(model, shapes, fences);
  const whole = clipped(fences, [], styleIn(model, fences[0]));
  const raised = shapes.flatMap(({ altitudes }) => [...(altitudes ?? [])]);
  const extras = shapes.flatMap((shape) => shape.extras ?? []);
  const first = { ...shapes[0], extras, altitudes: raised.length ? new Map(raised) : undefined };
  return withRings(first, fitted(whole, fences, borders) ?? whole);
}

/** The first shape keeps its id and properties, and gains those that only the others have. */
export function merge(model: EditorModel, shapes: ModelShape[], at: Position[] = []): Verdict {
  if (shapes.length < 2) return model.refuse('nothing-to-merge', 'Pick at least two shapes to merge.', at);
  const merged = joined(model, shapes);
  const properties = shapes.reduceRight((all, { members }) => ({ ...all, ...members.properties }), {});
  return commit(
    model,
    [withMembers(merged, { ...merged.members, properties })],
    shapes.slice(1).map(({ id }) => id),
  );
}

/** Takes the ground inside a ring from every shape. */
export function cutOut(model: EditorModel, ring: Position[]): Verdict {
  const verdict = model.rules.roughGuard.finish(ring);
  if (!verdict.allowed) return model.rules.announce(verdict, 'finish');
  const cutter = { fence: fenceFor({ ...model.rules.surface, parts: [[ring]] }), side: 1 } as const;
  const changed: ModelShape[] = [];
  for (const shape of model.shapes) {
    const fence = fenceOfShape(shape);
    if (!trespasses(fence, cutter)) continue;
    const rest = fitted(clipped([fence], [cutter], styleIn(model, fence)), [fence], respectedBy(model, [shape]));
    if (!rest) return model.refuse('nothing-left', 'This would cut out a whole shape. Delete it instead.', ring);
    changed.push(withRings(shape, rest));
  }
  return changed.length ? commit(model, changed) : model.refuse('nothing-to-cut', 'The outline covers no shape.', ring);
}

/** The shape that has the longest border with a gap. */
function mainNeighbour(model: EditorModel, { parts, options }: RingsSnapshot): ModelShape | undefined {
  const edges = parts.flat().flatMap((ring) => ring.map((point, i) => [ring.at(i - 1)!, point]));
  const lengths = model.shapes.map((shape) =>
    edges
      .filter((ends) => ends.every((end) => isOnBorder(fenceOfShape(shape), end)))
      .reduce((sum, [a, b]) => sum + distanceBetween(a, b, options.edges === 'planar'), 0),
  );
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  return longest ? model.shapes[lengths.indexOf(longest)] : undefined;
}

/** The gap at a position becomes a shape. One that is under `minArea` joins a neighbour. */
export function fillGap(model: EditorModel, at: Position, isNear?: (point: Position) => boolean): Verdict {
  const gaps = gapsOf(model);
  const isBeside = (gap: RingsSnapshot): boolean => {
    const nearest = isNear && fenceFor(gap).nearestEdge(at);
    return !!nearest && isNear(nearest.position);
  };
  const found = gaps.find((gap) => fenceFor(gap).containsXY(...at)) ?? gaps.find(isBeside);
  const gap = found && fitted(found, [], bordersNear(model.rules.neighbours(), [fenceFor(found)]));
  if (!gap) return model.refuse('no-gap', 'There is no enclosed gap here.', [at]);
  const isSmall = model.rules.guard.accept(gap).problems.some(({ code }) => code === 'min-area');
  const neighbour = isSmall && mainNeighbour(model, gap);
  return commit(model, [neighbour ? joined(model, [neighbour], [gap]) : model.newShape('polygon', gap)]);
}

/** Whether a shape's geometry is broken, or it lies where the rules let no shape lie. */
export function needsRepair(model: EditorModel, shape: ModelShape): boolean {
  const isAstray = () => model.rules.limits([shape.id]).some((limit) => trespasses(fenceOfShape(shape), limit));
  return !judge(shape.snapshot, {}).valid || isAstray();
}

/** Untangles a shape, and trims it to where the rules let it lie. */
export function repairShape(model: EditorModel, shape: ModelShape | undefined, at: Position[] = []): Verdict {
  if (!shape || !needsRepair(model, shape)) return model.refuse('nothing-to-repair', 'Nothing here needs repair.', at);
  const rest = trimmed(model, fenceOfShape(shape), model.rules.limits([shape.id]));
  if (!rest) return model.refuse('nothing-left', 'Nothing of this shape would be left. Delete it instead.', at);
  return commit(model, [withRings(shape, rest)]);
}
