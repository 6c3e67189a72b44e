import { gap, mix } from '../base/arithmetic';
import { nearestCopy } from '../base/longitude';
import type { Position } from '../base/types';
import { beginFlight, type Flight } from './flight';
import type { Clock } from './frames';
import { atRest, speedometer } from './momentum';
import { motionOf } from './motion';
import { jumps, readTiming, type FlightOptions } from './options';
import type { Plane } from './view';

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

/** In degrees: the rounding that a turn added to a longitude may bring. */
const SAME_PLACE = 1e-9;
/** A street-level zoom, for a marker that is on no map. */
const ASSUMED_ZOOM = 14;

/** Animates a marker along a straight line on its map. */
export function glide<Point>(
  port: GlidePort<Point>,
  clock: Clock,
  goal: Position,
  options: FlightOptions<Point> = {},
): Flight {
  const timing = readTiming(options);
  const { plane, zoom = ASSUMED_ZOOM, get } = port;
  const { flight, move, end, onEnd, attempt, onFrame } = beginFlight(port.marker, clock);
  let shown = get();

  const near = ([lng, lat]: Position): Position => [plane.wraps && shown ? nearestCopy(lng, shown[0]) : lng, lat];
  function show(anywhere: Position): void {
    const position = near(anywhere);
    port.set(position);
    shown = get();
    timing.onFrame?.(port.toPoint(position));
  }
  function arrive(): void {
    show(goal);
    end('arrived');
  }

  onEnd(port.onLost(flight.stop));
  attempt(() => {
    if (!shown || jumps(timing, clock)) return arrive();
    const [from, to] = [shown, near(goal)].map(plane.project);
    const start = move.momentum ?? atRest(clock);
    const scale = plane.scaleAt(zoom);
    const lengthPx = gap(from, to) * scale;
    const speed = Math.hypot(start.x, start.y) * scale;
    const motion = motionOf(timing, { lengthPx, speed, durationMs: 250 + 30 * Math.sqrt(lengthPx) });
    const measure = speedometer(move, { x: from[0], y: from[1], zoom }, start.atMs);

    onFrame((nowMs) => {
      // A fit may have brought the marker to another world copy. Any other move takes it from this flight.
      const now = get();
      if (!now || !shown || gap(near(now), shown) > SAME_PLACE) return flight.stop();
      shown = now;
      const step = motion(nowMs - start.atMs);
      if (!step) return arrive();
      const onLine = mix(from, to, step.progress);
      const [x, y] = [onLine[0] + start.x * step.carriedMs, onLine[1] + start.y * step.carriedMs];
      measure({ x, y, zoom }, nowMs);
      show(plane.unproject(x, y));
    });
  });
  return flight;
}
