import { expect, test } from 'vitest';
import { motionOf } from './motion';

/** Positions every 100 ms of a unit mass pulled from 0 to `goal`, by the midpoint method. */
function integrate({ stiffness, damping }, goal, speed) {
  const dt = 1e-5;
  const pull = (x, v) => stiffness * (goal - x) - damping * v;
  const positions = [];
  for (let step = 1, x = 0, v = speed; step <= 50_000; step++) {
    const [midX, midV] = [x + (v * dt) / 2, v + (pull(x, v) * dt) / 2];
    x += midV * dt;
    v += pull(midX, midV) * dt;
    if (step % 10_000 === 0) positions.push(x);
  }
  return positions;
}

test.each([
  ['that swings', { stiffness: 170, damping: 6 }],
  ['damped just enough', { stiffness: 100, damping: 20 }],
  ['that creeps', { stiffness: 100, damping: 70 }],
])('a spring %s agrees with numerical integration', (_, spring) => {
  const motion = motionOf({ spring }, { lengthPx: 500, speed: 2, durationMs: 0 });
  const positions = [100, 200, 300, 400, 500].map(motion).map((step) => 500 * step.progress - 2 * step.carriedMs);
  expect(positions).toEqual(integrate(spring, 500, -2000).map((x) => expect.closeTo(x, 3)));
});

test('a spring does not rest while it swings through its goal, and even one with next to no damping lands', () => {
  const motion = motionOf({ spring: { stiffness: Math.PI ** 2, damping: 1e-9 } }, { lengthPx: 500, speed: 0 });
  expect(motion(500).progress).toBeCloseTo(1);
  expect(motion(30_000)).toBeNull();
});

test("a caller's easing carries no velocity", () => {
  const motion = motionOf({ durationMs: 1000, easing: (time) => time }, { lengthPx: 500, speed: 2 });
  expect(motion(250)).toEqual({ progress: 0.25, carriedMs: 0 });
});
