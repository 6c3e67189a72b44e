import type { Perspective } from '../camera/perspective';
import type { Projection } from '../edges/projection';
import type { FenceOptions, Position } from '../base/types';

/** CSS pixels from the top left corner of the map's container. */
export type Pixel = [number, number];

export type Unsubscribe = () => void;

/** Where an overlay lies: between a map's shapes and its markers, or between its markers and its popups. */
export type Level = 'ground' | 'raised';

/** The few things that every map can do. Positions are longitude first, whatever the SDK prefers. */
export interface MapPort {
  /** The element that holds the map. */
  readonly container: HTMLElement;
  /** Width and height in CSS pixels: zero while the map is hidden. */
  size(): Pixel;
  /** How this map paints the edges of a new shape. */
  painting(): FenceOptions;
  /** The plane in which those edges are straight, if it is one that no edge model describes. */
  projection?(): Projection | undefined;
  /** Where a position is on screen now. */
  project(position: Position): Pixel;
  unproject(pixel: Pixel): Position;
  /** On a map whose `project` picks the world copy nearest to the view: how many pixels apart the copies are. */
  worldWidth?(): number;
  /** While the map is turned, tilted or a globe. `project` and `unproject` must then go through it. */
  perspective?(): Perspective | undefined;
  /** Calls back whenever `project` may give other results: on a pan, a zoom or a resize. */
  onViewChange(listener: () => void): Unsubscribe;
  /** For a map that animates a zoom without telling of its frames: calls back as that starts and ends. */
  onBlindZoom?(listener: (isRunning: boolean) => void): Unsubscribe;
  /** Holds an element among the map's panes, with its corner on the container's. */
  hold(element: HTMLElement, level: Level): Unsubscribe;
  /** Calls back when the map is taken down. */
  onRemove(listener: () => void): Unsubscribe;
}
