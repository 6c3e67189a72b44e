import { course, type Course } from '../../camera/course';
import { fitView, type Fit, type Framing } from '../../camera/fit';
import { beginFlight, type Flight, type FlightControl } from '../../camera/flight';
import { refit } from '../../camera/follow';
import type { Clock } from '../../camera/clock';
import { atRest, type Momentum } from '../../camera/momentum';
import { jumps, type Timing } from '../../camera/options';
import { regionInView, type Region } from '../../camera/region';
import { isGathered } from '../../camera/span';
import type { CameraPort, Destination } from '../../ports/camera-port';
import type { Targets } from '../../camera/targets';
import type { CameraView, Viewport } from '../../camera/view';
import { onEscape, onGesture } from './browser';
import { onResize } from '../../dom/resize';

/** The options of a fit, checked. */
export interface Plan extends Timing<Region>, Framing {
  follow?: boolean;
}

/** How often a camera looks at its markers and at the size of its map. */
const LOOK_MS = 100;

const hasSize = ({ width, height }: Viewport): boolean => width > 0 && height > 0;

/** The map's camera on its plane, or `null` until it has one. */
export function viewOf(port: CameraPort, { plane }: Viewport): CameraView | null {
  const camera = port.getCamera();
  if (!camera) return null;
  const [x, y] = plane.project(camera.center);
  return { x, y, zoom: camera.zoom };
}

/** The way to one goal. */
interface Journey {
  fit: Fit;
  start: Momentum;
  /** Planned on the first frame, from what is on screen then. */
  course?: Course;
  wasPastHalf: boolean;
}

/** One flight of a map, from the call to its end. Any of the map's listeners may end it, in the middle of any step. */
export class Trip {
  readonly #port: CameraPort;
  readonly #clock: Clock;
  readonly #destination: Destination;
  readonly #plan: Plan;
  readonly #control: FlightControl;
  /** As they were last read. */
  #targets: Targets;
  /** The map as it was last measured. */
  #viewport: Viewport;
  /** Where it goes or, while following, has come to rest. None while the map is hidden. */
  #goal?: Fit;
  /** None at rest. */
  #journey?: Journey;
  /** The longitude that its markers were last gathered round. */
  #middle?: number;
  #hasHadFrame = false;
  #nextLookMs = 0;

  constructor(port: CameraPort, clock: Clock, destination: Destination, targets: Targets, plan: Plan) {
    this.#port = port;
    this.#clock = clock;
    this.#destination = destination;
    this.#targets = targets;
    this.#plan = plan;
    const viewport = port.viewport();
    this.#viewport = viewport;
    // A hidden map is aimed as if it were one tile large, in case it needs a view to wait in.
    const first = fitView(targets, hasSize(viewport) ? viewport : { ...viewport, width: 256, height: 256 }, plan);
    this.#control = beginFlight(port, clock);
    this.#start(first);
  }

  get flight(): Flight {
    return this.#control.flight;
  }

