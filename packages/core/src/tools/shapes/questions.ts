import { readTolerance } from '../../fence/fence';
import type { ContainsOptions, FenceOptions, PointInput } from '../../base/types';
import type { PaintedShape } from '../../painted/painted-shape';

/** `containsLatLng`, for a shape that `read` gives under any options. */
export function askPainted(
  read: (options?: FenceOptions) => PaintedShape,
  point: PointInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  if (options == null) return read().contains(point);
  const tolerance = readTolerance(options);
  // A tolerance belongs to the question, so on its own it needs no other reading of the shape.
  const isAlone = Object.keys(options).every((name) => name === 'tolerance');
  return read(isAlone ? undefined : options).contains(point, { tolerance });
}
