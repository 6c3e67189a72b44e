import type { PointerPort } from './pointer-port';
import type { Bounds } from '../base/types';

/** What an editor needs of a map. */
export interface EditorPort<P = unknown> extends PointerPort<P> {
  /** A CSS selector for the map's markers. */
  markers: string;
  /** The pointer is kept in this box, as on a picture. */
  limit?: Bounds;
}
