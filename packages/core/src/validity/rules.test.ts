import { describe, expect, test, vi } from 'vitest';
import { MODELS, rectangle, ring } from '../../test/arbitraries';
import { circle, fence, toGeoJSON, validate } from '../index';

const PLANAR = { edges: 'planar' };
const SQUARE = rectangle(0, 0, 4, 4);
const BOW_TIE = ring(0, 0, 4, 4, 4, 0, 0, 4);
const problemsOf = (shape, rules) => validate(shape, { ...PLANAR, ...rules }).problems;
const codesOf = (shape, rules) => problemsOf(shape, rules).map(({ code }) => code);
const edgesOf = ({ edges }) => edges.map(({ edge }) => edge);
const misuse = (wording) =>
  expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(wording) });

describe('area', () => {
  test('the limits themselves are allowed, and holes do not count', () => {
    expect(codesOf(SQUARE, { minArea: 16, maxArea: 16 })).toEqual([]);
    expect(codesOf(SQUARE, { maxArea: 0 })).toEqual(['max-area']);
    expect(problemsOf([SQUARE, rectangle(1, 1, 2, 2).reverse()], { minArea: 16 })).toMatchObject([
      {
        code: 'min-area',
        position: [0, 0],
        edges: [],
        message: 'The shape is too small. Its area is 15 and must be at least 16.',
      },
    ]);
  });

  test('on the globe it is in square metres', () => {
    expect(validate(circle([5, 50], 1000), { maxArea: 5000 }).problems).toMatchObject([
      { position: [5, 50], message: 'The shape is too large. Its area is 3.142 km² and must be at most 5,000 m².' },
    ]);
  });

  test('a near miss does not read as if it met the limit', () => {
    expect(problemsOf(rectangle(0, 0, 100, 99.9999), { minArea: 10_000 })[0].message).toMatch(
      /is 9,999\.99 and .* 10,000\.$/,
    );
  });

  test('a broken shape has none to judge', () => {
    expect(codesOf(BOW_TIE, { minArea: 100 })).toEqual(['self-intersection']);
  });
});

test('maxVertices counts through all rings, without closing and repeated vertices', () => {
  const shape = [ring(0, 0, 4, 0, 4, 0, 4, 4, 0, 4, 0, 0), ring(1, 1, 1, 2, 2, 1)];
  expect(codesOf(shape, { maxVertices: 7 })).toEqual([]);
  expect(problemsOf(shape, { maxVertices: 6 })).toMatchObject([
    { code: 'max-vertices', position: [2, 1], message: 'The shape has too many corners. At most 6 are allowed.' },
  ]);
});

describe.each(MODELS)('within and avoid with %s edges', (edges) => {
  test('a shared border is allowed', () => {
    expect(codesOf(SQUARE, { edges, within: rectangle(0, 0, 4, 9), avoid: [rectangle(4, 1, 6, 2)] })).toEqual([]);
  });

  test('an edge is at fault though its ends are not', () => {
    const notched = ring(-1, -1, 1, -1, 2, 1, 3, -1, 5, -1, 5, 5, -1, 5);
    const problems = problemsOf(SQUARE, { edges, within: notched, avoid: [ring(3, 2, 6, 1, 6, 3)] });
    expect(problems).toMatchObject([
      { code: 'outside-limit', message: 'The shape must stay inside the allowed area.' },
      { code: 'overlaps-fence', message: 'The shape must not overlap another area.' },
    ]);
    expect(problems.map(edgesOf)).toEqual([[0], [1]]);
    expect([problems[0].position[1], problems[1].position[0]]).toEqual([expect.closeTo(0, 9), expect.closeTo(4, 9)]);
  });

  test('each overlapped fence is a problem, also one that is swallowed whole', () => {
    const avoid = [rectangle(1, 1, 2, 2), rectangle(7, 7, 8, 8), rectangle(-1, -1, 5, 5)];
    expect(codesOf(SQUARE, { edges, avoid })).toEqual(['overlaps-fence', 'overlaps-fence']);
  });

  test('both edges to a stray vertex are named, whatever the shape of the limit', () => {
    const spiked = ring(1, 1, 3, 1, 9, 2, 3, 3, 1, 3, 1, 1);
    const disc = circle([2, 2], edges === 'planar' ? 2 : 222_000, { edges });
    for (const within of [SQUARE, disc, rectangle(0, 0, 3, 4)]) {
      expect(problemsOf(spiked, { edges, within }).map(edgesOf)).toEqual([[1, 2]]);
    }
  });

  test('a closing or repeated vertex starts no edge to name', () => {
    expect(problemsOf(ring(5, 5, 6, 5, 6, 5, 6, 6, 5, 5), { edges, within: SQUARE }).map(edgesOf)).toEqual([[0, 2, 3]]);
  });
});

test('a Fence or a stored shape in a rule keeps its own edges', () => {
  const wide = rectangle(0, 20, 60, 50);
  const north = rectangle(29, 51, 31, 52);
  expect(codesOf(north, { edges: 'mercator', within: wide })).toEqual(['outside-limit']);
  expect(codesOf(north, { edges: 'mercator', within: fence(wide, { edges: 'geodesic' }) })).toEqual([]);
  expect(validate(north, { within: toGeoJSON(wide, { edges: 'geodesic' }) }).valid).toBe(true);
});

