import { samePosition } from '../../../base/arithmetic';
import type { Position } from '../../../base/types';
import type { Verdict } from '../../../drawing/guard';
import type { CircleSnapshot, Surface } from '../../../painted/snapshot';
import { detour } from './detour';
import { reshaped, ringsOf } from './features';
import type { EditorRules } from './rules';
import type { SharedVertex } from './shared-vertex';
import type { Neighbour } from './snap';
import { moved, withCorner, withRim, withVertices } from './snapshot-edits';
import type { ShapeStore } from './store';
import type { Drag, DragTarget, EditableSnapshot, ModelShape, ShapeDrag, VertexRef } from './types';

/** What a shape becomes with the pointer at a position. */
type SnapshotAt = (to: Position) => EditableSnapshot;

/** `S` is what the drag makes of a position. */
interface DragSteps<S> {
  start: S;
  stateAt(to: Position): S;
  review(state: S): Verdict;
  /** Is asked once, and only while `isLive`. */
  end(state: S): Verdict;
  isLive?(): boolean;
}

function startDrag<S>(rules: EditorRules, { start, stateAt, review, end, isLive }: DragSteps<S>): Drag {
  let state = start;
  let hasEnded = false;
  return {
    preview(position) {
      state = stateAt(position);
      const verdict = review(state);
      const causesError = verdict.causesError || !verdict.allowed;
      return rules.announce({ ...verdict, allowed: true, causesError }, 'preview');
    },
    commit() {
      const isOver = hasEnded || (isLive && !isLive());
      hasEnded = true;
      return isOver ? { ...review(state), allowed: false, problems: [] } : end(state);
    },
  };
}

export const NO_SIZE = 'The shape needs two points that lie apart.';

/** A circle without a radius could be neither seen nor taken hold of. */
function sized(rules: EditorRules, verdict: Verdict): Verdict {
  const { radius, center } = verdict.shape as CircleSnapshot;
  return radius === 0 ? { ...rules.refusal('no-size', NO_SIZE, [center]), shape: verdict.shape } : verdict;
}

export function dragNewShape(rules: EditorRules, kind: 'rectangle' | 'circle', from: Position): Drag {
  const { options } = rules.surface;
  // The sides of a rectangle follow parallels, which great circles do not.
  const isBent = kind === 'rectangle' && options.edges === 'geodesic';
  const plain: Surface = { options: isBent ? { ...options, edges: 'lnglat' } : options };
  const snapshotAt: SnapshotAt = (to) =>
    kind === 'circle'
      ? withRim({ ...plain, center: from, radius: 0 }, to)
      : withCorner({ ...plain, parts: [[[from, from, from, from]]], grouped: true }, 2, to);
  return startDrag(rules, {
    start: snapshotAt(from),
    stateAt: snapshotAt,
    review: (snapshot) => (rules.trim ? rules.roughGuard : rules.guard).accept(snapshot),
    end: (snapshot) => rules.settleNew(kind, sized(rules, rules.guard.accept(snapshot))),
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
  if ('vertex' in target) return vertexMover(shape, target, target.type === 'insert', rules.neighbours([shape.id]));
  if (target.type === 'radius') return (to) => withRim(snapshot as CircleSnapshot, to);
  return (to) => (samePosition(to, from) ? snapshot : moved(snapshot, from, to));
}

/** Drags one shape or, by a vertex that they share, several. */
export function dragShapes(
  store: ShapeStore,
  rules: EditorRules,
  held: ModelShape,
  target: DragTarget,
  from: Position,
  shared?: SharedVertex,
): ShapeDrag {
  const { shapes: all } = store;
  const isInsert = target.type === 'insert';
  const shapes = shared?.shapes ?? [held];
  const before = shapes.map(({ id }) => store.find(id).snapshot);
  const snapshots = new Map(shapes.map(({ id }, i) => [id, before[i]]));
  const neighbours = shared && rules.neighbours([...snapshots.keys()]);
  const moveAlone = moverOf(rules, held, target, from);

  function stateAt(to: Position): EditableSnapshot[] {
    const isBack = shared && !isInsert && shared.isAt(to);
    const after = isBack ? before : (shared?.movedTo(to, neighbours!) ?? [moveAlone(to)]);
    shapes.forEach(({ id }, i) => snapshots.set(id, after[i]));
    return after;
  }

  const drag = startDrag(rules, {
    start: isInsert ? stateAt(from) : before,
    stateAt,
    review: rules.judgeStep(shapes).review,
    isLive: () => all === store.shapes,
    end(after) {
      if (after[0] === before[0]) return { allowed: true, problems: [], shape: before[0] };
      // The rules are read again, as the map's objects may have moved meanwhile.
      const verdict = sized(rules, rules.judgeStep(shapes).finish(after));
      const changed = () => shapes.map((shape, i) => reshaped(shape, after[i], isInsert ? 'polygon' : shape.kind));
      return rules.settle(verdict, 'edit', () => store.apply(changed()));
    },
  });
  return { ...drag, snapshots };
}
