/** Time as an animation sees it. Browsers have one; tests drive their own. */
export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Calls back once, for the next frame. Returns the function that cancels this. */
  requestFrame(callback: () => void): () => void;
  /** Takes an error thrown during a frame, where there is no caller to throw it to. */
  report(error: unknown): void;
  /** Whether the user has asked for less motion. */
  prefersStill?(): boolean;
}

type Tick = (nowMs: number) => void;

interface Loop {
  ticks: Set<Tick>;
  cancel?: () => void;
}

const loops = /* @__PURE__ */ new WeakMap<Clock, Loop>();

/** Calls `tick`, which must not throw, on every frame until told to stop. A clock's ticks share one request. */
export function onEveryFrame(clock: Clock, tick: Tick): () => void {
  const loop = loops.get(clock) ?? { ticks: new Set() };
  loops.set(clock, loop);
  const frame = (): void => {
    // Asked for first, so that ticks which start or stop others find the loop in order.
    loop.cancel = clock.requestFrame(frame);
    const nowMs = clock.now();
    for (const each of [...loop.ticks]) if (loop.ticks.has(each)) each(nowMs);
  };
  if (!loop.ticks.size) loop.cancel = clock.requestFrame(frame);
  loop.ticks.add(tick);
  return () => {
    if (loop.ticks.delete(tick) && !loop.ticks.size) loop.cancel?.();
  };
}
