import type { Position } from '../../../base/types';
import type { Verdict } from '../../../drawing/guard';
import { clearOf } from '../../../drawing/off-border';
import type { MapPort, Pixel } from '../../../ports/map-port';
import { detour } from './detour';
import { RingDraft } from './draft';
import { dragNewShape, dragShapes } from './drag';
import { fenceFor, reshaped, ringsOf } from './features';
import { EditorRules } from './rules';
import { SharedVertex } from './shared-vertex';
import { snap } from './snap';
import { nearestOnEdge, withHole, withoutVertex } from './snapshot-edits';
import { ShapeStore } from './store';
import type {
  Drag,
  DragTarget,
  EditableSnapshot,
  ModelOptions,
  ModelShape,
  ShapeDrag,
  ShapeId,
  VertexRef,
} from './types';

/** The editor's shapes, and the operations on them that the rules judge. It knows no map and no DOM. */
export class EditorModel extends ShapeStore {
  /** While set, an edit leaves the neighbours as they are, even under `sharedBorders`. */
  editsAlone = false;
  readonly rules: EditorRules;

  constructor(options: ModelOptions) {
    super(options);
    this.rules = new EditorRules(this, options);
  }

  /** The topmost shape that contains a position. */
  shapeAt(position: Position): ModelShape | undefined {
    return this.shapes.filter(({ snapshot }) => fenceFor(snapshot).containsXY(...position)).pop();
  }

  /** A neighbour's vertex, or else a point of its edge, within `radius` pixels. `changing` are no neighbours. */
  snap(
    pixel: Pixel,
    map: Pick<MapPort, 'project' | 'unproject'>,
    radius: number,
    ...changing: ShapeId[]
  ): Position | undefined {
    const surface = this.byId(changing[0])?.snapshot ?? this.rules.surface;
    return snap(this.rules.neighbours(changing), surface, pixel, map, radius);
  }

  /** Where a vertex can be added to the edge after `at` so that the shape gains no ground, even by rounding. */
  pointOnEdge(id: ShapeId, at: VertexRef, near: Position): Position {
    const rings = ringsOf(this.find(id));
    const [point, fence] = [nearestOnEdge(rings, at, near), fenceFor(rings)];
    return fence.locate(point) === 'boundary' ? point : clearOf([{ fence, side: -1 }], point, rings);
  }

  /** Begins a polygon, or a hole in a shape that is not a circle. */
  draft(holeIn?: ShapeId): RingDraft {
    return new RingDraft(this.rules, this.byId(holeIn), (points) => this.createPolygon(points, holeIn));
  }

  /** A whole ring at once, such as a freehand stroke. */
  createPolygon(points: Position[], holeIn?: ShapeId): Verdict {
    const rules = this.rules;
    // No ring at all is the empty shape, which is valid.
    if (!points.length) return { ...rules.guard.review(points), allowed: false };
    if (holeIn !== undefined) {
      const host = this.find(holeIn);
      return this.#edit([host], [withHole(ringsOf(host), points)]);
    }
    const follows = points.length > 1 && !rules.trim;
    const closing = follows ? detour(rules.neighbours(), rules.surface, points.at(-1)!, points[0]) : [];
    return rules.settleNew('polygon', rules.guard.finish([...points, ...closing]));
  }

  /** Refuses a step that cannot be taken, and tells of it. The reason stands at the last of the points. */
  refuse(code: string, message: string, points: Position[]): Verdict {
    return this.rules.announce(this.rules.refusal(code, message, points), 'finish');
  }

  tooFew(points: Position[], least: number): Verdict {
    return this.refuse('too-few-vertices', `A shape needs at least ${least > 3 ? least : 'three'} corners.`, points);
  }

  /** Begins a rectangle at a corner or a circle at its centre. */
  create(kind: 'rectangle' | 'circle', from: Position): Drag {
    return dragNewShape(this.rules, kind, from);
  }

  /** `from` is where the body was taken hold of, or where the inserted vertex starts, which makes a polygon of a rectangle. */
  drag(id: ShapeId, target: DragTarget, from: Position): ShapeDrag {
    const shape = this.find(id);
    const shared = 'vertex' in target ? this.#sharedAt(shape, target, target.type === 'insert' && from) : undefined;
    return dragShapes(this, this.rules, shape, target, from, shared);
  }

  /** A hole or a further part goes as a whole when only three vertices are left. */
  deleteVertex(id: ShapeId, at: VertexRef): Verdict {
    const shape = this.find(id);
    const shared = this.#sharedAt(shape, at);
    return shared
      ? this.#edit(shared.shapes, shared.deleted())
      : this.#edit([shape], [withoutVertex(ringsOf(shape), at)]);
  }

  /**
   * Adds or replaces `shapes`, at least one, and deletes others: as one step of undo, if the rules allow the whole.
   * Make them with `newShape` and `reshaped`.
   */
  commitStep(shapes: ModelShape[], deleted: ShapeId[] = [], phase: 'finish' | 'edit' = 'edit'): Verdict {
    const verdict = this.rules.judgeStep(shapes, deleted).finish(shapes.map(({ snapshot }) => snapshot));
    return this.rules.settle(verdict, phase, () => this.apply(shapes, deleted));
  }

  #edit(shapes: ModelShape[], snapshots: EditableSnapshot[]): Verdict {
    return this.commitStep(shapes.map((shape, i) => reshaped(shape, snapshots[i], 'polygon')));
  }

  /** The vertex at `at`, or the point of the edge after it that is nearest to `insertAt`, if it is to move for all. */
  #sharedAt(shape: ModelShape, at: VertexRef, insertAt?: Position | false): SharedVertex | undefined {
    if (!this.settings.sharedBorders || this.editsAlone) return;
    const added = insertAt ? nearestOnEdge(ringsOf(shape), at, insertAt) : undefined;
    const shared = new SharedVertex(this.shapes, shape, at, added);
    return shared.isShared ? shared : undefined;
  }
}
