import { clamp } from '../base/arithmetic';
import { mercatorY } from '../edges/mercator';
import { RingfenceError } from '../base/errors';
import { boxAround, gatheringLongitude } from './span';
import { NO_REACH, type Targets } from './targets';
import { keepInBounds, type Framing, type Plane, type Sides, type Viewport, type CameraView } from './view';

export const DEFAULT_MAX_ZOOM = 16;

export type { Framing };

export interface Fit {
  view: CameraView;
  /** Where the world repeats: each target is in view on the world copy nearest to this longitude. */
  middle?: number;
}

/** A point on one axis of the plane, with the pixels that its icon takes before and after it. */
type Mark = [at: number, before: number, after: number];

/** The targets along one side of the map, with that side's length and padding. */
type Axis = [marks: Mark[], size: number, padBefore: number, padAfter: number];

/** The closest view that the map allows with every icon inside the padding. There must be at least one target. */
export function fitView(targets: Targets, viewport: Viewport, framing: Framing): Fit {
  const { padding, maxZoom } = framing;
  const { plane, zoomSnap } = viewport;
  const middle = plane.wraps ? gatheringLongitude(targets, viewport.maxBounds) : undefined;
  const [across, down] = axesOf(targets, viewport, padding, middle).map(fitAxis);

  let zoom = Math.min(plane.zoomAt(Math.min(across.maxScale, down.maxScale)), maxZoom);
  // A single point fits at any zoom, and nothing may set a limit.
  if (zoom === Infinity && viewport.maxZoom === Infinity) zoom = DEFAULT_MAX_ZOOM;
  // The slack keeps a rounding error from costing a whole level.
  if (zoomSnap) zoom = Math.floor(zoom / zoomSnap + 1e-6) * zoomSnap;
  zoom = clamp(zoom, viewport.minZoom, viewport.maxZoom);

  const scale = plane.scaleAt(zoom);
  const view = keepInBounds({ x: across.centerAt(scale), y: down.centerAt(scale), zoom }, viewport);
  if (Number.isFinite((view.x + view.y) * scale))
    return { view: viewport.lens?.fit(targets, viewport, framing, view, middle) ?? view, middle };
  throw new RingfenceError('invalid-coordinate', 'No view shows that: a coordinate, delta or maxZoom is too extreme.');
}

/** Whether every icon is in a view, and clear of half the padding. */
export function isInView(targets: Targets, viewport: Viewport, { x, y, zoom }: CameraView, padding: Sides): boolean {
  const { plane } = viewport;
  const scale = plane.scaleAt(zoom);
  const axes = axesOf(targets, viewport, padding, plane.wraps ? plane.unproject(x, y)[0] : undefined);
  return axes.every(([marks, size, padBefore, padAfter], axis) =>
    marks.every(([at, before, after]) => {
      const pixel = (at - (axis ? y : x)) * scale + size / 2;
      return pixel - before >= padBefore / 2 - 1 && pixel + after <= size - padAfter / 2 + 1;
    }),
  );
}

function axesOf({ xy, runs, fixed, isRegion }: Targets, viewport: Viewport, padding: Sides, middle?: number): Axis[] {
  const { plane } = viewport;
  const xs: Mark[] = [];
  const ys: Mark[] = [];
  const mark = (lng: number, lat: number, reach: Sides): void => {
    const [x, y] = plane.project([lng, lat]);
    xs.push([x, reach.left, reach.right]);
    ys.push([isRegion ? y - beyondWorld(plane, x, y, lat) : y, reach.top, reach.bottom]);
  };
  const markAll = (points: number[], start: number, end: number, reach: Sides, around?: number): void => {
    for (const batch = plane.upright ? end - start : 2; start < end; start += batch) {
      const [west, south, east, north] = boxAround(points, start, start + batch, around);
      mark(west, south, reach);
      if (east > west || north > south) mark(east, north, reach);
    }
  };
  runs.forEach(([start, reach], i) => markAll(xy, start, runs[i + 1]?.[0] ?? xy.length, reach, middle));
  markAll(fixed, 0, fixed.length, NO_REACH);
  return [
    [xs, viewport.width, padding.left, padding.right],
    [ys, viewport.height, padding.top, padding.bottom],
  ];
}

/** How far north of `y` a latitude would lie, had a Mercator plane not stopped it at the edge of the world. */
function beyondWorld(plane: Plane, x: number, y: number, lat: number): number {
  if (!plane.upright || !plane.wraps || Math.abs(lat) < 85 || Math.abs(lat) >= 90) return 0;
  const radius = (plane.project([180, 0])[0] - plane.project([0, 0])[0]) / Math.PI;
  return (mercatorY(lat) - mercatorY(plane.unproject(x, y)[1])) * radius;
}

function fitAxis([marks, size, padBefore, padAfter]: Axis) {
  // Icons that no zoom could show whole are fitted by their points.
  if (extentAt(marks, 0).length >= size) marks = marks.map(([at]) => [at, 0, 0]);
  // Padding that leaves no room shrinks, in proportion, to half of what the icons leave.
  const free = size - extentAt(marks, 0).length;
  const padded = padBefore + padAfter;
  const shrink = padded < free ? 1 : free / 2 / padded;
  const room = size - padded * shrink;

  // Icons keep their size as the map scales, so which two are outermost depends on the scale. Start from the outermost
  // points, and solve for the outermost pair until it fits: Newton's method on a convex polyline.
  let maxScale = Infinity;
  for (;;) {
    const { first, last } = extentAt(marks, maxScale);
    const scale = (room - first[1] - last[2]) / (last[0] - first[0]);
    if (!(scale >= 0 && scale < maxScale)) break;
    maxScale = scale;
  }

  const centerAt = (scale: number): number => {
    const { first, last } = extentAt(marks, scale);
    return (first[0] + last[0] + (last[2] - first[1] + (padAfter - padBefore) * shrink) / scale) / 2;
  };
  return { maxScale, centerAt };
}

/** The two marks whose icons are outermost at a scale, and the pixels that they span. */
function extentAt(marks: Mark[], scale: number): { first: Mark; last: Mark; length: number } {
  let first = marks[0];
  let last = first;
  for (const mark of marks) {
    if ((mark[0] - first[0]) * scale < mark[1] - first[1]) first = mark;
    if ((mark[0] - last[0]) * scale > last[2] - mark[2]) last = mark;
  }
  return { first, last, length: (last[0] - first[0]) * scale + first[1] + last[2] };
}
