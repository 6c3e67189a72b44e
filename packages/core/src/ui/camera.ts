import { AT_REST, course, type Velocity } from '../camera/course';
import { fitView, type Fit, type Framing } from '../camera/fit';
import { beginFlight, type Flight, type FlightControl } from '../camera/flight';
import { refit } from '../camera/follow';
import type { Clock } from '../camera/frames';
import { jumps, readFraming, readTiming, type FitOptions, type Timing } from '../camera/options';
import { boxInView, readRegion, regionOfBox, type Region } from '../camera/region';
import type { Targets } from '../camera/targets';
import type { Stage, View } from '../camera/view';
import { check, FLAG } from '../option-checks';
import { browserClock, onGesture, onResize } from './camera-browser';
import type { CameraPort } from './camera-port';

/** What a flight goes to. */
export interface Subject {
  /** The targets as they are now. Throws for a bad one. */
  read(): Targets;
  /** Brings markers to the world copy nearest to a longitude, on a map that draws them on one copy only. */
  gather?(middle: number): void;
}

/** One flight, from the call to its end. */
interface Trip {
  control: FlightControl;
  subject: Subject;
  targets: Targets;
  framing: Framing;
  timing: Timing<Region>;
  follows: boolean;
  /** Where it goes or, while following, has come to rest. None while the map is hidden. */
  goal?: Fit;
  /** The longitude that its markers were last gathered round. */
  middle?: number;
  /** Shows the next frame. None at rest. */
  advance?: (nowMs: number) => void;
}

/** How often a following camera looks at its markers. */
const FOLLOW_MS = 100;
/** The zoom for a region without size on a map without limit. */
const MAX_REGION_ZOOM = 24;

const hasSize = ({ width, height }: Stage): boolean => width > 0 && height > 0;

/** Flies one map, one flight at a time. */
export class Camera {
  readonly #port: CameraPort;
  readonly #clock: Clock;
  #current?: FlightControl;
  /** A flight that supersedes another carries on its move, so the map does not come to rest in between. */
  #moving = false;
  #lastFrame?: { atMs: number; velocity: Velocity };

  constructor(port: CameraPort, clock: Clock = browserClock) {
    this.#port = port;
    this.#clock = clock;
  }

  fit(subject: Subject, options: FitOptions = {}): Flight {
    const timing = readTiming(options);
    const { follow: follows = false } = options;
    check('follow', follows, FLAG);
    const framing = readFraming(options);
    const targets = subject.read();
    const control = beginFlight(this.#clock);
    if (targets.isEmpty) control.end('empty');
    else this.#start({ control, subject, targets, framing, timing, follows });
    return control.flight;
  }

  toRegion(region: Region, options: FitOptions = {}): Flight {
    readTiming(options);
    const stage = this.#port.stage();
    const view = stage.plane.wraps && this.#view(stage);
    const targets = readRegion(
      region,
      this.#port.painting().edges === 'planar',
      view ? boxInView(view, stage) : undefined,
    );
    const { padding = 0, maxZoom = MAX_REGION_ZOOM } = options;
    return this.fit({ read: () => targets }, { ...options, padding, maxZoom, follow: false });
  }

  /** `null` until the map has a view. */
  region(): Region | null {
    const stage = this.#port.stage();
    const view = this.#view(stage);
    return view && regionOfBox(boxInView(view, stage), stage.plane.wraps);
  }

  #view({ plane }: Stage): View | null {
    const camera = this.#port.getCamera();
    if (!camera) return null;
    const [x, y] = plane.project(camera.center);
    return { x, y, zoom: camera.zoom };
  }

  #start(trip: Trip): void {
    const { control, targets, framing } = trip;
    const port = this.#port;
    const stage = port.stage();
    // A hidden map is aimed as if it were one tile large, in case it needs a view to wait in.
    const fit = fitView(targets, hasSize(stage) ? stage : { ...stage, width: 256, height: 256 }, framing);
    this.#takeOver(control);

    const hasView = port.getCamera() !== null;
    control.attempt(() => {
      if (!hasView) port.setFirstCamera(stage.plane.unproject(fit.view.x, fit.view.y), fit.view.zoom);
      if (!hasSize(stage)) this.#waitForSize(trip);
      else if (hasView) this.#head(trip, stage, fit);
      else this.#landPainted(trip, stage, fit.view);
    });

