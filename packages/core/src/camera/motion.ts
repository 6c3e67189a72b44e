import { clamp } from '../base/arithmetic';
import { check } from '../input/option-checks';
import type { Spring, Timing } from './options';

/** Where a motion stands at one moment. */
export interface MotionState {
  /** The share of the way from the start to the goal. */
  progress: number;
  /** What is left of the velocity at the start: multiplied by this, it gives an offset from the way. */
  carriedMs: number;
}

/** The state at each time since the start, or null once the motion is over. */
export type Motion = (elapsedMs: number) => MotionState | null;

/** The way to go. */
export interface Leg {
  lengthPx: number;
  /** Pixels a millisecond at the start. */
  speed: number;
  /** What suits the distance. Used, within limits, if the caller gives none. */
  durationMs: number;
}

/** A spring rests once it can no longer move anything this far. */
const REST_PX = 0.1;
/** Even a spring with next to no damping lands. */
const MAX_SPRING_MS = 30_000;
const MIN_BRAKING_MS = 150;

const easeInOut = (time: number): number => (1 - Math.cos(Math.PI * time)) / 2;

export function motionOf({ durationMs, easing, spring }: Timing, leg: Leg): Motion {
  if (spring) return springMotion(spring, leg);
  const totalMs = durationMs ?? clamp(leg.durationMs, 250, 3000);
  // The old velocity fades before it could carry past the goal. A caller's easing is followed to the letter.
  const fadeMs = Math.min(totalMs, Math.max(MIN_BRAKING_MS, (2 * leg.lengthPx) / leg.speed || 0));
  return (elapsedMs) => {
    if (elapsedMs >= totalMs) return null;
    const progress = (easing ?? easeInOut)(elapsedMs / totalMs);
    check('The result of easing', progress, [Number.isFinite, 'a finite number']);
    return { progress, carriedMs: easing ? 0 : elapsedMs * Math.max(0, 1 - elapsedMs / fadeMs) ** 2 };
  };
}

/** A unit mass on a damped spring, solved in closed form so that the frame rate has no say. */
function springMotion({ stiffness, damping }: Required<Spring>, { lengthPx, speed }: Leg): Motion {
  const decay = damping / 2;
  const excess = decay * decay - stiffness;
  const rate = Math.sqrt(Math.abs(excess)) || 1e-6;
  return (elapsedMs) => {
    const t = elapsedMs / 1000;
    const slow = Math.exp(((excess > 0 ? rate : 0) - decay) * t);
    const fast = Math.exp(-(rate + decay) * t);
    const even = excess > 0 ? (slow + fast) / 2 : slow * Math.cos(rate * t);
    // The response to a push of unit speed, and the share of the way that is left.
    const push = (excess > 0 ? (slow - fast) / 2 : slow * Math.sin(rate * t)) / rate;
    const left = even + decay * push;
    const swing =
      lengthPx * Math.hypot(left, push * Math.sqrt(stiffness)) +
      1000 * speed * Math.hypot(push, (even - decay * push) / Math.sqrt(stiffness));
    return swing > REST_PX && elapsedMs < MAX_SPRING_MS ? { progress: 1 - left, carriedMs: 1000 * push } : null;
  };
}
