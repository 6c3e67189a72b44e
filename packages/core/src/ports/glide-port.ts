import type { Plane } from '../camera/view';
import type { Position } from '../base/types';

/** What a marker must do for one glide. `Point` is its map's own type of position. */
export interface GlidePort<Point> {
  marker: object;
  plane: Plane;
  /** Its map's, if it is on one. */
  zoom?: number;
  get(): Position | null;
  set(position: Position): void;
  toPoint(position: Position): Point;
  /** Calls back when the user takes the marker, or it or its map is removed. Returns what unsubscribes. */
  onLost(listener: () => void): () => void;
}
