import { IdentityMap } from '../base/identity';
import { onEveryFrame, type Clock } from './clock';
import type { Momentum } from './momentum';

export type FlightOutcome = 'arrived' | 'interrupted' | 'superseded' | 'empty';

/** An animation under way. */
export interface Flight {
  /** Settles once, and never rejects. */
  readonly finished: Promise<FlightOutcome>;
  /** Ends the flight where it is, as `'interrupted'`. Does nothing once it has ended. */
  stop(): void;
}

/** What a flight hands on to the one that supersedes it. */
export interface Move {
  /** A retargeted flight starts at the last frame, or a new goal on every frame would hold its mover still. */
  momentum?: Momentum;
  /** Whether a map has been told that it moves, so that it does not come to rest between two flights. */
  isBegun?: boolean;
}

/** The inner side of a `Flight`, for whatever it moves. */
export interface FlightControl {
  readonly flight: Flight;
  readonly move: Move;
  /** Set once the flight has ended. */
  outcome?: FlightOutcome;
  /** Only the first call counts. */
  end(outcome: FlightOutcome): void;
  /** Calls back when the flight ends, or at once if it has. Later callbacks run first. */
  onEnd(callback: () => void): void;
  /** Runs a step that has no caller to throw to: an error is reported, and interrupts the flight. */
  attempt(step: () => void): void;
  /** Calls `step` on every frame until the flight ends. */
  onFrame(step: (nowMs: number) => void): void;
}

const underWay = /* @__PURE__ */ new IdentityMap<object, FlightControl>();

/** A mover, which is a map or a marker, has one flight at a time: this supersedes the one under way. */
export function beginFlight(mover: object, clock: Clock): FlightControl {
  const previous = underWay.get(mover);
  previous?.end('superseded');
  let settle: (outcome: FlightOutcome) => void;
  const endings: (() => void)[] = [];

  function end(outcome: FlightOutcome): void {
    if (control.outcome) return;
    underWay.delete(mover);
    control.outcome = outcome;
    settle(outcome);
    while (endings.length) attempt(endings.pop()!);
  }
  function attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      stop();
      clock.report(error);
    }
  }
  const stop = (): void => end('interrupted');
  const onEnd = (callback: () => void): unknown => (control.outcome ? callback() : endings.push(callback));

  const control: FlightControl = {
    flight: { finished: new Promise((resolve) => (settle = resolve)), stop },
    move: previous?.move ?? {},
    end,
    onEnd,
    attempt,
    onFrame: (step) => onEnd(onEveryFrame(clock, (nowMs) => attempt(() => step(nowMs)))),
  };
  underWay.set(mover, control);
  return control;
}
