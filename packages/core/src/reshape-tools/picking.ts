// The tools that are used by picking a place on the map.
import { gap } from '../base/arithmetic';
import type { Position } from '../base/types';
import type { Verdict } from '../drawing/guard';
import type { Pixel } from '../ports/map-port';
import type { EditorContext } from '../tools/editor/context';
import type { ActiveDrawing, OnDrawn } from '../tools/editor/draw/types';
import type { ShapeId } from '../tools/editor/model';
import { fenceOfShape } from './fit';
import { fillGap, merge, needsRepair, repairShape } from './steps';

function conclude(context: EditorContext, drawing: ActiveDrawing, verdict: Verdict, onDrawn: OnDrawn): boolean {
  const isMade = context.conclude(verdict);
  if (isMade) onDrawn(drawing);
  return isMade;
}

/** A click picks a shape, and another lets it go. */
export function merging(context: EditorContext, onDrawn: OnDrawn): ActiveDrawing {
  const { port, model } = context;
  const picks = new Map<ShapeId, Position>();
  return {
    tool: 'merge',
    form: 'picks',
    get points() {
      return [...picks.values()];
    },
    get picked() {
      return [...picks.keys()];
    },
    get canFinish() {
      return picks.size > 1;
    },
    // A selected shape would look picked.
    begin: () => model.select(null),
    click(pixel, _byTouch, isRepeat) {
      const at = port.unproject(pixel);
      const shape = model.shapeAt(at);
      if (!shape) return;
      if (!isRepeat && !picks.delete(shape.id)) picks.set(shape.id, at);
      if (isRepeat && this.canFinish) this.finish!();
    },
    back: () => void picks.delete([...picks.keys()].at(-1)!),
    finish() {
      const shapes = this.picked!.flatMap((id) => model.byId(id) ?? []);
      return conclude(context, this, merge(model, shapes, this.points), onDrawn);
    },
  };
}

/** A tool that acts at once where it is clicked, or where Enter finds the aim. */
function oneClick(
  context: EditorContext,
  tool: 'fill' | 'repair',
  act: (pixel: Pixel, byTouch?: boolean) => Verdict,
  onDrawn: OnDrawn,
): ActiveDrawing {
  return {
    tool,
    form: 'picks',
    points: [],
    click(pixel, byTouch, isRepeat) {
      if (!isRepeat) conclude(context, this, act(pixel, byTouch), onDrawn);
    },
    back() {},
    finish() {
      const { aim } = context.scene;
      return !!aim && conclude(context, this, act(aim), onDrawn);
    },
  };
}

export function filling(context: EditorContext, onDrawn: OnDrawn): ActiveDrawing {
  const { port, model } = context;
  // A gap may be too thin to hit.
  const act = (pixel: Pixel, byTouch?: boolean): Verdict =>
    fillGap(model, port.unproject(pixel), (point) => gap(port.project(point), pixel) <= (byTouch ? 16 : 8));
  return oneClick(context, 'fill', act, onDrawn);
}

/** It acts at once on a selected shape that needs it. */
export function repairing(context: EditorContext, onDrawn: OnDrawn): ActiveDrawing {
  const { port, model } = context;
  function act(pixel: Pixel): Verdict {
    const at = port.unproject(pixel);
    const under = model.shapes.filter((shape) => fenceOfShape(shape).containsXY(...at));
    return repairShape(model, under.filter((shape) => needsRepair(model, shape)).pop(), [at]);
  }
  return {
    ...oneClick(context, 'repair', act, onDrawn),
    begin() {
      const shape = model.byId(model.selected);
      if (shape && needsRepair(model, shape)) conclude(context, this, repairShape(model, shape), onDrawn);
    },
  };
}
