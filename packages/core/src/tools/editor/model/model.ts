import { samePosition } from '../../../base/arithmetic';
import { fenceOf } from '../../../fence/fence';
import { featureOf } from '../../../painted/read-snapshot';
import type { CircleSnapshot, RingsSnapshot, Surface } from '../../../painted/snapshot';
import { copyOf } from '../../../geojson/to-geojson';
import type { Position, Rules } from '../../../base/types';
import { isValid } from '../../../validity/problems';
import type { ValidateEvent } from '../../guard/drawing';
import { guard, isRepeat, type Verdict } from '../../../drawing/guard';
import { fenceFor, reshaped } from './features';
import { moved, withCorner, withHole, withoutVertex, withRim, withVertices } from './snapshot-edits';
import { detour, snap, type Neighbour } from './snap';
import { store } from './store';
import type {
  Draft,
  Drag,
  DragTarget,
  EditableSnapshot,
  EditorModel,
  ModelOptions,
  ModelShape,
  ShapeId,
} from './types';

/** What could not be stored or read back, and so is refused in `'warn'` mode too. */
const UNUSABLE = /^(invalid-coordinate|too-few-vertices|antipodal-edge)$/;

/** A circle has no handles for vertices, and takes no hole. */
const ringsOf = ({ snapshot }: ModelShape) => snapshot as RingsSnapshot;

