import { describe, expect, test } from 'vitest';
import { guard } from './guard';

const block = guard('block', { options: { edges: 'planar' } });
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
  const warn = guard('warn', { options: { edges: 'planar' } });
  const expected = { allowed: true, problems: [{ code: 'self-intersection' }] };
  expect(warn.add(HOOK, [0, -4])).toMatchObject(expected);
  expect(warn.finish(ZIGZAG)).toMatchObject(expected);
});

test('the edge model decides: halfway from 0,0 to 60,80 a rhumb line is at 57° north, not 40°', () => {
  const points = ring('0,0 60,80 60,0');
  expect(guard('block', { options: { edges: 'lnglat' } }).add(points, [30, 50]).allowed).toBe(false);
  expect(guard('block', { options: { edges: 'mercator' } }).add(points, [30, 50]).allowed).toBe(true);
});

test('a vertex off the globe is refused, not thrown', () => {
  for (const points of [[], HOOK]) {
    const verdict = guard('block', { options: {} }).add(points, [0, 95]);
    expect(verdict).toMatchObject({ allowed: false, problems: [{ code: 'invalid-coordinate' }] });
  }
});

const PLANE = { options: { edges: 'planar' } };
const snapshot = (...rings) => ({ ...PLANE, parts: [rings.map(ring)], anyWinding: true });
const codes = ({ problems }) => problems.map(({ code }) => code);
const SQUARE = '0,0 4,0 4,4 0,4';

describe('rules', () => {
  test('an edge that leaves the limit between two good vertices is refused', () => {
    const limited = guard('block', PLANE, () => ({ within: ring('0,0 9,0 9,9 6,9 6,3 3,3 3,9 0,9') }));
    expect(limited.add([[1, 8]], [8, 8])).toMatchObject({ allowed: false, problems: [{ code: 'outside-limit' }] });
    expect(limited.add([[1, 3]], [8, 3]).allowed).toBe(true);
  });

  test('an area that is still too small blocks only finishing', () => {
    const sized = guard('block', PLANE, () => ({ minArea: 10 }));
    expect(sized.add(HOOK.slice(0, 2), HOOK[2])).toMatchObject({ allowed: true, problems: [{ code: 'min-area' }] });
    expect(sized.finish(HOOK).allowed).toBe(false);
    expect(sized.finish(ring(SQUARE)).allowed).toBe(true);
  });

  test('messages replace the wording for the closing edge too', () => {
    const french = guard('block', PLANE, () => ({ messages: { 'self-intersection': 'Croisement' } }));
    expect(french.finish(ZIGZAG).problems[0].message).toBe('Croisement');
  });
});

