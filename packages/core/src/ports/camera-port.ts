import type { Viewport, CameraView } from '../camera/view';
import type { Position } from '../base/types';
import type { MapPort, Unsubscribe } from './map-port';

/** What a map must do to be flown. A move is `beginMove`, any number of `moveTo`, then `endMove`. */
export interface CameraPort extends MapPort {
  /** The map's projection and limits as they are now, with the size of its container. */
  viewport(): Viewport;
  /** `null` until the map has a view. */
  getCamera(): { center: Position; zoom: number } | null;
  /** Gives a view to a map that has none. */
  setFirstCamera(center: Position, zoom: number): void;
  /** Stops the map's own animations, and tells its listeners that a move starts. */
  beginMove(): void;
  /** Shows one frame, at any fractional zoom. */
  moveTo(center: Position, zoom: number): void;
  /** Lets the map come to rest where it is. */
  endMove(): void;
  /** Calls back when anything but this port starts to move the map. `mayBeOlder`: it may have been asked for a frame ago. */
  onOtherMove(listener: (mayBeOlder: boolean) => void): Unsubscribe;
}

/** The map's camera on its plane, or `null` until it has one. */
export function viewOf(port: CameraPort, { plane }: Viewport): CameraView | null {
  const camera = port.getCamera();
  if (!camera) return null;
  const [x, y] = plane.project(camera.center);
  return { x, y, zoom: camera.zoom };
}
