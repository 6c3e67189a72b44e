import type { Clock } from '../src/camera/clock';

/** A clock whose time passes, and whose frames come, only when a test says so. */
export function drivenClock() {
  let nowMs = 0;
  const requests = new Set<{ callback(): void }>();
  const errors: unknown[] = [];
  const clock: Clock = {
    now: () => nowMs,
    report: (error) => void errors.push(error),
    requestFrame(callback) {
      const request = { callback };
      requests.add(request);
      return () => void requests.delete(request);
    },
  };
  /** Shows `frames` frames, `ms` apart. */
  function advance(ms: number, frames = 1): void {
    for (let frame = 0; frame < frames; frame++) {
      nowMs += ms;
      for (const request of [...requests]) if (requests.delete(request)) request.callback();
    }
  }
  return { ...clock, requests, errors, advance };
}
