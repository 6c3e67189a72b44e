import {
  boundsOf,
  fence,
  fitCamera,
  labelPoint,
  pathMatcher,
  terraDrawValidation,
  toGeoJSON,
  validate,
} from 'ringfence';
import { repair } from 'ringfence/repair';
import { expect, test } from 'vitest';
import { point, ring } from './samples';

function* endless() {
  for (const at = point(); ;) yield at;
}

/** A ring whose edges all pass near the middle, where each crosses nearly all the others. */
const star = (corners: number): number[][] =>
  Array.from({ length: corners }, (_, i) =>
    [Math.cos, Math.sin].map((of) => of((Math.PI * i * (corners - 1)) / corners)),
  );

const anything = (value: unknown) => value as never;

test.each([
  ['an endless iterator', () => boundsOf(endless()), 'too-large', /5,000,000/],
  ['a sparse path', () => pathMatcher(new Array(2 ** 31), { radius: 1 }), 'too-large', /5,000,000/],
  [
    'a path of a million turns',
    () => pathMatcher([point(), [36e7, 0]], { radius: 1 }),
    'invalid-coordinate',
    /vertex 1.*3600/i,
  ],
  ['a list of rules with a gap', () => validate(ring(), { avoid: new Array(1) }), 'invalid-option', /avoid/],
  [
    'bigints for answers',
    () => fence(ring()).containsMany(new Float64Array(2), anything(new BigInt64Array(1))),
    'invalid-option',
    /Uint8Array/,
  ],
  [
    'a DataView for points',
    () => fence(ring()).containsMany(anything(new DataView(new ArrayBuffer(16)))),
    'invalid-coordinate',
    /is a DataView/,
  ],
  [
    'a tolerance that no memory could meet',
    () => toGeoJSON(ring(9), { edges: 'geodesic', portable: true, tolerance: 1e-200 }),
    'too-large',
    /tolerance/,
  ],
  ['a repair of two million crossings', () => repair(star(2001)), 'too-large', /cross/],
  ['two shapes with millions of crossings', () => validate(star(1501), { avoid: [star(1503)] }), 'too-large', /cross/],
  [
    'a zoom at which the world has no size',
    () => fitCamera(ring(), { width: 800, height: 600, maxZoom: -1e9 }),
    'invalid-coordinate',
    /maxZoom/,
  ],
  [
    'nothing from Terra Draw',
    () => terraDrawValidation()(anything(null), { updateType: 'finish' }),
    'unsupported-shape',
    /Feature/,
  ],
])('%s is refused', (_, run, code, message) => {
  expect(run).toThrow(
    expect.objectContaining({ name: 'RingfenceError', code, message: expect.stringMatching(message) }),
  );
});

test('a few hundred crossings are still repaired', () => {
  expect(validate(repair(star(31))).valid).toBe(true);
});

test('50,000 long edges side by side are repaired', () => {
  const comb = [...Array.from({ length: 50_000 }, (_, i) => [i / 5000, i % 2]), [10, -1], [0, -1]];
  expect(repair(comb).coordinates[0][0]).toHaveLength(comb.length + 1);
});

test('a shape that is all edges still gets a label inside it', () => {
  expect(fence(star(5001)).locate(labelPoint(star(5001))!)).toBe('inside');
});

test('a message function that gives no text leaves the usual message', () => {
  const messages = { 'max-vertices': () => anything(Object.create(null)) };
  expect(validate(ring(), { maxVertices: 3, messages }).problems[0].message).toMatch(/At most 3/);
});
