import type { FenceOptions } from '../base/types';
import type { Member } from '../painted/painted-shape';
import type { Listing } from '../painted/member-index';

/** How a map's own shapes are read. `Area` is one of its objects that is painted as one shape. */
export interface ShapePort<Area extends object = object> {
  /** How the map paints the edges of a new shape. */
  readonly painting: FenceOptions;
  /** The value as one of the map's own shapes, if it is one. */
  asArea(value: unknown): Area | undefined;
  /** The areas in a group, in its order. Nothing for an area, GeoJSON or a `Fence`. Throws for what is no shape. */
  areasIn(value: unknown): Area[] | undefined;
  /** An area as the map paints it: the same object until the area changes. */
  paint(area: Area, options?: FenceOptions): Member;
  /** The value as a group whose changes can be followed, if it is one. Without that, every member is asked. */
  asGroup?(value: unknown): GroupPort<Area> | undefined;
  /** Where maps differ in how they paint: the port of the map that a group is on. */
  forGroup?(value: unknown): ShapePort<Area>;
}

/** What a group must do to be indexed. It calls `noteChange` with each member and each holder that changes. */
export interface GroupPort<Area> {
  list(): Listing<Area>;
  /** Called before the group is indexed, to have its changes noted from now on. False puts the index off. */
  follow(members: Area[]): boolean;
  /** Called as a member goes into the index. False keeps it out, so that it is asked about every point. */
  admit(member: Area): boolean;
}
