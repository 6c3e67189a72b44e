import { clamp } from '../arithmetic';
import { nearestCopy } from '../edges/longitude';
import type { Position } from '../types';
import { beginFlight, type Flight, type FlightControl } from './flight';
import type { Clock } from './frames';
import { motionOf } from './motion';
import { jumps, readTiming, type FlightOptions, type Timing } from './options';
import type { Plane } from './view';

/** What a marker must do to be animated. */
export interface GlidePort {
  /** The plane of its map, and how many times larger that is drawn now. */
  surface(): { plane: Plane; scale: number };
  get(): Position | null;
  set(position: Position): void;
  /** Calls back when the user takes the marker, or it or its map is removed. Returns what unsubscribes. */
  onLost(listener: () => void): () => void;
}

/** In degrees: the rounding that a turn added to a longitude may bring. */
const SAME_PLACE = 1e-9;

/** Animates one marker, one flight at a time. */
export class Glider {
  readonly #port: GlidePort;
  readonly #clock: Clock;
  #current?: FlightControl;
  /** The time of the last frame, and the velocity on the plane then. */
  #last?: { atMs: number; dx: number; dy: number };

  constructor(port: GlidePort, clock: Clock) {
    this.#port = port;
    this.#clock = clock;
  }

  to(goal: Position, options: FlightOptions<Position> = {}): Flight {
    const timing = readTiming(options);
    const control = beginFlight(this.#clock);
    const previous = this.#current;
    this.#current = control;
    previous?.end('superseded');
    control.onEnd(() => {
      if (this.#current === control) this.#current = this.#last = undefined;
    });
    control.onEnd(this.#port.onLost(control.flight.stop));
    control.attempt(() => this.#glide(control, goal, timing));
    return control.flight;
  }

  #glide(control: FlightControl, goal: Position, timing: Timing<Position>): void {
    const port = this.#port;
    const { plane, scale } = port.surface();
    const near = ([lng, lat]: Position, to: Position | null): Position => [
      plane.wraps && to ? nearestCopy(lng, to[0]) : lng,
      lat,
    ];
    let shown = port.get();
    const show = (position: Position): void => {
      port.set(position);
      shown = port.get();
      timing.onFrame?.(position);
    };
    if (!shown || jumps(timing, this.#clock)) {
      show(near(goal, shown));
      return control.end('arrived');
    }

    const [x0, y0] = plane.project(shown);
    const [x1, y1] = plane.project(near(goal, shown));
    // A retargeted flight starts at the last frame, or a new goal on every frame would hold the marker still.
    const { atMs, dx, dy } = this.#last ?? { atMs: this.#clock.now(), dx: 0, dy: 0 };
    const lengthPx = Math.hypot(x1 - x0, y1 - y0) * scale;
    const durationMs = clamp(250 + 30 * Math.sqrt(lengthPx), 250, 3000);
    const motion = motionOf(timing, { lengthPx, speed: Math.hypot(dx, dy) * scale, durationMs });
    let before = { x: x0, y: y0, elapsedMs: 0 };

    control.onFrame((elapsedMs) => {
      // A fit may have brought the marker to another world copy. Any other move takes it from this flight.
      const now = port.get();
      const strayed = now && shown ? Math.abs(near(now, shown)[0] - shown[0]) + Math.abs(now[1] - shown[1]) : 1;
      if (strayed > SAME_PLACE) return control.end('interrupted');
      const step = motion(elapsedMs);
      if (!step) {
        show(near(goal, now));
        return control.end('arrived');
      }
      const x = x0 + (x1 - x0) * step.progress + dx * step.carriedMs;
      const y = y0 + (y1 - y0) * step.progress + dy * step.carriedMs;
      const frameMs = elapsedMs - before.elapsedMs;
      if (frameMs > 0)
        this.#last = { atMs: atMs + elapsedMs, dx: (x - before.x) / frameMs, dy: (y - before.y) / frameMs };
      before = { x, y, elapsedMs };
      show(near(plane.unproject(x, y), now));
    }, atMs);
  }
}

/** A street-level zoom, for a marker that is on no map. */
export const ASSUMED_ZOOM = 14;
