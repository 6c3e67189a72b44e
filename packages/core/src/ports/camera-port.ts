import type { Viewport } from '../camera/view';
import type { Position } from '../base/types';
import type { MapPort, Unsubscribe } from './map-port';
import { Targets } from '../camera/targets';

/** What a map must do to be flown. A move is `beginMove`, any number of `moveTo`, then `endMove`. */
export interface CameraPort extends MapPort {
  /** The map's projection and limits as they are now, with the size of its container. */
  viewport(): Viewport;
  /** `null` until the map has a view. */
  getCamera(): { center: Position; zoom: number } | null;
  /** Gives a view to a map that has none. */
  setFirstCamera(center: Position, zoom: number): void;
  /** For a map that notices a new size late or never: has it take the size of its container now. */
  syncSize?(): void;
  /** Stops the map's own animations, and tells its listeners that a move starts. */
  beginMove(): void;
  /** Shows one frame, at any fractional zoom. */
  moveTo(center: Position, zoom: number): void;
  /** Lets the map come to rest where it is. */
  endMove(): void;
  /** Calls back when anything but this port or a resize starts to move the map. `mayBeOlder`: it may have been asked for a frame ago. */
  onOtherMove(listener: (mayBeOlder: boolean) => void): Unsubscribe;
}

/** What a flight goes to. */
export interface Destination {
  /** The targets as they are now. Throws for a bad one. */
  read(): Targets;
  /** Brings markers to the world copy nearest to a longitude, on a map that draws them on one copy only. */
  gather?(middle: number): void;
}
