import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { latticeParts, latticePoint, mapParts, MODELS, PLACES, seeded } from '../../test/arbitraries';
import { circle, fence, fenceTracker, toGeoJSON } from '../index';

const zone = (id, box) => ({ ...toGeoJSON(box), id });
const ZONES = [zone('yard', [0, 0, 1, 1]), zone(7, [0.5, 0, 2, 1])];
const brief = (events) =>
  events.map(({ type, id, fence, index, timeMs }) => [type, id, fence, index, timeMs].join(' '));
afterEach(() => vi.useRealTimers());

describe.each(MODELS)('under %s edges', (edges) => {
  test.each(['across 180', 'round the north pole', 'in a yard'])(
    'changing fences %s answer as they do alone',
    (name) => {
      const place = PLACES[name];
      const shape = fc.oneof(
        latticeParts(8, { minVertices: 3, maxVertices: 4, maxParts: 1 }).map((parts) =>
          fence(mapParts(parts, place), { edges }),
        ),
        latticePoint(8).map((at) => circle(place(at), edges === 'planar' ? 2 : 200_000, { edges })),
      );
      const step = fc.tuple(fc.nat(5), fc.option(shape), latticePoint(8));
      const check = (steps) => {
        const tracker = fenceTracker([], { edges });
        const zones = new Map();
        for (const [key, changed, [x, y]] of steps) {
          if (changed) tracker.setFence(key, zones.set(key, changed).get(key));
          else if (zones.delete(key)) tracker.deleteFence(key);
          // Enough visits to divide the cells, on corners and edges and beside them.
          for (let i = 0; i < 60; i++) {
            const point = place([x * (1 - (i % 6) / 64), y * (1 - (i % 5) / 64)]);
            tracker.update(i % 2, point, 0);
            const expected = [...zones.keys()].filter((each) => zones.get(each).contains(point));
            if (`${tracker.fencesOf(i % 2).sort()}` !== `${expected.sort()}`) throw new Error(`Wrong at ${point}.`);
          }
        }
      };
      fc.assert(fc.property(fc.array(step, { minLength: 12, maxLength: 12 }), check), seeded(12));
    },
  );
});

test('keys are ids, positions or what the caller chooses', () => {
  const keysAt = (shapes, options) =>
    fenceTracker(shapes, options)
      .update('van', [0.7, 0.5])
      .map(({ fence }) => fence);
  expect(keysAt([...ZONES, zone('7', [0, 0, 1, 1])])).toEqual(['yard', 7, '7']);
  expect([keysAt([...ZONES, ZONES[0]]), keysAt([ZONES[1], [0, 0, 1, 1]])]).toEqual([
    [0, 1, 2],
    [0, 1],
  ]);
  expect(keysAt(ZONES, { key: ({ id }, index) => `${id}-${index}` })).toEqual(['yard-0', '7-1']);
  expect(() => keysAt(ZONES, { key: () => 'same' })).toThrow(/Shapes 0 and 1 both have the key "same"/);
});

test('an added fence has an index that was never used, and a bad one changes nothing', () => {
  const tracker = fenceTracker(ZONES);
  tracker.update('van', [0.7, 0.5], 0);
  expect(brief(tracker.deleteFence(7, 1))).toEqual(['exit van 7 1 1']);
  expect(() => tracker.setFence('yard', [[0, 99]])).toThrow(/latitude/);
  expect(() => tracker.setFence('yard', fence([0, 0, 1, 1], { edges: 'planar' }))).toThrow(/planar/);
  tracker.setFence(7, ZONES[1]);
  expect(brief(tracker.update('van', [0.7, 0.5], 2))).toEqual(['enter van 7 2 2']);
});

test('advance tells each dwell once, in order, and none of a forgotten id', () => {
  const tracker = fenceTracker(ZONES, { dwellMs: 1000 });
  const starts = Array.from({ length: 200 }, (_, id) => (id * 7919) % 211);
  starts.forEach((timeMs, id) => tracker.update(id, [0.1, 0.5], timeMs));
  starts.forEach((_, id) => id % 3 || tracker.forget(id));
  const due = starts
    .filter((_, id) => id % 3)
    .map((timeMs) => timeMs + 1000)
    .sort((a, b) => a - b);
  const told = [1050, 1050, 1100, 9999].map((timeMs) => tracker.advance(timeMs).map((event) => event.timeMs));
  expect([told.flat(), told[0]]).toEqual([due, due.filter((timeMs) => timeMs <= 1050)]);
  expect(tracker.idsIn('yard')).toHaveLength(due.length);
});

