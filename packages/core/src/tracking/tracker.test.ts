import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../test/arbitraries';
import { circle } from '../fence/fence';
import { fenceTracker } from './fence-tracker';

/** Tracks along a line through two strips, from 0 to 100 and from 80 to 200. */
function strips(options = {}) {
  const boxes = [
    [0, -1e4, 100, 1e4],
    [80, -1e4, 200, 1e4],
  ];
  const tracker = fenceTracker(boxes, { edges: 'planar', ...options });
  const go = (x, timeMs = 0, accuracy = undefined, id = 'van') =>
    tracker.update(id, { x, y: 0, accuracy }, timeMs).map(({ type, index }) => `${type} ${index}`);
  return { tracker, go };
}

test('an event tells who crossed which fence and when, with distances in metres', () => {
  const tracker = fenceTracker([circle([0, 0], 1000)], { hysteresis: 200 });
  const about = { id: 0, index: 0, fence: 0 };
  expect(tracker.update(0, { lat: 0, lng: 0 }, 5)).toEqual([{ type: 'enter', ...about, timeMs: 5, position: [0, 0] }]);
  expect(tracker.update(0, { latitude: 0.0107, longitude: 0 }, 6)).toEqual([]);
  expect(tracker.update(0, [0, 0.0109], 7)).toEqual([{ type: 'exit', ...about, timeMs: 7, position: [0, 0.0109] }]);
});

test('exits come before entries, and entries before dwells', () => {
  const { go } = strips({ dwellMs: 0 });
  go(150);
  expect(go(10)).toEqual(['exit 1', 'enter 0', 'dwell 0']);
});

test('entering takes clearance of the accuracy, and leaving that and the hysteresis', () => {
  const { go } = strips({ hysteresis: 5 });
  expect([9, 10, -15, -16, -1].map((x) => go(x, 0, 10))).toEqual([[], ['enter 0'], [], ['exit 0'], []]);
});

test('a stay has one dwell, and the next stay its own', () => {
  const { go } = strips({ dwellMs: 100 });
  expect([0, 99, 100, 500].map((time) => go(10, time))).toEqual([['enter 0'], [], ['dwell 0'], []]);
  expect([go(-1, 600), go(10, 700), go(10, 800)]).toEqual([['exit 0'], ['enter 0'], ['dwell 0']]);
});

test('an older fix is ignored, for its own id only, until the id is forgotten', () => {
  const { go, tracker } = strips();
  go(10, 100);
  expect([go(-50, 99), go(10, 100), go(10, 1, 0, 'bus')]).toEqual([[], [], ['enter 0']]);
  tracker.forget('van');
  expect(go(10, 0)).toEqual(['enter 0']);
});

test('bad input throws and changes nothing', () => {
  const { go } = strips();
  go(10, 1);
  expect(() => go(NaN, 9)).toThrow(/finite/);
  expect(() => go(-50, NaN)).toThrow(/timeMs/);
  expect(() => go(-50, 9, -1)).toThrow(/accuracy/);
  expect(() => go(-50, 9, 0, null)).toThrow(/id is/);
  expect(go(-50, 2)).toEqual(['exit 0']);
  expect(() => strips({ hysteresis: -1 })).toThrow(/hysteresis/);
  expect(() => strips({ dwellMs: '5' })).toThrow(/dwellMs/);
});

test('on any walk, an id is in the fences that interval arithmetic says', () => {
  const fixes = fc.array(fc.tuple(fc.integer({ min: -40, max: 240 }), fc.nat(20)), { maxLength: 60, size: 'max' });
  const property = fc.property(fixes, fc.nat(20), (walk, hysteresis) => {
    const { go } = strips({ hysteresis });
    const isIn = [false, false];
    for (const [x, accuracy] of walk) {
      const expected = [Math.max(-x, x - 100), Math.max(80 - x, x - 200)].flatMap((outside, index) => {
        if (isIn[index] ? outside <= hysteresis + accuracy : outside > -accuracy) return [];
        isIn[index] = !isIn[index];
        return `${isIn[index] ? 'enter' : 'exit'} ${index}`;
      });
      expect(go(x, 0, accuracy).sort()).toEqual(expected.sort());
    }
  });
  fc.assert(property, seeded(50));
});
