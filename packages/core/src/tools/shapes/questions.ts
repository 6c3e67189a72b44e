import type { ShapePort } from '../../ports/shape-port';
import type { ContainsOptions, Fence, FenceOptions, PointInput } from '../../base/types';
import { groupIndex, paintShape } from './read';
import { readTolerance } from '../../fence/fence';
import { optionsObject } from '../../input/options';
import { RingfenceError, show } from '../../base/errors';
import { readPoint } from '../../input/point';
import { fenceOfPainted } from '../../painted/to-fence';

/** `containsLatLng`, on any map. */
export function shapeContains(
  port: ShapePort,
  shape: unknown,
  point: PointInput,
  options?: FenceOptions & ContainsOptions,
): boolean {
  if (options == null) return paintShape(port, shape).contains(point);
  const tolerance = readTolerance(options);
  // A tolerance belongs to the question, so on its own it needs no other reading of the shape.
  const isAlone = Object.keys(options).every((name) => name === 'tolerance');
  return paintShape(port, shape, isAlone ? undefined : options).contains(point, { tolerance });
}

/** `toFence`, on any map. */
export function shapeFence(port: ShapePort, shape: unknown, options?: FenceOptions): Fence {
  return fenceOfPainted(paintShape(port, shape, options == null ? undefined : optionsObject(options)));
}

/** The error of `shapesAt` for what is no group. `groups` names the map's own kinds. */
export const groupError = (value: unknown, groups: string): RingfenceError =>
  new RingfenceError('unsupported-shape', `shapesAt takes ${groups}, not ${show(value)}.`);

/** The areas of a group that contain the point, in the group's order. Nothing for what is no group. */
export function areasAt<Area extends object>(
  port: ShapePort<Area>,
  group: unknown,
  point: PointInput,
): Area[] | undefined {
  const index = groupIndex(port, group);
  if (index) return index.at(point);
  const areas = port.areasIn(group);
  // A bad point is an error even when there is nothing to ask.
  if (areas?.length === 0) readPoint(point, port.painting.edges === 'planar');
  return areas?.filter((area) => port.paint(area).contains(point));
}