test.each([
  ['2026-03-01T09:30:00', 1772357400000],
  ['2026-03-01 10:30+01', 1772357400000],
  ['2026-03-01T04:00:00.250-05:30', 1772357400250],
  ['2026-02-30T00:00Z', NaN],
  ['03/01/2026', NaN],
  [new Date(NaN), NaN],
])('the time %s is %d', (time, expected) => {
  const read = () => fenceTracker(ZONES).update('van', [0, 0], time)[0].timeMs;
  if (expected) expect(read()).toBe(expected);
  else expect(read).toThrow(/timeMs is/);
});

describe('wild positions', () => {
  test('too fast are ignored, but a wild first one holds an id for ten minutes only, through restarts', () => {
    const options = { maxSpeed: 50 };
    let tracker = fenceTracker(ZONES, options);
    tracker.update('van', [100, 50], 0);
    const heard = Array.from({ length: 14 }, (_, minute) => {
      const state = JSON.parse(JSON.stringify(tracker.save()));
      tracker = fenceTracker(ZONES, options);
      tracker.restore(state);
      return brief(tracker.update('van', [0.1, 0.5], 60_000 * (minute + 1)));
    });
    expect(heard.flat()).toEqual(['enter van yard 0 720000']);
  });

  test('from the future are ignored with maxAheadMs, and otherwise hold neither the id nor its dwell', () => {
    vi.useFakeTimers({ now: 0 });
    expect(fenceTracker(ZONES, { maxAheadMs: 1000 }).update('van', [0.1, 0.5], 1001)).toEqual([]);
    const tracker = fenceTracker(ZONES, { dwellMs: 10, maxSpeed: 1 });
    tracker.update('van', [0.1, 0.5], 1e12);
    expect(brief(tracker.update('van', [0.7, 0.5], 5))).toEqual(['enter van 7 1 5']);
    expect(brief(tracker.advance(15))).toEqual(['dwell van yard 0 15', 'dwell van 7 1 15']);
  });
});

describe('a state of version 1', () => {
  const stored = () => JSON.parse(readFileSync('test/fixtures/tracker-state-v1.json', 'utf8'));

  test('opens whole', () => {
    const tracker = fenceTracker(ZONES, { dwellMs: 60_000 });
    expect(tracker.restore(stored())).toEqual([]);
    expect(tracker.save()).toEqual(stored());
    expect([tracker.fencesOf('van'), tracker.idsIn(7)]).toEqual([
      ['yard', 7],
      ['van', 12],
    ]);
    expect(brief(tracker.advance(2e12))).toEqual(['dwell van 7 1 1772357520000']);
  });

  test('gives exits for fences that are gone', () => {
    expect(brief(fenceTracker([ZONES[0]]).restore(stored(), 5))).toEqual(['exit van 7 -1 5', 'exit 12 7 -1 5']);
  });

  test.each([
    [(state) => ({ ...state, version: 2 }), /version 2.*Upgrade/],
    [(state) => ({ ...state, keys: 'positions' }), /keys are "positions"/],
    [(state) => JSON.stringify(state), /JSON.parse/],
    [(state) => ({ ...state, tracks: [...state.tracks, state.tracks[0]] }), /Track 3.*only once/],
    [(state) => ({ ...state, tracks: [state.tracks[0], { ...state.tracks[1], position: null }] }), /Track 1.*position/],
  ])('is refused when damaged, and changes nothing: %#', (damage, message) => {
    const tracker = fenceTracker(ZONES);
    expect(() => tracker.restore(damage(stored()))).toThrow(message);
    expect(tracker.save().tracks).toEqual([]);
  });

  test('holds only ids that JSON can', () => {
    const tracker = fenceTracker(ZONES);
    for (const id of ['van', {}]) tracker.update(id, [0, 0]);
    expect(tracker.save(['van', 'unknown']).tracks.map(({ id }) => id)).toEqual(['van']);
    expect(() => tracker.save()).toThrow(/string or a finite number/);
  });
});
