import { clamp } from '../base/arithmetic';
import type { Bounds, Position } from '../base/types';
import type { Targets } from './targets';

/** A distance in CSS pixels on each side of something. */
export interface Sides {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** A map's projection, as a plane of pixels at zoom 0 whose y runs down. */
export interface Plane {
  project(position: Position): [x: number, y: number];
  unproject(x: number, y: number): Position;
  /** How many times larger the plane is drawn at a zoom. */
  scaleAt(zoom: number): number;
  zoomAt(scale: number): number;
  /** Whether the world repeats every 360°. */
  readonly wraps: boolean;
  /** Whether x follows longitude alone and y latitude alone, so that two corners stand for a whole box. */
  readonly upright: boolean;
}

/** The centre of the map on its plane, and its zoom. */
export interface CameraView {
  x: number;
  y: number;
  zoom: number;
}

export interface Framing {
  padding: Sides;
  maxZoom: number;
}

/** What a map that is turned, tilted or a globe does in place of the arithmetic of a flat one. */
export interface Lens {
  /** `flat` is the fit with north up, and `middle` the longitude that the targets are gathered round. */
  fit(targets: Targets, viewport: Viewport, framing: Framing, flat: CameraView, middle?: number): CameraView;
  /** Whether every icon is clear of half the padding. */
  shows(targets: Targets, viewport: Viewport, view: CameraView, padding: Sides): boolean;
  boxInView(view: CameraView, viewport: Viewport): Bounds;
}

/** A map as a camera sees it: its projection, its size and where it may go. */
export interface Viewport {
  plane: Plane;
  width: number;
  height: number;
  minZoom: number;
  maxZoom: number;
  /** The map rests only on multiples of this; 0 allows any zoom. */
  zoomSnap: number;
  /** With longitudes as written: west is less than east, and either may lie beyond 180°. */
  maxBounds?: Bounds;
  lens?: Lens;
}

/** The nearest view at the same zoom that shows nothing beyond the map's bounds, or else is centred on them. */
export function keepInBounds(view: CameraView, { plane, width, height, maxBounds }: Viewport): CameraView {
  if (!maxBounds) return view;
  const [x0, y0] = plane.project([maxBounds[0], maxBounds[1]]);
  const [x1, y1] = plane.project([maxBounds[2], maxBounds[3]]);
  const keep = (center: number, a: number, b: number, size: number): number => {
    const half = size / 2 / plane.scaleAt(view.zoom);
    return Math.abs(b - a) > 2 * half ? clamp(center, Math.min(a, b) + half, Math.max(a, b) - half) : (a + b) / 2;
  };
  return { x: keep(view.x, x0, x1, width), y: keep(view.y, y0, y1, height), zoom: view.zoom };
}
