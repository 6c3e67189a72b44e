import type { Position } from '../../../base/types';
import type { Verdict } from '../../../drawing/guard';
import type { MapPort, Pixel } from '../../../ports/map-port';
import { RingDraft } from './draft';
import { dragNewShape, dragShape } from './drag';
import { fenceFor, reshaped, ringsOf } from './features';
import { EditorRules } from './rules';
import { snap } from './snap';
import { withHole, withoutVertex } from './snapshot-edits';
import { ShapeStore } from './store';
import type { Drag, DragTarget, EditableSnapshot, ModelOptions, ModelShape, ShapeId, VertexRef } from './types';

/** The editor's shapes, and the operations on them that the rules judge. It knows no map and no DOM. */
export class EditorModel extends ShapeStore {
  readonly #rules: EditorRules;

  constructor(options: ModelOptions) {
    super(options.surface.options.edges === 'planar', options.emit);
    this.#rules = new EditorRules(this, options);
  }

  /** The topmost shape that contains a position. */
  shapeAt(position: Position): ModelShape | undefined {
    return this.shapes.filter(({ snapshot }) => fenceFor(snapshot).containsXY(...position)).pop();
  }

  /** A neighbour's vertex, or else a point of its edge, within `radius` pixels. */
  snap(
    pixel: Pixel,
    map: Pick<MapPort, 'project' | 'unproject'>,
    radius: number,
    editedId?: ShapeId,
  ): Position | undefined {
    const edited = this.byId(editedId);
    return snap(this.#rules.neighbours(edited), edited?.snapshot ?? this.#rules.surface, pixel, map, radius);
  }

  /** Begins a polygon, or a hole in a shape that is not a circle. */
  draft(holeIn?: ShapeId): RingDraft {
    return new RingDraft(this.#rules, this.byId(holeIn), (points) => this.createPolygon(points, holeIn));
  }

  /** A whole ring at once, such as a freehand stroke. */
  createPolygon(points: Position[], holeIn?: ShapeId): Verdict {
    const rules = this.#rules;
    // No ring at all is the empty shape, which is valid.
    if (!points.length) return { ...rules.guard.review(points), allowed: false };
    if (holeIn !== undefined) {
      const host = this.find(holeIn);
      return this.#edit(host, withHole(ringsOf(host), points));
    }
    const closing = points.length > 1 ? rules.detour(points.at(-1)!, points[0]) : [];
    const verdict = rules.guard.finish([...points, ...closing]);
    return rules.settle(verdict, 'finish', (snapshot) =>
      this.add('polygon', { ...snapshot, grouped: true } as EditableSnapshot),
    );
  }

  /** Begins a rectangle at a corner or a circle at its centre. */
  create(kind: 'rectangle' | 'circle', from: Position): Drag {
    return dragNewShape(this, this.#rules, kind, from);
  }

  /** `from` is where the body was taken hold of, or where the inserted vertex starts, which makes a polygon of a rectangle. */
  drag(id: ShapeId, target: DragTarget, from: Position): Drag {
    return dragShape(this, this.#rules, this.find(id), target, from);
  }

  /** A hole or a further part goes as a whole when only three vertices are left. */
  deleteVertex(id: ShapeId, at: VertexRef): Verdict {
    const shape = this.find(id);
    return this.#edit(shape, withoutVertex(ringsOf(shape), at));
  }

  #edit(shape: ModelShape, snapshot: EditableSnapshot): Verdict {
    const verdict = this.#rules.guard.edit(shape.snapshot, shape).finish(snapshot);
    return this.#rules.settle(verdict, 'edit', () => this.replace(reshaped(shape, snapshot, 'polygon')));
  }
}
