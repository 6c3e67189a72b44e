import type { Position } from '../base/types';
import type { Unsubscribe } from './map-port';

/** What a marker must do to be limited and watched. */
export interface MarkerPort {
  get(): Position | null;
  set(position: Position): void;
  /** What `get` would give after `set`, for a map may wrap and round. */
  stored(position: Position): Position;
  /** Calls back after each move, and with `false` as a drag begins. */
  onMove(listener: (isDragged: boolean) => void): Unsubscribe;
  /** Calls back when the map that it is on is destroyed, where a map can be. */
  onMapRemove?(listener: () => void): Unsubscribe;
}

/** Something on a map that may change. */
export interface Changing<T> {
  read(): T;
  onChange(listener: () => void): Unsubscribe;
}