    let hasFrame = false;
    control.onEnd(port.onOtherMove((mayBeOlder) => (hasFrame || !mayBeOlder) && control.flight.stop()));
    if (control.ended || !(trip.advance || trip.follows)) return;
    let lookedMs = this.#clock.now();
    control.onFrame((nowMs) => {
      hasFrame = true;
      if (trip.follows && nowMs - lookedMs >= FOLLOW_MS) {
        lookedMs = nowMs;
        this.#keepUp(trip);
      }
      if (!control.ended) trip.advance?.(nowMs);
    }, 0);
  }

  #takeOver(control: FlightControl): void {
    const port = this.#port;
    const previous = this.#current;
    this.#current = control;
    previous?.end('superseded');
    control.onEnd(() => {
      if (this.#current !== control) return;
      this.#current = undefined;
      this.#rest();
    });
    control.onEnd(onGesture(port.container, control.flight.stop));
    control.onEnd(
      port.onRemove(() => {
        // A map that is being taken down cannot finish its move.
        this.#moving = false;
        control.flight.stop();
      }),
    );
  }

  #waitForSize(trip: Trip): void {
    this.#rest();
    const landIfShown = (): void => {
      const stage = this.#port.stage();
      if (hasSize(stage) && !trip.goal) this.#landPainted(trip, stage);
    };
    trip.control.onEnd(onResize(this.#port.container, () => trip.control.attempt(landIfShown)));
  }

  /** Icons can be measured only once the map has a view and a size, so the targets are read again. */
  #landPainted(trip: Trip, stage: Stage, shown?: View): void {
    const targets = trip.subject.read();
    if (!targets.isEmpty) trip.targets = targets;
    const fit = fitView(trip.targets, stage, trip.framing);
    const { x, y, zoom } = fit.view;
    this.#land(trip, stage, fit, x !== shown?.x || y !== shown.y || zoom !== shown.zoom);
  }

  #keepUp(trip: Trip): void {
    // A feed may have put a marker back on its own world copy.
    this.#gather(trip, trip);
    if (trip.control.ended) return;
    const stage = this.#port.stage();
    const targets = trip.subject.read();
    if (targets.isEmpty) return;
    trip.targets = targets;
    const fit = trip.goal && hasSize(stage) && refit(targets, stage, trip.framing, trip.goal.view);
    if (fit) this.#head(trip, stage, fit);
  }

  #head(trip: Trip, stage: Stage, fit: Fit): void {
    const { control, timing } = trip;
    if (jumps(timing, this.#clock)) return this.#land(trip, stage, fit);
    // A retargeted flight starts at the last frame, or a new goal on every frame would hold the map still.
    const { atMs, velocity } = this.#lastFrame ?? { atMs: this.#clock.now(), velocity: AT_REST };
    let frameAt: ReturnType<typeof course> | undefined;
    let isGathered = false;
    trip.goal = fit;
    trip.advance = (nowMs) => {
      if (!this.#keepMoving(control)) return;
      // Planned on the first frame, from what is on screen then.
      frameAt ??= course(this.#view(stage)!, fit.view, velocity, stage, timing);
      const frame = frameAt(nowMs - atMs);
      if (!frame) {
        const now = this.#port.stage();
        const resized = hasSize(now) && (now.width !== stage.width || now.height !== stage.height);
        return resized ? this.#land(trip, now, fitView(trip.targets, now, trip.framing)) : this.#land(trip, stage, fit);
      }
      this.#lastFrame = { atMs: nowMs, velocity: frame.velocity };
      if (frame.isPastHalf && !isGathered) this.#gather(trip, fit);
      isGathered = frame.isPastHalf;
      this.#show(trip, stage, frame.view);
    };
  }

  #land(trip: Trip, stage: Stage, fit: Fit, mustMove = true): void {
    const { control } = trip;
    if (mustMove && !this.#keepMoving(control)) return;
    trip.goal = fit;
    trip.advance = undefined;
    this.#gather(trip, fit);
    this.#show(trip, stage, fit.view, mustMove);
    if (!trip.follows) control.end('arrived');
    else if (!control.ended) this.#rest();
  }

  #gather(trip: Trip, { middle }: { middle?: number }): void {
    trip.middle = middle;
    if (middle !== undefined) trip.subject.gather?.(middle);
  }

  /** Whether the flight goes on: any listener of the map may end it. */
  #keepMoving(control: FlightControl): boolean {
    if (!control.ended && !this.#moving) {
      this.#moving = true;
      this.#port.beginMove();
    }
    return !control.ended;
  }

  #show({ control, timing }: Trip, stage: Stage, view: View, mustMove = true): void {
    if (mustMove && !control.ended) this.#port.moveTo(stage.plane.unproject(view.x, view.y), view.zoom);
    if (!control.ended) timing.onFrame?.(regionOfBox(boxInView(view, stage), stage.plane.wraps));
  }

  #rest(): void {
    this.#lastFrame = undefined;
    if (!this.#moving) return;
    this.#moving = false;
    this.#port.endMove();
  }
}
