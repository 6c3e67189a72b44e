import { gap, mix } from '../../base/arithmetic';
import { nearestCopy } from '../../base/longitude';
import type { Position } from '../../base/types';
import { beginFlight, type Flight } from '../../camera/flight';
import type { Clock } from '../../camera/clock';
import { atRest, speedometer } from '../../camera/momentum';
import { motionOf } from '../../camera/motion';
import { jumps, readTiming, type FlightOptions } from '../../camera/options';
import type { GlidePort } from '../../ports/glide-port';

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
      const state = motion(nowMs - start.atMs);
      if (!state) return arrive();
      const onLine = mix(from, to, state.progress);
      const [x, y] = [onLine[0] + start.x * state.carriedMs, onLine[1] + start.y * state.carriedMs];
      measure({ x, y, zoom }, nowMs);
      show(plane.unproject(x, y));
    });
  });
  return flight;
}
