import { onEveryFrame, type Clock } from './frames';

export type FlightOutcome = 'arrived' | 'interrupted' | 'superseded' | 'empty';

/** An animation under way. */
export interface Flight {
  /** Settles once, and never rejects. */
  readonly finished: Promise<FlightOutcome>;
  /** Ends the flight where it is, as `'interrupted'`. Does nothing once it has ended. */
  stop(): void;
}

/** The inner side of a `Flight`, for whatever it moves. */
export interface FlightControl {
  readonly flight: Flight;
  readonly ended: boolean;
  /** Only the first call counts. */
  end(outcome: FlightOutcome): void;
  /** Calls back when the flight ends, or at once if it has. Later callbacks run first. */
  onEnd(callback: () => void): void;
  /** Runs a step that has no caller to throw to: an error is reported, and interrupts the flight. */
  attempt(step: () => void): void;
  /** Calls `step` on every frame until the flight ends, with the milliseconds since `startMs` on the clock. */
  onFrame(step: (elapsedMs: number) => void, startMs: number): void;
}

export function beginFlight(clock: Clock): FlightControl {
  let settle: (outcome: FlightOutcome) => void;
  const endings: (() => void)[] = [];
  const control = {
    flight: {
      finished: new Promise<FlightOutcome>((resolve) => (settle = resolve)),
      stop: (): void => control.end('interrupted'),
    },
    ended: false,
    end(outcome: FlightOutcome): void {
      if (control.ended) return;
      control.ended = true;
      settle(outcome);
      while (endings.length) control.attempt(endings.pop()!);
    },
    onEnd(callback: () => void): void {
      if (control.ended) callback();
      else endings.push(callback);
    },
    attempt(step: () => void): void {
      try {
        step();
      } catch (error) {
        control.end('interrupted');
        clock.report(error);
      }
    },
    onFrame(step: (elapsedMs: number) => void, startMs: number): void {
      control.onEnd(onEveryFrame(clock, (nowMs) => control.attempt(() => step(nowMs - startMs))));
    },
  };
  return control;
}
