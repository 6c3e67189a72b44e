import type { PaintedShape } from '../painted/painted-shape';
import type { Position } from '../base/types';
import type { Unsubscribe } from './map-port';
import type { PointerPort } from './pointer-port';

/** One of a map's own shapes or markers, or an area of a picture. */
export interface NativeRegion {
  /** A shape as it is now. */
  painted?(): PaintedShape;
  /** Where a marker is now. */
  anchor?(): Position | null;
  isOnMap(): boolean;
  /** False while it is on a map that has been told not to paint it. */
  isVisible?(): boolean;
  /** Calls back after it changes, is hidden or is shown. */
  onChange(listener: () => void): Unsubscribe;
  /** The id and properties of the feature that it stands for. */
  feature?: { id?: string | number; properties?: unknown };
  /** A finer test, asked once the shape holds the position. */
  hits?(position: Position): boolean;
  /**
   * Paints the highlight into an SVG group, in the container's pixels, for the effects to act on. Called as the
   * highlight appears and whenever it moves; the group keeps its children in between. `path` is the shape's path data.
   */
  paint?(group: SVGElement, path: string): void;
  /** What `paint` paints is not the shape, which is then neither stroked nor cut out of the dimming. */
  isCutOut?: boolean;
  /** Path data for `showAll` to stroke in place of the shape, in the container's pixels. */
  outlinePath?(): string | undefined;
  /** Is told when the application hides or shows the region. */
  setHidden?(hidden: boolean): void;
  /** Makes the focusable element a link, which a click follows unless its `originalEvent` is prevented. Not checked. */
  href?: string;
  target?: string;
}

export interface RegionsPort extends PointerPort {
  /** Nothing for GeoJSON or a `Fence`. `group` is the one that it came in. Throws for what is no shape. */
  shape(shape: unknown, group?: unknown): NativeRegion | undefined;
  marker(marker: unknown): NativeRegion;
  /** If the value is one of the map's groups: its shapes, and what tells when they may have come or gone. */
  group(value: unknown): { list(): unknown[]; onChange(listener: () => void): Unsubscribe } | undefined;
  /** Positive when the map paints `a` over `b`, two shapes or two markers, and 0 when it has no say. */
  compare(a: unknown, b: unknown): number;
  /** Turns what was given, at first or to `add`, into definitions. */
  define?(input: unknown): object[];
  /** What events tell of a position, besides the map's own point. */
  describe?(position: Position): object;
  centerOn(position: Position): void;
  /** Zooms in or out by a step, keeping a position in its place. Returns false if the map's own keys are turned off. */
  zoomByKey(step: 1 | -1, around: Position): boolean;
  /** Whether one of the map's drawing plugins is taking clicks. */
  isDrawing?(): boolean;
}
