import { LARGE_GROUP, MemberIndex } from '../../painted/member-index';
import type { ShapePort } from '../../ports/shape-port';
import type { FenceOptions, Shape } from '../../base/types';
import { once } from '../../base/memo';
import { paintFence, type PaintedShape } from '../../painted/painted-shape';
import { paintGroup, paintIndexedGroup } from '../../painted/group';
import { isFence } from '../../input/flat-shape';
import { fence } from '../../fence/fence';

const indexes = /* @__PURE__ */ new WeakMap<object, { port: object; index: MemberIndex<object> }>();

/** The index of a large group. It is kept for as long as the group is read through the same port. */
export function groupIndex<Area extends object>(port: ShapePort<Area>, value: unknown): MemberIndex<Area> | undefined {
  const known = indexes.get(value as object);
  if (known?.port === port) return known.index as MemberIndex<Area>;
  const group = port.asGroup?.(value);
  if (!group) return;
  const listing = group.list();
  if (listing.members.length < LARGE_GROUP || !group.follow(listing.members)) return;
  const index = new MemberIndex({ ...group, planar: port.painting.edges === 'planar', paint: port.paint }, listing);
  indexes.set(value as object, { port, index });
  return index;
}

/** Reads one of a map's shapes or groups, GeoJSON or a `Fence`. */
export function paintShape(port: ShapePort, shape: unknown, options?: FenceOptions): PaintedShape {
  const area = port.asArea(shape);
  return area ? port.paint(area, options) : paintMany(port.forGroup?.(shape) ?? port, shape, options);
}

function paintMany(port: ShapePort, shape: unknown, options?: FenceOptions): PaintedShape {
  const readMembers = () => port.areasIn(shape)?.map((area) => port.paint(area, options));
  const index = options ? undefined : groupIndex(port, shape);
  if (index)
    return paintIndexedGroup(
      index,
      once(() => readMembers()!),
      port.painting,
    );
  const members = readMembers();
  if (members) return paintGroup(members, { ...port.painting, ...options });
  return paintFence(isFence(shape) && !options ? shape : fence(shape as Shape, options));
}

/** Each area of a group, or else the one shape. */
export const shapesIn = (port: ShapePort, shape: unknown): unknown[] => port.areasIn(shape) ?? [shape];

/** `paintShape`, for a tool that works on the map: on a flat map, GeoJSON is in that map's units. */
export function paintOnMap(port: ShapePort, shape: unknown): PaintedShape {
  const isFlat = port.painting.edges === 'planar' && !(isFence(shape) || port.asArea(shape) || port.areasIn(shape));
  return paintShape(port, shape, isFlat ? { edges: 'planar' } : undefined);
}