  get #isOver(): boolean {
    return !!this.#control.outcome;
  }

  #start(first: Fit): void {
    const port = this.#port;
    const { flight, move, onEnd, attempt, onFrame } = this.#control;
    onEnd(() => {
      if (this.#control.outcome !== 'superseded') this.#rest();
    });
    onEnd(onGesture(port.container, flight.stop));
    // Nobody means to stop a flight that waits for its map to be shown.
    onEnd(onEscape(port.container, () => this.#goal && flight.stop()));
    onEnd(
      port.onRemove(() => {
        // A map that is being taken down cannot finish its move.
        move.isBegun = false;
        flight.stop();
      }),
    );
    attempt(() => this.#setOff(first));
    onEnd(
      port.onOtherMove((mayBeOlder) => {
        if (this.#hasHadFrame || !mayBeOlder) flight.stop();
      }),
    );
    if (this.#isOver || !(this.#journey || this.#plan.follow)) return;
    this.#nextLookMs = this.#clock.now() + LOOK_MS;
    onFrame((nowMs) => this.#onFrame(nowMs));
  }

  #setOff(first: Fit): void {
    const port = this.#port;
    const { x, y, zoom } = first.view;
    const hasView = port.getCamera() !== null;
    if (!hasView) port.setFirstCamera(this.#viewport.plane.unproject(x, y), zoom);
    if (!hasSize(this.#viewport)) this.#waitUntilShown();
    else if (hasView) this.#head(first);
    else this.#landPainted(first.view);
  }

  #waitUntilShown(): void {
    const { onEnd, attempt } = this.#control;
    const landIfShown = (): void => {
      if (!this.#goal && this.#measure()) this.#landPainted();
    };
    this.#rest();
    onEnd(onResize(this.#port.container, () => attempt(landIfShown)));
  }

  #onFrame(nowMs: number): void {
    this.#hasHadFrame = true;
    if (nowMs >= this.#nextLookMs) {
      this.#nextLookMs = nowMs + LOOK_MS;
      // Reading a size makes the browser lay the page out, which is too dear for every frame.
      if (this.#goal) this.#port.syncSize?.();
      if (this.#plan.follow) this.#keepUp();
      else this.#aimAgain();
    }
    if (this.#journey && !this.#isOver) this.#advance(this.#journey, nowMs);
  }

  #keepUp(): void {
    // A feed may have put a marker back on its own world copy.
    this.#gather(this.#middle);
    const { width, height } = this.#viewport;
    if (this.#isOver || !this.#readAgain() || !this.#goal || !this.#measure()) return;
    const viewport = this.#viewport;
    const isResized = viewport.width !== width || viewport.height !== height;
    const fit = isResized
      ? fitView(this.#targets, viewport, this.#plan)
      : refit(this.#targets, viewport, this.#plan, this.#goal.view);
    if (fit) this.#head(fit);
  }

  /** Takes in that the markers have moved, or the map has changed its size. */
  #aimAgain(): Fit {
    const startMs = this.#clock.now();
    this.#readAgain();
    this.#measure();
    this.#goal = fitView(this.#targets, this.#viewport, this.#plan);
    // However many markers there are, reading them takes a thirtieth of the flight at most.
    this.#nextLookMs += 30 * (this.#clock.now() - startMs);
    return this.#goal;
  }

  #head(fit: Fit): void {
    if (jumps(this.#plan, this.#clock)) return this.#land(fit);
    const start = this.#control.move.momentum ?? atRest(this.#clock);
    this.#goal = fit;
    this.#journey = { fit, start, wasPastHalf: false };
  }

  #advance(journey: Journey, nowMs: number): void {
    if (!this.#keepMoving()) return;
    const { fit, start } = journey;
    const viewport = this.#viewport;
    journey.course ??= course(viewOf(this.#port, viewport)!, fit.view, start, this.#control.move, viewport, this.#plan);
    const reached = journey.course(nowMs, this.#goal!.view, viewport);
    if (!reached) {
      this.#port.syncSize?.();
      // A following camera sets off again by itself.
      return this.#land(this.#plan.follow ? fit : this.#aimAgain());
    }
    const [view, isPastHalf] = reached;
    if (isPastHalf && !journey.wasPastHalf) this.#gather(fit.middle);
    journey.wasPastHalf = isPastHalf;
    this.#show(view);
  }

  #land(fit: Fit, mustMove = true): void {
    if (mustMove && !this.#keepMoving()) return;
    this.#goal = fit;
    this.#journey = undefined;
    this.#gather(fit.middle);
    this.#show(fit.view, mustMove);
    if (!this.#plan.follow) this.#control.end('arrived');
    else if (!this.#isOver) this.#rest();
  }

  /** Icons can be measured only once the map has a view and a size, so the targets are read again. */
  #landPainted(shown?: CameraView): void {
    this.#readAgain();
    const fit = fitView(this.#targets, this.#viewport, this.#plan);
    const { x, y, zoom } = fit.view;
    this.#land(fit, x !== shown?.x || y !== shown.y || zoom !== shown.zoom);
  }

  #show(view: CameraView, mustMove = true): void {
    if (mustMove && !this.#isOver) this.#port.moveTo(this.#viewport.plane.unproject(view.x, view.y), view.zoom);
    const { onFrame } = this.#plan;
    if (!this.#isOver) onFrame?.(regionInView(view, this.#viewport));
  }

  /** Returns whether the flight goes on. */
  #keepMoving(): boolean {
    const { move } = this.#control;
    if (!this.#isOver && !move.isBegun) {
      move.isBegun = true;
      this.#port.beginMove();
    }
    return !this.#isOver;
  }

  #rest(): void {
    const { move } = this.#control;
    move.momentum = undefined;
    if (!move.isBegun) return;
    move.isBegun = false;
    this.#port.endMove();
  }

  #gather(lng: number | undefined): void {
    this.#middle = lng;
    // Until a frame has passed the markers are where they were read, which may spare a walk over all of them.
    if (lng !== undefined && (this.#hasHadFrame || !isGathered(this.#targets, lng))) this.#destination.gather?.(lng);
  }

  /** Returns whether there is anything. If not, the last targets stand. */
  #readAgain(): boolean {
    const now = this.#destination.read();
    if (!now.isEmpty) this.#targets = now;
    return !now.isEmpty;
  }

  /** Measures the map, and returns whether it is shown. If not, the last measures stand. */
  #measure(): boolean {
    const now = this.#port.viewport();
    if (hasSize(now)) this.#viewport = now;
    return hasSize(now);
  }
}
