import { samePosition } from '../../base/arithmetic';
import { emitter, type Handle } from '../../base/emitter';
import type { PaintedShape } from '../../painted/painted-shape';
import { confine } from './confine';
import type { Position } from '../../base/types';
import { follow, type MarkerTools } from './marker-tools';
import type { Changing } from '../../ports/marker-port';
import { fenceOfPainted } from '../../painted/to-fence';

export type InsideHandle<Point> = Handle<{
  /** The marker was moved out of the shape, or the shape from under it, and it now stands at `position`. */
  limit: { position: Point };
}>;

/** Holds a marker within the union of some painted shapes. */
export function holdInside<Point>(
  marker: MarkerTools,
  shape: Changing<PaintedShape[]>,
  toPoint: (position: Position) => Point,
): InsideHandle<Point> {
  const tool = emitter<{ limit: { position: Point } }>('limit');
  const read = (): PaintedShape[] => shape.read().filter((painted) => fenceOfPainted(painted).bounds);
  const shapes = follow(tool, { ...shape, read }, () => marker.settle());
  let held: Position | undefined;
  let wasMoved = false;
  function limit(position: Position | null, isDragged: boolean): Position | undefined {
    if (!position) return;
    held = confine(shapes(), position, marker.port.stored, isDragged ? held?.[0] : undefined);
    wasMoved = !!held && !samePosition(held, position);
    return held;
  }
  marker.limit(tool, limit, () => {
    if (!wasMoved) return;
    wasMoved = false;
    tool.emit('limit', { position: toPoint(held!) });
  });
  return tool.handle;
}
