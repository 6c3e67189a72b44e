import { expect, test } from 'vitest';
import { guard } from './guard';

const block = guard('block', { edges: 'planar' });
const ring = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const faults = ({ problems }) =>
  problems.map(({ position, edges }) => [position, edges.map(({ edge }) => edge).sort()]);
const HOOK = ring('0,0 4,0 4,4');
const ZIGZAG = ring('0,0 4,0 0,4 4,4');

test('the first vertices are no fault, but are too few to finish', () => {
  expect(block.add([], [0, 0])).toMatchObject({ allowed: true, problems: [] });
  expect(block.add([[0, 0]], [1, 1])).toMatchObject({ allowed: true, problems: [] });
  expect(block.finish(ring('0,0 1,1 1,1'))).toMatchObject({ allowed: false, problems: [{ code: 'too-few-vertices' }] });
});

test('a vertex whose edge crosses another is refused, with the place and both edges', () => {
  const verdict = block.add(HOOK, [0, -4]);
  expect(verdict.allowed).toBe(false);
  expect(faults(verdict)).toEqual([
    [
      [2, 0],
      [0, 2],
    ],
  ]);
});

test.each([
  ['ends on an edge', [2, 0]],
  ['doubles back', [4, 2]],
  ['returns to a middle vertex', [4, 0]],
])('a vertex whose edge %s is refused', (_, vertex) => {
  expect(block.add(HOOK, vertex).allowed).toBe(false);
});

test('a crossing of the closing edge is reported, blocks only finishing, and can be cured', () => {
  const verdict = block.add(ZIGZAG.slice(0, 3), ZIGZAG[3]);
  expect(verdict.allowed).toBe(true);
  expect(faults(verdict)).toEqual([
    [
      [2, 2],
      [1, 3],
    ],
  ]);
  expect(verdict.problems[0].message).toMatch(/closing edge/);
  expect(block.finish(ZIGZAG).allowed).toBe(false);
  expect(block.finish([...ZIGZAG, ...ring('4,6 -2,6')])).toMatchObject({ allowed: true, problems: [] });
});

test('vertices in one line may be placed but not finished', () => {
  expect(block.add(ring('0,0 1,0'), [2, 0]).allowed).toBe(true);
  expect(block.finish(ring('0,0 1,0 2,0')).allowed).toBe(false);
});

test('repeating the last or the first vertex is no fault', () => {
  for (const vertex of [HOOK[2], HOOK[0]]) {
    expect(block.add(HOOK, vertex)).toMatchObject({ allowed: true, problems: [] });
    expect(block.finish([...HOOK, vertex])).toMatchObject({ allowed: true, problems: [] });
  }
});

test('a crossing drawn earlier is not blamed on the new vertex', () => {
  expect(block.add([...HOOK, [0, -4]], [-1, -4]).allowed).toBe(true);
});

test('warn mode reports and allows', () => {
  const warn = guard('warn', { edges: 'planar' });
  const expected = { allowed: true, problems: [{ code: 'self-intersection' }] };
  expect(warn.add(HOOK, [0, -4])).toMatchObject(expected);
  expect(warn.finish(ZIGZAG)).toMatchObject(expected);
});

test('the edge model decides: halfway from 0,0 to 60,80 a rhumb line is at 57° north, not 40°', () => {
  const points = ring('0,0 60,80 60,0');
  expect(guard('block', { edges: 'lnglat' }).add(points, [30, 50]).allowed).toBe(false);
  expect(guard('block', { edges: 'mercator' }).add(points, [30, 50]).allowed).toBe(true);
});

test('a vertex off the globe is refused, not thrown', () => {
  for (const points of [[], HOOK]) {
    const verdict = guard('block', {}).add(points, [0, 95]);
    expect(verdict).toMatchObject({ allowed: false, problems: [{ code: 'invalid-coordinate' }] });
  }
});
