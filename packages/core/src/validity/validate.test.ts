import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeParts, mapParts, MODELS, multiPolygon, nearlyValidParts } from '../../test/arbitraries';
import { rectangle, ring, SAME_FIGURES, seeded } from '../../test/arbitraries';
import { geosFault } from '../../test/geos';
import { circle, fence, toGeoJSON, validate } from '../index';

const errorsOf = (shape, options) => validate(shape, options).problems.filter(({ severity }) => severity === 'error');
const codesOf = (shape, options) => validate(shape, options).problems.map(({ code }) => code);
const edge = (edge, ring = 0, part = 0) => ({ part, ring, edge });
const feature = (coordinates) => ({ type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates } });
const hole = (...sides) => rectangle(...sides).reverse();
const SQUARE = rectangle(0, 0, 8, 8);
const BOW_TIE = ring(0, -1, 4, 1, 4, -1, 0, 1);

describe('beside GEOS', () => {
  const shapes = fc.oneof({ arbitrary: nearlyValidParts, weight: 5 }, latticeParts(8, { maxVertices: 5, maxRings: 2 }));

  test('the generated shapes have every fault, and many have none', () => {
    const faults = fc.sample(shapes, { seed: seeded(1).seed, numRuns: 1500 }).map(geosFault);
    expect(new Set(faults).size).toBe(7);
    expect(faults.filter((fault) => !fault).length / faults.length).toBeGreaterThan(0.1);
  });

  test.each(SAME_FIGURES)('the verdict is the same %s', (_, edges, flat, place) => {
    const property = fc.property(shapes, (lattice) => {
      const parts = mapParts(lattice, flat);
      const fault = geosFault(parts);
      const { valid, problems } = validate(multiPolygon(mapParts(parts, place)), { edges });
      expect(valid).toBe(!fault);
      // GEOS stops at a ring that touches another twice, though edges may cross further on.
      if (fault && fault !== 'disconnected-interior') expect(problems.map(({ code }) => code)).toContain(fault);
    });
    fc.assert(property, seeded(edges === 'planar' ? 1500 : 400));
  });

  test.each(SAME_FIGURES)('a problem lies on the edges that it names %s', (_, edges, flat, place) => {
    const property = fc.property(shapes, (lattice) => {
      const parts = mapParts(mapParts(lattice, flat), place);
      for (const { position, edges: named } of errorsOf(multiPolygon(parts), { edges })) {
        expect(named.length).toBeGreaterThan(0);
        expect(Math.abs(position[0])).toBeLessThanOrEqual(180);
        for (const { part, ring, edge } of named) {
          const points = parts[part][ring];
          const line = fence([points[edge], points[(edge + 1) % points.length]], { edges });
          expect(Math.abs(line.distance(position))).toBeLessThan(edges === 'planar' ? 1e-9 : 0.01);
        }
      }
    });
    fc.assert(property, seeded(60));
  });
});

describe.each(MODELS)('with %s edges', (edges) => {
  const options = { edges };

  test('open, closed, clockwise and stuttering rings are valid, as are empty shapes and circles', () => {
    const stuttering = SQUARE.flatMap((point) => [point, point]);
    for (const shape of [
      SQUARE,
      [...SQUARE, SQUARE[0]],
      hole(0, 0, 8, 8),
      stuttering,
      [],
      [[]],
      circle([1, 2], 3, options),
    ]) {
      expect(validate(shape, options)).toEqual({ valid: true, problems: [], truncated: false });
    }
  });

  test('a crossing has its place, both edges and a reason', () => {
    expect(validate(BOW_TIE, options).problems).toEqual([
      {
        code: 'self-intersection',
        severity: 'error',
        message: 'Edges must not cross or touch.',
        position: [expect.closeTo(2, 6), expect.closeTo(0, 6)],
        edges: [edge(0), edge(2)],
      },
    ]);
  });

  test('the closing edge is checked, and repeated vertices keep their numbers', () => {
    expect(errorsOf(ring(4, 1, 4, 1, 4, -1, 0, 1, 0, -1), options)).toMatchObject([{ edges: [edge(2), edge(4)] }]);
  });

  test.each([
    ['too-few-vertices', [[SQUARE, ring(1, 1, 2, 2, 1, 1)]], edge(0, 1), /three corners/],
    ['hole-outside', [[SQUARE, hole(10, 1, 12, 2)]], { part: 0, ring: 1 }, /inside its shape/],
    ['nested-holes', [[SQUARE, hole(1, 1, 7, 7), hole(2, 2, 3, 3)]], { part: 0, ring: 2 }, /another hole/],
    ['overlapping-parts', [[SQUARE], [rectangle(2, 2, 3, 3)]], { part: 1, ring: 0 }, /on top of another/],
    ['disconnected-interior', [[SQUARE, ring(0, 4, 4, 6, 8, 4, 4, 2)]], { part: 0, ring: 1 }, /into pieces/],
    ['invalid-coordinate', [[SQUARE], [ring(10, 0, 12, NaN, 12, 2)]], edge(1, 0, 1), /vertex 1 .*finite/i],
  ])('%s names the ring at fault', (code, parts, named, wording) => {
    const { valid, problems } = validate(multiPolygon(parts), options);
    expect(valid).toBe(false);
    expect(problems).toMatchObject([{ code, severity: 'error', message: expect.stringMatching(wording) }]);
    expect(problems[0].edges).toContainEqual(expect.objectContaining(named));
    expect(problems[0].position.every(Number.isFinite)).toBe(true);
  });

  test('a hole that winds like its shell is only a warning', () => {
    expect(validate([SQUARE, rectangle(1, 1, 2, 2)], options)).toMatchObject({
      valid: true,
      problems: [{ code: 'hole-winding', severity: 'warning', edges: [{ ring: 1 }] }],
    });
  });
});

