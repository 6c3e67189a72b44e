import { inHalfTurn, nearestCopy, takesShortWay } from '../../base/longitude';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import type { Grip } from '../../dom/presses';
import { screenOf } from '../../dom/screen';
import { positionAt, type Context } from './context';
import type { Knob } from './handles';
import type { Drag, Outline } from './model';
import type { Scene, View } from './view';

/** What can be done with a handle of the selected shape. */
export function editing(context: Context, scene: Scene, view: View) {
  const { port, model, report } = context;

  /** Reads pixels as positions in the longitudes of a handle's shape, whichever world copy the handle is on. */
  function reader({ shape: { id, snapshot }, grip, pixel: start }: Knob): (pixel: Pixel, snaps?: boolean) => Position {
    const own =
      'center' in snapshot
        ? snapshot.center
        : 'part' in grip
          ? snapshot.parts[grip.part][grip.ring][grip.vertex]
          : undefined;
    const [origin] = port.unproject(start);
    const turn = own ? nearestCopy(origin, own[0]) - origin : 0;
    return (pixel, snaps) => {
      const [x, y] = positionAt(context, pixel, snaps && 'part' in grip, id);
      if (snapshot.options.edges === 'planar') return [x, y];
      if (takesShortWay(snapshot.options)) return [inHalfTurn(x), y];
      return [nearestCopy(x, (port.worldWidth ? origin : port.unproject(pixel)[0]) + turn), y];
    };
  }

  /** Takes hold of a handle at `from`, which may be a little off its middle. */
  function hold(knob: Knob, from: Pixel, snaps: boolean): Grip {
    const read = reader(knob);
    let drag: Drag | undefined;
    return {
      move([x, y]) {
        const pixel: Pixel = [knob.pixel[0] + x - from[0], knob.pixel[1] + y - from[1]];
        const position = read(pixel, snaps);
        const verdict = (drag ??= model.drag(knob.shape.id, knob.grip, read(knob.pixel))).preview(position);
        // A listener may have ended the drag.
        if (!drag) return;
        const screen = screenOf(port);
        const at = screen.project([position[0] + screen.turnOf(position, pixel), position[1]]);
        scene.held = { ...knob, pixel: at, snapshot: verdict.shape as Outline };
        report(verdict, port.unproject(pixel));
      },
      drop() {
        scene.held = undefined;
        const isKept = drag && report(drag.commit(), undefined, true);
        const { shape, grip } = knob;
        const isAdded = isKept && grip.type === 'insert';
        view.paint({ shape, grip: isAdded ? { ...grip, type: 'vertex', vertex: grip.vertex + 1 } : grip });
      },
      cancel() {
        if (!drag) return;
        drag = scene.held = undefined;
        report();
      },
    };
  }

  function nudge(knob: Knob, by: Pixel): void {
    const grip = hold(knob, [0, 0], false);
    grip.move(by);
    grip.drop();
  }

  return {
    hold,
    nudge,
    insert: (knob: Knob) => void (knob.grip.type === 'insert' && nudge(knob, [0, 0])),
    /** Gives whether the handle is a vertex. */
    deleteVertex(knob?: Knob): boolean {
      if (knob?.grip.type !== 'vertex') return false;
      const { shape, grip } = knob;
      const isGone = report(model.deleteVertex(shape.id, grip), undefined, true);
      if (isGone) view.paint({ shape, grip: { ...grip, vertex: Math.max(0, grip.vertex - 1) } });
      return true;
    },
  };
}
