import { gap, samePosition } from '../../base/arithmetic';
import { inHalfTurn, nearestCopy, takesShortWay } from '../../base/longitude';
import type { Position } from '../../base/types';
import type { DragHandler } from '../../dom/presses';
import { screenOf } from '../../dom/screen';
import type { Pixel } from '../../ports/map-port';
import { positionAt, type EditorContext } from './context';
import type { EditHandle } from './handles';
import type { DragTarget, ModelShape, ShapeDrag, ShapeId } from './model';
import type { EditorView } from './view';

/** The vertex or the circle's centre that a handle belongs to, in its shape's own longitudes. */
function ownPosition({ shape: { snapshot }, target }: EditHandle): Position | undefined {
  if ('center' in snapshot) return snapshot.center;
  if ('part' in target) return snapshot.parts[target.part][target.ring][target.vertex];
}

/** Reads pixels as positions in the longitudes of a handle's shape, whichever world copy the handle is on. */
function positionReader(context: EditorContext, handle: EditHandle) {
  const { port } = context;
  const { snapshot } = handle.shape;
  const own = ownPosition(handle);
  const [origin] = port.unproject(handle.pixel);
  const turn = own ? nearestCopy(origin, own[0]) - origin : 0;
  return (pixel: Pixel, snaps?: boolean, changing?: ShapeId[]): Position => {
    const [x, y] = positionAt(context, pixel, snaps && 'part' in handle.target, changing);
    if (snapshot.options.edges === 'planar') return [x, y];
    if (takesShortWay(snapshot.options)) return [inHalfTurn(x), y];
    return [nearestCopy(x, (port.worldWidth ? origin : port.unproject(pixel)[0]) + turn), y];
  };
}

/** The handle of the vertex that was dropped at a position. The edit may have put others before it. */
function droppedTarget(shape: ModelShape | undefined, target: DragTarget, position: Position): DragTarget {
  if (!shape || !('part' in target && 'parts' in shape.snapshot)) return target;
  const ring = shape.snapshot.parts[target.part]?.[target.ring] ?? [];
  const vertex = ring.findIndex((point) => samePosition(point, position));
  return vertex < 0 ? target : { ...target, type: 'vertex', vertex };
}

/** Takes hold of a handle of the selected shape at `from`, which may be a little off its middle. */
export function holdHandle(
  context: EditorContext,
  view: EditorView,
  handle: EditHandle,
  from: Pixel,
  snaps: boolean,
): DragHandler {
  const { port, model, scene } = context;
  const { shape, target } = handle;
  const read = positionReader(context, handle);
  let drag: ShapeDrag | undefined;
  let position: Position;
  return {
    move([x, y]) {
      const pixel: Pixel = [handle.pixel[0] + x - from[0], handle.pixel[1] + y - from[1]];
      drag ??= model.drag(shape.id, target, read(handle.pixel));
      position = read(pixel, snaps, [...drag.snapshots.keys()]);
      // A pixel of an edge may lie beside it, on a neighbour's ground.
      if (target.type === 'insert' && !gap([x, y], from)) position = model.pointOnEdge(shape.id, target, position);
      const verdict = drag.preview(position);
      // A listener may have ended the drag.
      if (!drag) return;
      const screen = screenOf(port);
      const at = screen.project([position[0] + screen.turnOf(position, pixel), position[1]]);
      scene.held = { ...handle, pixel: at, snapshots: drag.snapshots };
      context.report(verdict, port.unproject(pixel));
    },
    drop() {
      scene.held = undefined;
      const isKept = drag && context.conclude(drag.commit());
      view.paint({ shape, target: isKept ? droppedTarget(model.byId(shape.id), target, position) : target });
    },
    cancel() {
      if (!drag) return;
      drag = scene.held = undefined;
      context.report();
    },
  };
}

export function nudgeHandle(context: EditorContext, view: EditorView, handle: EditHandle, by: Pixel): void {
  const drag = holdHandle(context, view, handle, [0, 0], false);
  drag.move(by);
  drag.drop();
}

/** Does nothing unless the handle is on an edge. */
export function insertVertex(context: EditorContext, view: EditorView, handle: EditHandle): void {
  if (handle.target.type === 'insert') nudgeHandle(context, view, handle, [0, 0]);
}

/** Returns whether the handle is a vertex, even if the rules keep it. */
export function deleteVertex(context: EditorContext, view: EditorView, handle?: EditHandle): boolean {
  if (handle?.target.type !== 'vertex') return false;
  const { shape, target } = handle;
  const isGone = context.conclude(context.model.deleteVertex(shape.id, target));
  if (isGone) view.paint({ shape, target: { ...target, vertex: Math.max(0, target.vertex - 1) } });
  return true;
}
