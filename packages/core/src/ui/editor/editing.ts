import { inHalfTurn, nearestCopy, takesShortWay } from '../../edges/longitude';
import type { Position } from '../../types';
import type { Pixel } from '../map-port';
import { snap, withinLimit, type Context } from './context';
import type { Knob } from './handles';
import type { Drag } from './model';
import type { Grip } from './pointer';
import { screenOf } from './screen';
import type { Scene, View } from './view';

/** What can be done with a handle of the selected shape. */
export function editing(context: Context, scene: Scene, view: View) {
  const { port, model, report } = context;

  /** Reads pixels as positions in the longitudes of a handle's shape, whichever world copy the handle is on. */
  function reader({ shape: { id, sketch }, grip, pixel: start }: Knob): (pixel: Pixel, snaps?: boolean) => Position {
    const { edges } = sketch.options;
    const own =
      'center' in sketch ? sketch.center : 'part' in grip ? sketch.parts[grip.part][grip.ring][grip.vertex] : undefined;
    const isLiteral = edges !== 'planar' && !takesShortWay(sketch.options);
    const origin = port.unproject(start)[0];
    const turn = own && isLiteral ? 360 * Math.round((own[0] - origin) / 360) : 0;
    return (pixel, snaps) => {
      const free = port.unproject(pixel);
      const [x, y] = (snaps && 'part' in grip && snap(context, pixel, id)) || free;
      if (edges === 'planar') return withinLimit(port, [x, y]);
      if (!isLiteral) return [inHalfTurn(x), y];
      const near = (port.worldWidth ? origin : free[0]) + turn;
      return [nearestCopy(x, near), y];
    };
  }

  /** The vertex that an edit leaves in a handle's place. */
  const successor = ({ shape, grip }: Knob): Pick<Knob, 'shape' | 'grip'> => ({
    shape,
    grip: grip.type === 'insert' ? { ...grip, type: 'vertex', vertex: grip.vertex + 1 } : grip,
  });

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
        scene.held = { ...knob, pixel: at, sketch: verdict.shape };
        report(verdict, port.unproject(pixel));
      },
      drop() {
        scene.held = undefined;
        const isKept = drag && report(drag.commit(), undefined, true);
        view.paint(isKept ? successor(knob) : knob);
      },
      cancel() {
        if (!drag) return;
        drag.cancel();
        drag = scene.held = undefined;
        report();
      },
    };
  }

  return {
    hold,
    nudge(knob: Knob, dx: number, dy: number): void {
      const grip = hold(knob, [0, 0], false);
      grip.move([dx, dy]);
      grip.drop();
    },
    insert(knob: Knob): void {
      if (knob.grip.type !== 'insert') return;
      const verdict = model.insertVertex(knob.shape.id, knob.grip, reader(knob)(knob.pixel));
      if (report(verdict, undefined, true)) view.paint(successor(knob));
    },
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
