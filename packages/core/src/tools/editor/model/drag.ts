import { samePosition } from '../../../base/arithmetic';
import type { Position } from '../../../base/types';
import type { Verdict } from '../../../drawing/guard';
import type { CircleSnapshot, Surface } from '../../../painted/snapshot';
import { reshaped, ringsOf } from './features';
import type { EditorRules } from './rules';
import { detour, type Neighbour } from './snap';
import { moved, withCorner, withRim, withVertices } from './snapshot-edits';
import type { ShapeStore } from './store';
import type { Drag, DragTarget, EditableSnapshot, ModelShape, VertexRef } from './types';

/** What a shape becomes with the pointer at a position. */
type SnapshotAt = (to: Position) => EditableSnapshot;

interface DragSteps {
  start: EditableSnapshot;
  snapshotAt: SnapshotAt;
  review(snapshot: EditableSnapshot): Verdict;
  /** Is asked once, and only if no other change has come between. */
  end(snapshot: EditableSnapshot): Verdict;
}

function startDrag(store: ShapeStore, rules: EditorRules, { start, snapshotAt, review, end }: DragSteps): Drag {
  const { shapes } = store;
  let snapshot = start;
  let hasEnded = false;
  return {
    preview(position) {
      snapshot = snapshotAt(position);
      return rules.announce({ ...review(snapshot), allowed: true }, 'preview');
    },
    commit() {
      const isLive = !hasEnded && shapes === store.shapes;
      hasEnded = true;
      return isLive ? end(snapshot) : { allowed: false, problems: [], shape: snapshot };
    },
  };
}

/** A circle without a radius could be neither seen nor taken hold of. */
const sized = (verdict: Verdict): Verdict =>
  (verdict.shape as CircleSnapshot).radius === 0 ? { ...verdict, allowed: false } : verdict;

export function dragNewShape(
  store: ShapeStore,
  rules: EditorRules,
  kind: 'rectangle' | 'circle',
  from: Position,
): Drag {
  const { options } = rules.surface;
  // The sides of a rectangle follow parallels, which great circles do not.
  const isBent = kind === 'rectangle' && options.edges === 'geodesic';
  const plain: Surface = { options: isBent ? { ...options, edges: 'lnglat' } : options };
  const snapshotAt: SnapshotAt = (to) =>
    kind === 'circle'
      ? withRim({ ...plain, center: from, radius: 0 }, to)
      : withCorner({ ...plain, parts: [[[from, from, from, from]]], grouped: true }, 2, to);
  return startDrag(store, rules, {
    start: snapshotAt(from),
    snapshotAt,
    review: rules.guard.accept,
    end: (snapshot) => rules.settle(sized(rules.guard.accept(snapshot)), 'finish', () => store.add(kind, snapshot)),
  });
}

/** Moves a vertex, or one that is inserted after it. Its two edges follow any border that they would cut. */
function vertexMover(shape: ModelShape, at: VertexRef, isInsert: boolean, neighbours: Neighbour[]): SnapshotAt {
  const rings = ringsOf(shape);
  const ring = rings.parts[at.part][at.ring];
  const vertex = isInsert ? at.vertex + 1 : at.vertex;
  const [previous, next] = [ring.at(vertex - 1)!, ring[(at.vertex + 1) % ring.length]];
  return (to) => {
    if (!isInsert && samePosition(to, ring[vertex])) return rings;
    if (!isInsert && shape.kind === 'rectangle') return withCorner(rings, vertex, to);
    const path = [...detour(neighbours, rings, previous, to), to, ...detour(neighbours, rings, to, next)];
    return withVertices(rings, { ...at, vertex }, isInsert ? 0 : 1, path);
  };
}

function moverOf(rules: EditorRules, shape: ModelShape, target: DragTarget, from: Position): SnapshotAt {
  const { snapshot } = shape;
  if ('vertex' in target) return vertexMover(shape, target, target.type === 'insert', rules.neighbours(shape));
  if (target.type === 'radius') return (to) => withRim(snapshot as CircleSnapshot, to);
  return (to) => (samePosition(to, from) ? snapshot : moved(snapshot, from, to));
}

export function dragShape(
  store: ShapeStore,
  rules: EditorRules,
  shape: ModelShape,
  target: DragTarget,
  from: Position,
): Drag {
  const { snapshot: before } = shape;
  const isInsert = target.type === 'insert';
  const snapshotAt = moverOf(rules, shape, target, from);
  return startDrag(store, rules, {
    review: rules.guard.edit(before, shape).review,
    start: isInsert ? snapshotAt(from) : before,
    snapshotAt,
    end(snapshot) {
      if (snapshot === before) return { allowed: true, problems: [], shape: before };
      // The rules are read again, as the map's objects may have moved meanwhile.
      const verdict = sized(rules.guard.edit(before, shape).finish(snapshot));
      const kind = isInsert ? 'polygon' : shape.kind;
      return rules.settle(verdict, 'edit', () => store.replace(reshaped(shape, snapshot, kind)));
    },
  });
}