describe('an edit', () => {
  const BOW = '0,0 4,0 0,4 4,4';
  const STAR = '0,3 6,3 1,0 3,5 5,0';

  test('may not break a valid shape', () => {
    expect(block.edit(snapshot(SQUARE)).finish(snapshot(BOW)).allowed).toBe(false);
    expect(guard('warn', PLANE).edit(snapshot(SQUARE)).finish(snapshot(BOW)).allowed).toBe(true);
  });

  test.each([100, 1])('of a broken shape may not add errors, with maxProblems %i', (maxProblems) => {
    const edit = guard('block', PLANE, () => ({ maxProblems })).edit(snapshot(BOW));
    expect(edit.finish(snapshot('0,0 5,0 0,4 4,4')).allowed).toBe(true);
    expect(edit.finish(snapshot(SQUARE)).allowed).toBe(true);
    expect(edit.finish(snapshot(STAR)).allowed).toBe(false);
  });

  const LIMIT = { within: [-1, -1, 5, 5] };
  const HOLE = '1.5,0.2 2.5,0.2 2,1';
  const NEIGHBOURS = { avoid: [ring('3,3 6,3 6,6 3,6'), ring('-4,3 -1,3 -1,6 -4,6')] };
  const STRAY = '0,0 2,0 4,0 9,9 0,4';
  const refuse = () => [{ code: 'no', message: 'No.' }];

  // The bow tie fills 8 square units.
  test.each([
    ['trade a crossing for leaving the limit', LIMIT, BOW, '0,0 4,0 0,4 -3,2', 'outside-limit'],
    ['trade a crossing for an overlap', { avoid: [[-4, 1, -2, 3]] }, BOW, '0,0 4,0 0,4 -3,2', 'overlaps-fence'],
    ['trade a crossing for too large an area', { maxArea: 20 }, BOW, '0,0 4,0 0,4 -30,2', 'max-area'],
    ['trade a crossing for a lost hole', {}, `${BOW}|${HOLE}`, `0,0 -4,1 0,4 4,4|${HOLE}`, 'hole-outside'],
    ['trade leaving the limit for a crossing', LIMIT, '0,0 4,0 9,9 0,4', '0,0 4,0 -1,2 0,4', 'self-intersection'],
    ['trade one neighbour for another', NEIGHBOURS, '0,0 2,0 4,4', '0,0 2,0 -2,4', 'overlaps-fence'],
    ['grow too large behind a crossing', { maxArea: 20 }, BOW, '0,0 4,0 0,4 40,40', 'max-area'],
    ['take a second corner out of the limit', LIMIT, STRAY, '0,0 2,-3 4,0 9,9 0,4', 'outside-limit'],
    ['take out the corner next to a stray one', LIMIT, STRAY, '0,0 2,0 7,0 9,9 0,4', 'outside-limit'],
    ['add a corner to too many', { maxVertices: 3 }, SQUARE, '0,0 2,0 4,0 4,4 0,4', 'max-vertices'],
    ['cross edges behind a ring of two corners', {}, `${SQUARE}|1,1 2,1`, `${BOW}|1,1 2,1`, 'self-intersection'],
  ])('of a broken shape may not %s', (_, rules: any, before, after, code) => {
    const edit = guard('block', PLANE, () => rules).edit(snapshot(...before.split('|')));
    const verdict = edit.finish(snapshot(...after.split('|')));
    expect([verdict.allowed, codes(verdict)[0]]).toEqual([false, code]);
  });

  test.each([
    ['too small an area', { minArea: 99 }, BOW, SQUARE, ['min-area']],
    ['too large an area, and a rule of its own', { maxArea: 1, custom: refuse }, BOW, SQUARE, ['max-area', 'no']],
    ['a crossing behind a bad corner', {}, '0,0 4,0 0,4 NaN,4', BOW, ['self-intersection']],
    ['a corner that is still astray', LIMIT, STRAY, '0,0 2,0 4,0 7,7 0,4', ['outside-limit']],
    ['a stray corner while another moves', LIMIT, STRAY, '0,0 2,1 4,0 9,9 0,4', ['outside-limit']],
    ['a stray edge that gains a corner', LIMIT, STRAY, '0,0 2,0 4,0 6.5,4.5 9,9 0,4', ['outside-limit']],
    ['an enclosed neighbour', { avoid: [[2, 2, 3, 3]] }, SQUARE, '0,0 4,0 2.5,2.5 0,4', ['overlaps-fence']],
  ])('that mends in steps reports %s, and stands', (_, rules: any, before, after, expected) => {
    const verdict = guard('block', PLANE, () => rules)
      .edit(snapshot(before))
      .finish(snapshot(after));
    expect([verdict.allowed, codes(verdict)]).toEqual([true, expected]);
  });

  test('may not turn a hole into an island, but may move an island that was one', () => {
    const hole = '3,0.5 3.5,0.5 3.5,1';
    const edit = block.edit(snapshot(SQUARE, hole));
    const cutOff = snapshot('0,0 4,4 0,4', hole);
    expect(codes(edit.review(cutOff))).toEqual(['hole-outside']);
    expect(edit.finish(cutOff).allowed).toBe(false);
    expect(edit.finish(snapshot(SQUARE)).allowed).toBe(true);
    expect(codes(block.edit(cutOff).finish(snapshot('0,0 4,4 0,4', '3,0.5 9,0.5 3.5,1')))).toEqual([]);
  });

  test('of a broken shape names the fault that it adds before those that were there', () => {
    const edit = guard('block', PLANE, () => ({ within: [-1, -1, 5, 5] })).edit(snapshot(BOW));
    const out = snapshot('0,0 9,0 0,4 4,4');
    expect(edit.finish(out).allowed).toBe(false);
    for (const verdict of [edit.review(out), edit.finish(out)]) {
      expect([...new Set(codes(verdict))]).toEqual(['outside-limit', 'self-intersection']);
    }
  });

  test('is previewed as it would be judged, whichever vertices move', () => {
    const hole = '1,1 2,1 2,2';
    const edit = block.edit(snapshot(hole, SQUARE));
    const steps = [
      [snapshot('1,1 2,1 3,3', SQUARE), []],
      [snapshot('1,1 5,1 2,2', SQUARE), ['self-intersection', 'self-intersection']],
      [snapshot(hole, '0,0 4,0 5,5 0,4'), []],
      [snapshot(hole, '0,0 4,0 5,5 2,9 0,4'), []],
      [snapshot('11,1 12,1 12,2', SQUARE), []],
    ];
    for (const [shape, expected] of steps) {
      expect(codes(edit.review(shape))).toEqual(expected);
      expect(edit.review(shape).problems).toEqual(edit.finish(shape).problems);
    }
  });
});

describe('under a custom projection', () => {
  // The edge from 0,0 to 10,0 is straight on this map, and so sags to 5,-2.5 in its own coordinates.
  const sag = (x) => (x * (10 - x)) / 10;
  const projection = { project: ([x, y]) => [x, y + sag(x)], unproject: ([x, y]) => [x, y - sag(x)] };
  const bent = (rules = {}) => guard('block', { ...PLANE, projection }, () => rules);

  test('edges cross where they are painted to', () => {
    const points = ring('0,0 10,0 5,5');
    expect(bent().add(points, [5, -2]).allowed).toBe(true);
    expect(faults(bent().add(points, [5, -3]))).toEqual([
      [
        [5, -2.5],
        [0, 2],
      ],
    ]);
  });

  test('rules are asked of the painted edge, which keeps its number', () => {
    const guarded = bent({ avoid: [[4, -3, 6, -2]] });
    const verdict = guarded.add(ring('0,9 0,0'), [10, 0]);
    expect(verdict).toMatchObject({ allowed: false, problems: [{ code: 'overlaps-fence', edges: [{ edge: 1 }] }] });
    expect(codes(guarded.finish(ring('0,9 0,0 10,0')))).toEqual(['overlaps-fence']);
    expect(bent({ maxVertices: 3 }).finish(ring('0,9 0,0 10,0')).allowed).toBe(true);
  });
});