test('a problem across 180 is placed on the map', () => {
  const shape = rectangle(170, 40, -160, 41);
  for (const rules of [
    { within: circle([170, 40], 1_500_000) },
    { avoid: [circle([-165, 40], 1000)] },
    { within: [160, 0, -170, 60] },
  ]) {
    const [{ position }] = validate(shape, { antimeridian: 'shortest', ...rules }).problems;
    expect(position[0]).toBeLessThan(-159);
    expect(position[0]).toBeGreaterThanOrEqual(-180);
  }
});

describe('custom', () => {
  test('gets the stored form with its id and properties, once the geometry is valid', () => {
    const custom = vi.fn();
    const feature = { ...toGeoJSON(SQUARE, PLANAR), id: 7, properties: { name: 'Yard' } };
    expect(validate(feature, { custom }).valid).toBe(true);
    validate(BOW_TIE, { custom });
    expect(custom.mock.calls).toEqual([[feature]]);
  });

  test('its problems are errors at the first vertex unless it says otherwise', () => {
    const warning = { code: 'far', message: 'Far away.', severity: 'warning', position: { x: 2, y: 3 } };
    expect(validate(SQUARE, { custom: () => [warning] }).valid).toBe(true);
    expect(problemsOf(SQUARE, { custom: () => [warning, { code: 'name', message: 'No name.' }] })).toEqual([
      { code: 'name', severity: 'error', message: 'No name.', position: [0, 0], edges: [] },
      { ...warning, position: [2, 3], edges: [] },
    ]);
  });

  test.each([[false], ['bad'], [[{ code: 'x' }]], [[null]], [Promise.resolve([])]])('may not return %j', (result) => {
    expect(() => validate(SQUARE, { custom: () => result })).toThrow(misuse(/custom returned/));
  });
});

test('messages replace the wording by code, with a string or a function of the problem', () => {
  const messages = {
    'self-intersection': ({ position }) => `Kreuzung bei ${position}`,
    'max-vertices': 'Zu viele Ecken',
  };
  expect(problemsOf(BOW_TIE, { messages, maxVertices: 3, within: [0, 0, 1, 1] }).map(({ message }) => message)).toEqual(
    ['Kreuzung bei 2,2', 'Zu viele Ecken', 'The shape must stay inside the allowed area.'],
  );
  const custom = () => [{ code: 'constructor', message: 'Mine' }];
  expect(problemsOf(SQUARE, { messages, custom })[0].message).toBe('Mine');
});

describe('maxProblems', () => {
  /** Every second corner of a regular polygon: as many crossings as corners. */
  const star = (corners) =>
    Array.from({ length: corners }, (_, i) => [Math.cos, Math.sin].map((f) => f((4 * Math.PI * i) / corners)));

  test.each([
    [5, 5, 5, false],
    [5, 4, 4, true],
    [151, undefined, 100, true],
    [151, Infinity, 151, false],
  ])('of %d crossings, a limit of %s reports %d', (corners, maxProblems, count, truncated) => {
    const result = validate(star(corners), { maxProblems });
    expect([result.problems.length, result.truncated]).toEqual([count, truncated]);
  });

  test('warnings never crowd out an error', () => {
    const shape = [SQUARE, rectangle(1, 1, 2, 2), rectangle(2.5, 1, 3, 2), rectangle(6, 6, 7, 7)];
    expect(validate(shape, { maxProblems: 1 })).toMatchObject({
      valid: false,
      truncated: true,
      problems: [{ code: 'hole-outside' }],
    });
  });
});

describe('misuse', () => {
  test.each([
    { minArea: -1 },
    { minArea: '5' },
    { maxArea: NaN },
    { minArea: 2, maxArea: 1 },
    { maxVertices: 2.5 },
    { maxProblems: 0 },
    { within: 'town' },
    { avoid: { type: 'Polygon', coordinates: [SQUARE] } },
    { avoid: [null] },
    { custom: [] },
    { messages: { 'min-area': 5 } },
    { messages: ['Too small'] },
    { edges: 'straight' },
  ])('%j is refused by name', (options) => {
    expect(() => validate(SQUARE, options)).toThrow(misuse(Object.keys(options)[0]));
  });

  test('a rule that is null is off', () => {
    expect(codesOf(SQUARE, { minArea: null, within: null, avoid: undefined, custom: null })).toEqual([]);
  });

  test("a rule's unreadable shape throws, and the message says which", () => {
    const fault = (code, wording) => expect.objectContaining({ code, message: expect.stringMatching(wording) });
    expect(() => validate(SQUARE, { within: ring(0, 0, 1, 95, 2, 0) })).toThrow(
      fault('invalid-coordinate', /^within: /),
    );
    expect(() => validate(SQUARE, { avoid: [SQUARE, {}] })).toThrow(fault('unsupported-shape', /^avoid\[1\]: /));
  });

  test('a bare ring is not a list of shapes to avoid', () => {
    expect(() => validate(SQUARE, { avoid: SQUARE })).toThrow(/avoid/);
  });
});