/** The editor's shapes and every operation on them. It knows no map and no DOM. */
export function editorModel({ emit, surface, mode = 'block', rules, allowOverlap = true }: ModelOptions): EditorModel {
  const { state, add, replace } = store(surface.options.edges === 'planar', emit);
  const { find, byId } = state;
  let lastReported = '';

  const others = (edited?: ModelShape) =>
    state.shapes.filter(({ id }) => id !== edited?.id).map(({ snapshot }) => fenceFor(snapshot));

  function rulesFor(edited?: ModelShape): Rules {
    const { avoid = [], custom, ...plain } = rules?.() ?? {};
    const labels = () => edited && { id: edited.id, properties: copyOf(edited.members.properties ?? {}) };
    return {
      ...plain,
      avoid: allowOverlap ? avoid : [...avoid, ...others(edited)],
      custom: custom && ((feature) => custom({ ...feature, ...labels() })),
    };
  }

  const checks = guard(mode, surface, (edited) => rulesFor(edited as ModelShape | undefined));

  function neighbours(edited?: ModelShape): Neighbour[] {
    const { within, avoid = [] } = rules?.() ?? {};
    return [
      ...(within ? [{ fence: fenceOf(within), side: -1 } as const] : []),
      ...avoid.map((shape): Neighbour => ({ fence: fenceOf(shape), side: 1 })),
      ...others(edited).map((fence): Neighbour => ({ fence, side: 1, isFree: allowOverlap })),
    ];
  }

  /** Emits each attempt, and a preview when its verdict differs from the last. */
  function report(verdict: Verdict, phase: ValidateEvent['phase']): Verdict {
    const { problems } = verdict;
    const codes = [...new Set(problems.map(({ code }) => code))].join();
    const isNews = phase !== 'preview' || codes !== lastReported;
    lastReported = codes;
    if (isNews) emit('validate', { valid: isValid(problems), problems, phase, shape: featureOf(verdict.shape) });
    return verdict;
  }

  /** Ends an operation. A listener to `validate` may change the shapes, which leaves the verdict out of date. */
  function settle(verdict: Verdict, phase: 'finish' | 'edit', keep: (snapshot: EditableSnapshot) => void): Verdict {
    const { shapes } = state;
    report(verdict, phase);
    const allowed =
      verdict.allowed && shapes === state.shapes && !verdict.problems.some(({ code }) => UNUSABLE.test(code));
    if (allowed) keep(verdict.shape as EditableSnapshot);
    return { ...verdict, allowed };
  }

  const edit = (shape: ModelShape, snapshot: EditableSnapshot): Verdict =>
    settle(checks.edit(shape.snapshot, shape).finish(snapshot), 'edit', () =>
      replace(reshaped(shape, snapshot, 'polygon')),
    );

  function finishRing(points: Position[], holeIn?: ShapeId): Verdict {
    // No ring at all is the empty shape, which is valid.
    if (!points.length) return { ...checks.review(points), allowed: false };
    if (holeIn !== undefined) return edit(find(holeIn), withHole(ringsOf(find(holeIn)), points));
    const closing = points.length > 1 ? detour(neighbours(), surface, points.at(-1)!, points[0]) : [];
    const verdict = checks.finish([...points, ...closing]);
    return settle(verdict, 'finish', (snapshot) => add('polygon', { ...snapshot, grouped: true } as EditableSnapshot));
  }

  function draft(holeIn?: ShapeId): Draft {
    const host = byId(holeIn);
    const holeRules = (): Rules => {
      const { messages } = rulesFor();
      const outside = messages?.['hole-outside'] ?? 'A hole must stay inside its shape.';
      return { within: fenceFor(host!.snapshot), messages: { ...messages, 'outside-limit': outside } };
    };
    const { options, projection } = host?.snapshot ?? surface;
    const ringChecks = host ? guard(mode, { options, projection }, holeRules) : checks;
    const steps: Position[][] = [];

    const between = (from: Position | undefined, to: Position): Position[] =>
      from && !host ? detour(neighbours(), surface, from, to) : [];

    /** An allowed ring as `finish` would close it. Two vertices make no ring, whatever was added between them. */
    function closed(verdict: Verdict, points: Position[], placed: number): Verdict {
      if (!verdict.allowed || !verdict.problems.length || !points.length) return verdict;
      const closing = between(points.at(-1), points[0]);
      if (!closing.length) return verdict;
      return placed < 3 ? { ...verdict, problems: [] } : ringChecks.review([...points, ...closing]);
    }

    function attempt(position?: Position): [Verdict, Position[]] {
      const { points } = self;
      if (!position || isRepeat(points, position)) return [closed(ringChecks.review(points), points, steps.length), []];
      const lead = between(points.at(-1), position);
      const path = [...points, ...lead];
      return [closed(ringChecks.add(path, position), [...path, position], steps.length + 1), [...lead, position]];
    }

    const self: Draft = {
      get points() {
        return steps.flat();
      },
      preview: (pointer) => report(attempt(pointer)[0], 'preview'),
      add(position) {
        const [verdict, added] = attempt(position);
        if (verdict.allowed && added.length) steps.push(added);
        return report(verdict, 'vertex');
      },
      back: () => void steps.pop(),
      finish: () => finishRing(self.points, holeIn),
    };
    return self;
  }

  /** `end` is asked only if the outline has moved and no other change has come between. */
  function dragOf(
    start: EditableSnapshot,
    snapshotAt: (position: Position) => EditableSnapshot,
    review: (snapshot: EditableSnapshot) => Verdict,
    end: (snapshot: EditableSnapshot) => Verdict,
  ): Drag {
    let shapes: typeof state.shapes | undefined = state.shapes;
    let snapshot = start;
    return {
      preview: (position) => report({ ...review((snapshot = snapshotAt(position))), allowed: true }, 'preview'),
      commit() {
        const isLive = shapes === state.shapes;
        shapes = undefined;
        return isLive ? end(snapshot) : { allowed: false, problems: [], shape: snapshot };
      },
    };
  }

  function create(kind: 'rectangle' | 'circle', from: Position): Drag {
    // The sides of a rectangle follow parallels, which great circles do not.
    const isBent = kind === 'rectangle' && surface.options.edges === 'geodesic';
    const plain: Surface = { options: isBent ? { ...surface.options, edges: 'lnglat' } : surface.options };
    const snapshotAt = (to: Position): EditableSnapshot =>
      kind === 'circle'
        ? withRim({ ...plain, center: from, radius: 0 }, to)
        : withCorner({ ...plain, parts: [[[from, from, from, from]]], grouped: true }, 2, to);
    const end = (snapshot: EditableSnapshot) =>
      settle(sized(checks.accept(snapshot)), 'finish', () => add(kind, snapshot));
    return dragOf(snapshotAt(from), snapshotAt, checks.accept, end);
  }

  function drag(id: ShapeId, target: DragTarget, from: Position): Drag {
    const shape = find(id);
    const { snapshot: before } = shape;
    const isInsert = target.type === 'insert';
    let snapshotAt = (to: Position): EditableSnapshot => (samePosition(to, from) ? before : moved(before, from, to));
    if (target.type === 'radius') {
      snapshotAt = (to) => withRim(before as CircleSnapshot, to);
    } else if ('vertex' in target) {
      const rings = ringsOf(shape);
      const ring = rings.parts[target.part][target.ring];
      const vertex = target.vertex + +isInsert;
      const [previous, next] = [ring.at(vertex - 1)!, ring[(target.vertex + 1) % ring.length]];
      const near = neighbours(shape);
      snapshotAt = (to) => {
        if (!isInsert && samePosition(to, ring[vertex])) return before;
        if (!isInsert && shape.kind === 'rectangle') return withCorner(rings, vertex, to);
        const path = [...detour(near, rings, previous, to), to, ...detour(near, rings, to, next)];
        return withVertices(rings, { ...target, vertex }, +!isInsert, path);
      };
    }
    const session = checks.edit(before, shape);
    const keep = (snapshot: EditableSnapshot) => replace(reshaped(shape, snapshot, isInsert ? 'polygon' : shape.kind));
    const end = (snapshot: EditableSnapshot): Verdict =>
      snapshot === before
        ? { allowed: true, problems: [], shape: before }
        : // The rules are read again, as the map's objects may have moved meanwhile.
          settle(sized(checks.edit(before, shape).finish(snapshot)), 'edit', keep);
    return dragOf(isInsert ? snapshotAt(from) : before, snapshotAt, session.review, end);
  }

  return Object.assign(state, {
    draft,
    create,
    drag,
    createPolygon: finishRing,
    shapeAt: (at: Position) => state.shapes.filter(({ snapshot }) => fenceFor(snapshot).containsXY(...at)).pop(),
    deleteVertex: (id, at) => edit(find(id), withoutVertex(ringsOf(find(id)), at)),
    snap(pixel, view, radius, id) {
      const edited = byId(id);
      return snap(neighbours(edited), edited?.snapshot ?? surface, pixel, view, radius);
    },
  } satisfies Partial<EditorModel>);
}

/** A circle without a radius could be neither seen nor taken hold of. */
const sized = (verdict: Verdict): Verdict =>
  (verdict.shape as CircleSnapshot).radius === 0 ? { ...verdict, allowed: false } : verdict;
