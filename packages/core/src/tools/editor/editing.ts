import { inHalfTurn, nearestCopy, takesShortWay } from '../../base/longitude';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { DragHandler } from '../../dom/presses';
import { screenOf } from '../../dom/screen';
import { positionAt, type EditorContext } from './context';
import type { EditHandle } from './handles';
import type { Drag, EditableSnapshot } from './model';
import type { EditorScene, EditorView } from './view';

/** What can be done with a handle of the selected shape. */
export function editing(context: EditorContext, scene: EditorScene, view: EditorView) {
  const { port, model, report } = context;

  /** Reads pixels as positions in the longitudes of a handle's shape, whichever world copy the handle is on. */
  function reader({
    shape: { id, snapshot },
    target,
    pixel: start,
  }: EditHandle): (pixel: Pixel, snaps?: boolean) => Position {
    const own =
      'center' in snapshot
        ? snapshot.center
        : 'part' in target
          ? snapshot.parts[target.part][target.ring][target.vertex]
          : undefined;
    const [origin] = port.unproject(start);
    const turn = own ? nearestCopy(origin, own[0]) - origin : 0;
    return (pixel, snaps) => {
      const [x, y] = positionAt(context, pixel, snaps && 'part' in target, id);
      if (snapshot.options.edges === 'planar') return [x, y];
      if (takesShortWay(snapshot.options)) return [inHalfTurn(x), y];
      return [nearestCopy(x, (port.worldWidth ? origin : port.unproject(pixel)[0]) + turn), y];
    };
  }

  /** Takes hold of a handle at `from`, which may be a little off its middle. */
  function hold(handle: EditHandle, from: Pixel, snaps: boolean): DragHandler {
    const read = reader(handle);
    let drag: Drag | undefined;
    return {
      move([x, y]) {
        const pixel: Pixel = [handle.pixel[0] + x - from[0], handle.pixel[1] + y - from[1]];
        const position = read(pixel, snaps);
        const verdict = (drag ??= model.drag(handle.shape.id, handle.target, read(handle.pixel))).preview(position);
        // A listener may have ended the drag.
        if (!drag) return;
        const screen = screenOf(port);
        const at = screen.project([position[0] + screen.turnOf(position, pixel), position[1]]);
        scene.held = { ...handle, pixel: at, snapshot: verdict.shape as EditableSnapshot };
        report(verdict, port.unproject(pixel));
      },
      drop() {
        scene.held = undefined;
        const isKept = drag && report(drag.commit(), undefined, true);
        const { shape, target } = handle;
        const isAdded = isKept && target.type === 'insert';
        view.paint({ shape, target: isAdded ? { ...target, type: 'vertex', vertex: target.vertex + 1 } : target });
      },
      cancel() {
        if (!drag) return;
        drag = scene.held = undefined;
        report();
      },
    };
  }

  function nudge(handle: EditHandle, by: Pixel): void {
    const drag = hold(handle, [0, 0], false);
    drag.move(by);
    drag.drop();
  }

  return {
    hold,
    nudge,
    insert: (handle: EditHandle) => void (handle.target.type === 'insert' && nudge(handle, [0, 0])),
    /** Gives whether the handle is a vertex. */
    deleteVertex(handle?: EditHandle): boolean {
      if (handle?.target.type !== 'vertex') return false;
      const { shape, target } = handle;
      const isGone = report(model.deleteVertex(shape.id, target), undefined, true);
      if (isGone) view.paint({ shape, target: { ...target, vertex: Math.max(0, target.vertex - 1) } });
      return true;
    },
  };
}