describe('on the globe', () => {
  test('the edge model decides whether a hole pokes through a long edge', () => {
    // The great circle from 0°E to 60°E at 50°N reaches 54°N.
    const shape = [rectangle(0, 20, 60, 50), hole(29, 51, 31, 52)];
    expect(codesOf(shape, { edges: 'geodesic' })).toEqual([]);
    expect(codesOf(shape, { edges: 'mercator' })).toEqual(['hole-outside']);
    expect(validate(toGeoJSON(shape, { edges: 'geodesic' })).valid).toBe(true);
  });

  test('only a great circle cannot join antipodes', () => {
    const shape = ring(0, 10, 180, -10, 90, 60);
    expect(errorsOf(shape, { edges: 'geodesic' })).toMatchObject([
      { code: 'antipodal-edge', position: [0, 10], edges: [edge(0)], message: expect.stringMatching(/Add a corner/) },
    ]);
    expect(validate(shape).valid).toBe(true);
  });

  test('an edge wider than 180° gets a warning until antimeridian is given', () => {
    const shape = rectangle(170, 0, -170, 10);
    expect(validate(shape)).toMatchObject({
      valid: true,
      problems: [0, 2].map((i) => ({ code: 'ambiguous-edge', severity: 'warning', edges: [edge(i)] })),
    });
    for (const antimeridian of ['shortest', 'literal']) expect(codesOf(shape, { antimeridian })).toEqual([]);
  });

  test.each(MODELS.slice(1))('data cut along 180 and caps are valid with %s edges', (edges) => {
    expect(errorsOf([[rectangle(170, 0, 180, 10)], [rectangle(-180, 0, -170, 10)]], { edges })).toEqual([]);
    expect(errorsOf(ring(0, 70, 120, 70, -120, 70), { edges })).toEqual([]);
    expect(errorsOf(ring(-180, -90, -180, -70, -60, -70, 60, -70, 180, -70, 180, -90), { edges })).toEqual([]);
    expect(errorsOf([-180, -90, 180, 90], { edges })).toEqual([]);
  });

  test('a latitude beyond 90 is reported with its likely cause', () => {
    expect(errorsOf(ring(35, 139, 36, 139, 36, 140))[0].message).toMatch(/swapped/);
  });
});

describe('collections', () => {
  test('each feature is judged alone and keeps its number', () => {
    const point = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [0, 0] } };
    const features = [feature([SQUARE]), point, feature([SQUARE]), feature([BOW_TIE])];
    expect(errorsOf({ type: 'FeatureCollection', features })).toMatchObject([
      { code: 'self-intersection', feature: 3 },
    ]);
  });

  test('the members of a GeometryCollection may overlap, and parts count through them', () => {
    const geometries = [SQUARE, SQUARE, BOW_TIE].map((points) => feature([points]).geometry);
    expect(errorsOf({ type: 'GeometryCollection', geometries })).toMatchObject([
      { edges: [edge(0, 0, 2), edge(2, 0, 2)] },
    ]);
  });

  test('what is no shape at all throws', () => {
    for (const shape of [null, 7, '{"type":"Polygon"}', { type: 'Point', coordinates: [0, 0] }]) {
      expect(() => validate(shape)).toThrow(expect.objectContaining({ code: 'unsupported-shape' }));
    }
  });
});
