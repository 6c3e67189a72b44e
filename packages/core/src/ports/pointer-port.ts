import type { Position } from '../base/types';
import type { MapPort, Unsubscribe } from './map-port';

/** What a map does with input unless a tool needs that input for itself. */
export type Gesture = 'panning' | 'doubleClickZoom';

/** What a map must do for a tool that takes pointer input from its container. `P` is its type of point. */
export interface PointerPort<P = unknown> extends MapPort {
  toPoint(position: Position): P;
  /** False while `project` cannot be asked. */
  hasView(): boolean;
  /** Whether an element in the container is one of the map's controls or popups. */
  isControl(element: Element): boolean;
  /** Turns a gesture off, and returns what puts it back as it was. Tools call `suspend` instead. */
  disable(gesture: Gesture): Unsubscribe;
  /** For a map that makes its `click` before the DOM does: keeps this press from being one, until it is released. */
  hideTap?(down: PointerEvent): Unsubscribe;
}
