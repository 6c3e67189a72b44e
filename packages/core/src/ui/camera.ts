import { fitView, type Fit, type Targets } from '../camera/fit';
import { beginFlight, progressAt, type Flight, type FlightControl } from '../camera/flight';
import type { Clock } from '../camera/frames';
import { readFraming, readTiming, type FitOptions, type FlightOptions } from '../camera/options';
import { flightPath, type Path } from '../camera/path';
import type { Stage, View } from '../camera/view';
import { browserClock, onGesture, onResize, prefersReducedMotion } from './camera-browser';
import type { CameraPort } from './camera-port';

/** Brings markers to the world copy nearest to a longitude, on a map that draws them on one copy only. */
export type Gather = (middle: number) => void;

/** Where a flight goes. That depends on the map's size, which may be unknown at first or change on the way. */
type Aim = (stage: Stage) => Fit;

const hasSize = ({ width, height }: Stage): boolean => width > 0 && height > 0;

/** Flies one map, one flight at a time. */
export class Camera {
  readonly #port: CameraPort;
  readonly #clock: Clock;
  #current?: FlightControl;
  /** A flight that supersedes another carries on its move, so the map does not come to rest in between. */
  #moving = false;

  constructor(port: CameraPort, clock: Clock = browserClock) {
    this.#port = port;
    this.#clock = clock;
  }

  fit(targets: Targets, options: FitOptions = {}, gather?: Gather): Flight {
    const timing = readTiming(options);
    const framing = readFraming(options);
    const control = beginFlight(this.#clock);
    if (targets.reaches.length) this.#start(control, (stage) => fitView(targets, stage, framing), timing, gather);
    else control.end('empty');
    return control.flight;
  }

  #start(control: FlightControl, aim: Aim, timing: FlightOptions, gather?: Gather): void {
    const port = this.#port;
    const stage = port.stage();
    // A hidden map is aimed as if it were one tile large, in case it needs a view to wait in.
    const fit = aim(hasSize(stage) ? stage : { ...stage, width: 256, height: 256 });
    this.#takeOver(control);

    const hasView = port.getCamera() !== null;
    control.attempt(() => {
      if (!hasView) port.setFirstCamera(stage.plane.unproject(fit.view.x, fit.view.y), fit.view.zoom);
      if (!hasSize(stage)) {
        this.#rest();
        const landIfShown = (): void => {
          const shown = port.stage();
          if (hasSize(shown)) this.#land(control, shown, aim(shown), gather);
        };
        control.onEnd(onResize(port.container, () => control.attempt(landIfShown)));
      } else if (!hasView) {
        if (fit.middle !== undefined) gather?.(fit.middle);
        control.end('arrived');
      } else if (timing.durationMs === 0 || prefersReducedMotion()) {
        this.#land(control, stage, fit, gather);
      } else {
        this.#fly(control, stage, fit, aim, timing, gather);
      }
    });
    control.onEnd(port.onOtherMove(control.flight.stop));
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

  #fly(control: FlightControl, stage: Stage, fit: Fit, aim: Aim, timing: FlightOptions, gather?: Gather): void {
    let path: Path | undefined;
    let gathered = false;
    control.onFrame((elapsedMs) => {
      if (!this.#keepMoving(control)) return;
      // Planned on the first frame, from what is on screen then.
      if (!path) {
        const { center, zoom } = this.#port.getCamera()!;
        const [x, y] = stage.plane.project(center);
        path = flightPath({ x, y, zoom }, fit.view, stage);
      }
      const progress = progressAt(elapsedMs, timing, path.durationMs);
      if (progress === null) {
        const now = this.#port.stage();
        const resized = hasSize(now) && (now.width !== stage.width || now.height !== stage.height);
        return this.#land(control, stage, resized ? aim(now) : fit, gather);
      }
      // Halfway is where the path changes world copy, if it does.
      if (progress >= 0.5 && !gathered && fit.middle !== undefined) {
        gathered = true;
        gather?.(fit.middle);
      }
      this.#show(control, stage, path.at(progress));
    });
  }

  #land(control: FlightControl, stage: Stage, { view, middle }: Fit, gather?: Gather): void {
    if (!this.#keepMoving(control)) return;
    if (middle !== undefined) gather?.(middle);
    this.#show(control, stage, view);
    control.end('arrived');
  }

  /** Whether the flight goes on: any listener of the map may end it. */
  #keepMoving(control: FlightControl): boolean {
    if (!control.ended && !this.#moving) {
      this.#moving = true;
      this.#port.beginMove();
    }
    return !control.ended;
  }

  #show(control: FlightControl, { plane }: Stage, { x, y, zoom }: View): void {
    if (!control.ended) this.#port.moveTo(plane.unproject(x, y), zoom);
  }

  #rest(): void {
    if (!this.#moving) return;
    this.#moving = false;
    this.#port.endMove();
  }
}
