import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MODELS, seeded } from '../../test/arbitraries';
import { circle, fenceTracker, visits } from '../index';

const STRIPS = [
  [0, 100],
  [80, 200],
  [200, 230],
];
const boxes = STRIPS.map(([west, east]) => [west, -1e4, east, 1e4]);
const brief = (events) => events.map(({ type, fence, timeMs }) => `${type} ${fence} ${+timeMs.toFixed(3)}`);

function onStrips(options) {
  const tracker = fenceTracker(boxes, { edges: 'planar', between: true, ...options });
  return { tracker, go: (x, timeMs, accuracy) => brief(tracker.update('van', { x, y: 0, accuracy }, timeMs)) };
}

test('overlapping and adjoining fences are passed in time order, with exits first', () => {
  const { go } = onStrips({ dwellMs: 110 });
  go(-10, 0);
  expect(go(290, 300)).toEqual([
    'enter 0 10',
    'enter 1 90',
    'exit 0 110',
    'dwell 1 200',
    'exit 1 210',
    'enter 2 210',
    'exit 2 240',
  ]);
});

test('a step without time still enters before it exits', () => {
  const { go } = onStrips();
  go(-10, 5);
  expect(go(110, 5)).toEqual(['enter 0 5', 'enter 1 5', 'exit 0 5']);
});

test('a replaced fence crosses nothing by itself', () => {
  const { go, tracker } = onStrips();
  go(10, 0);
  tracker.setFence(0, [20, -9, 60, 9]);
  expect([go(30, 10), go(70, 50)]).toEqual([[], ['exit 0 40']]);
});

test('with doubt, any walk gives the events of interval arithmetic', () => {
  const fixes = fc.array(
    fc.tuple(
      fc.integer({ min: -40, max: 270 }).map((x) => x + 0.25),
      fc.nat(20),
    ),
    { maxLength: 30, size: 'max' },
  );
  const check = (walk, hysteresis) => {
    const { go } = onStrips({ hysteresis });
    const isIn = STRIPS.map(() => false);
    walk.forEach(([x, accuracy], step) => {
      const [before, earlierAccuracy] = walk[step - 1] ?? [x, accuracy];
      const doubt = Math.max(accuracy, earlierAccuracy);
      // Exactly as deep as the doubt, at one point only, is beyond any search.
      fc.pre(doubt !== 15);
      const expected = STRIPS.flatMap(([west, east], fence) => {
        const outside = (at) => Math.max(west - at, at - east);
        const borders = [west, east].filter((at) => (at - before) * (at - x) < 0);
        const stops = [before, ...(x < before ? borders.reverse() : borders), x];
        const events = [];
        const flip = (timeMs) => {
          isIn[fence] = !isIn[fence];
          events.push(`${isIn[fence] ? 'enter' : 'exit'} ${fence} ${+timeMs.toFixed(3)}`);
        };
        for (let i = 0; borders.length && i < stops.length - 1; i++) {
          const [low, high] = [Math.min(stops[i], stops[i + 1]), Math.max(stops[i], stops[i + 1])];
          const deepest = -outside(Math.min(Math.max((west + east) / 2, low), high));
          const isSure = isIn[fence]
            ? Math.max(outside(low), outside(high)) > hysteresis + doubt
            : deepest > 0 && deepest >= doubt;
          if (isSure) flip(1000 * (step - 1 + (stops[i] - before) / (x - before)));
        }
        if (isIn[fence] ? outside(x) > hysteresis + accuracy : -outside(x) >= accuracy) flip(1000 * step);
        return events;
      });
      expect(go(x, 1000 * step, accuracy).sort()).toEqual(expected.sort());
    });
  };
  fc.assert(fc.property(fixes, fc.nat(20), check), seeded(200));
});

test.each(MODELS.slice(1))('a %s step goes the short way across 180°, however the fences are read', (edges) => {
  const tracker = fenceTracker([[179.99, -1, -179.99, 1], circle([-179.95, 0], 1111.9508), [0, -1, 1, 1]], {
    edges,
    antimeridian: 'literal',
    between: true,
  });
  tracker.update('boat', [179.9, 0], 0);
  const events = tracker.update('boat', [-179.9, 0], 200);
  expect(brief(events)).toEqual(['enter 0 90', 'exit 0 110', 'enter 1 140', 'exit 1 160']);
  expect(events[1].position[0]).toBeCloseTo(-179.99, 9);
});

test('a great-circle step meets the fence that it bulges into', () => {
  // From 30° west to 30° east on the 60th parallel, it reaches atan(tan 60° / cos 30°) = 63.43°.
  const tracker = fenceTracker([circle([0, 63.43], 5000), circle([0, 60], 5000)], { between: true });
  tracker.update('jet', [-30, 60], 0);
  expect(tracker.update('jet', [30, 60], 1000).map(({ type, fence }) => `${type} ${fence}`)).toEqual([
    'enter 0',
    'exit 0',
  ]);
});

test('visits keep ids apart, and say which are cut short', () => {
  const at = (id, x, timeMs) => ({ id, x, y: 0, timeMs });
  const track = [
    at('b', 290, new Date(80)),
    at('a', 10, 0),
    at('b', 210, 0),
    at('a', 50, '1970-01-01 00:00:01'),
    at('a', 30, 2000),
  ];
  expect(visits(boxes, track, { edges: 'planar' })).toEqual([
    { id: 'a', fence: 0, index: 0, enterMs: 0, exitMs: 2000, distance: 60, startsInside: true, endsInside: true },
    { id: 'b', fence: 2, index: 2, enterMs: 0, exitMs: 20, distance: 20, startsInside: true, endsInside: false },
  ]);
  expect(() => visits(boxes, [{ x: 1, y: 1 }], { edges: 'planar' })).toThrow(/timeMs of point 0/);
});
