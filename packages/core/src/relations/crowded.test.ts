import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { latticeParts, mapParts, MODELS, multiPolygon, nearlyValidParts, PLACES, seeded } from '../../test/arbitraries';
import { rectangle } from '../../test/arbitraries';
import { geosCovers, geosOverlaps } from '../../test/geos';
import { contact, TOUCH } from '../edges/contact';
import { stubOn } from '../fence/locate/beside';
import { fillMask } from '../fence/locate/scan';
import { circle, covers, fence, overlaps, validate } from '../index';
import { fillingByRay, fillingsBySweep } from './filling';
import { pairsBySlabs } from './slabs';

const PLANAR = { edges: 'planar' };
const anyParts = fc.oneof(nearlyValidParts, latticeParts(8, { maxRings: 2, maxParts: 2 }));
const segmentsOf = ({ xy, ringOf }) =>
  [...ringOf.keys()].filter((s) => ringOf[s] >= 0 && (xy[2 * s] !== xy[2 * s + 2] || xy[2 * s + 1] !== xy[2 * s + 3]));

describe.each(Object.keys(PLACES).flatMap((name) => MODELS.map((edges) => [name, edges])))('%s, %s', (name, edges) => {
  const outlineOf = (parts, fillRule) =>
    fence(multiPolygon(mapParts(parts, PLACES[name])), { edges, fillRule }).outlines[0];

  test('slabs find every meeting that a plain scan does', () => {
    const property = fc.property(anyParts, anyParts, (a, b) => {
      const [p, q] = [outlineOf(a), outlineOf(b)];
      const found = new Set();
      pairsBySlabs(p, segmentsOf(p), q, segmentsOf(q), (s, t) => !found.add(`${s} ${t}`));
      const [inP, inQ] = [0, 1].map((own) => new Set([...found].map((pair) => +pair.split(' ')[own])));
      const endsOf = ({ xy }, s) => [s, s + 1].map((point) => `${xy[2 * point]} ${xy[2 * point + 1]}`);
      const isMissed = (s, t) =>
        contact(p, s, q, t) === TOUCH && endsOf(p, s).some((end) => endsOf(q, t).includes(end))
          ? !inP.has(s) || !inQ.has(t)
          : contact(p, s, q, t) && !found.has(`${s} ${t}`);
      expect(segmentsOf(p).flatMap((s) => segmentsOf(q).filter((t) => isMissed(s, t)))).toEqual([]);
    });
    fc.assert(property, seeded(60));
  });

  test('the sweep tells the same filling as rays', () => {
    const sorted = ({ below, above, onEdge }) => [below, above, onEdge].map((parts) => parts.toSorted()).join(' ');
    let swept = 0;
    const property = fc.property(anyParts, anyParts, fc.constantFrom('evenodd', 'nonzero'), (a, b, fillRule) => {
      const p = outlineOf(a, fillRule);
      const stubs = [p, outlineOf(b)].flatMap((own) => segmentsOf(own).flatMap((s) => stubOn(own, s) ?? []));
      const fillings = fillingsBySweep(p, stubs, fillMask(p));
      if (!fillings) return;
      swept++;
      expect(fillings.map(sorted)).toEqual(stubs.map((stub) => sorted(fillingByRay(p, stub))));
    });
    fc.assert(property, seeded(80));
    expect(swept).toBeGreaterThan(0);
  });
});

const star = (vertices, outer, inner, turn = 0) =>
  Array.from({ length: vertices }, (_, i) =>
    [Math.cos, Math.sin].map((f) => (i % 2 ? inner : outer) * f((2 * Math.PI * (i + turn)) / vertices)),
  );

test('stars with long spikes side by side have the answers of GEOS', () => {
  const spiky = star(1200, 1, 0.02);
  const others = [
    spiky,
    star(1200, 0.9, 0.018),
    star(1200, 0.9, 0.02),
    star(1200, 0.9, 0.018).with(
      1100,
      spiky[1100].map((value) => 1.01 * value),
    ),
    spiky.with(
      1101,
      spiky[1101].map((value) => 1.5 * value),
    ),
  ];
  const answers = others.map((other) => covers(spiky, other, PLANAR));
  expect(answers).toEqual(others.map((other) => geosCovers([[spiky]], [[other]])));
  expect(answers).toEqual([true, true, true, false, false]);
  for (const hole of [
    spiky,
    spiky.with(
      1100,
      spiky[1100].map((value) => 0.9 * value),
    ),
  ]) {
    const frame = [rectangle(-2, -2, 2, 2), hole];
    expect(overlaps(frame, spiky, PLANAR)).toBe(geosOverlaps([frame], [[spiky]]));
  }
});

test('fans on one vertex overlap only where a blade is too wide', () => {
  const rim = star(800, 1, 1);
  const fan = (first) => Array.from({ length: 399 }, (_, i) => [[[0, 0], rim[2 * i + first], rim[2 * i + first + 1]]]);
  const wider = fan(1).with(390, [[[0, 0], rim[781], rim[783]]]);
  expect([covers(fan(0), fan(0), PLANAR), overlaps(fan(0), fan(1), PLANAR)]).toEqual([true, false]);
  expect([covers(fan(1), wider, PLANAR), overlaps(fan(0), wider, PLANAR)]).toEqual([false, true]);
});

test('of a star, just the edges that leave another are named', () => {
  const limit = star(1200, 1, 0.02);
  const shape = star(1200, 0.9, 0.018).with(
    1100,
    limit[1100].map((value) => 1.01 * value),
  );
  const [{ code, edges }] = validate(shape, { ...PLANAR, within: limit }).problems;
  expect([code, edges.map(({ edge }) => edge)]).toEqual(['outside-limit', [1099, 1100]]);
});

test('shapes that cross millions of times are compared all the same', () => {
  const a = star(6000, 1, 0.02);
  const b = a.map(([x, y]) => [x + 0.3, y + 0.1]);
  expect([covers(a, b, PLANAR), overlaps(a, b, PLANAR)]).toEqual([false, true]);
});

describe.each([0, 180])('round %d°', (x) => {
  const square = (size) => rectangle(x - size / 100, -size / 100, x + size / 100, size / 100);
  const donuts = () => Array.from({ length: 150 }, (_, i) => [square(8 * i + 8), square(8 * i + 2).reverse()]);
  const faults = (parts) =>
    validate(multiPolygon(parts)).problems.map(({ code, edges: [{ part, ring }] }) => [code, part, ring]);

  test('faults are found among deeply nested donuts', () => {
    const parts = donuts();
    expect(faults(parts)).toEqual([]);
    parts[140][1].reverse();
    expect(faults(parts)).toEqual([['hole-winding', 140, 1]]);
    parts[140].push(square(1121.5), square(1121));
    parts[145].push(square(1169));
    parts.push([square(5), square(4).reverse()]);
    expect(faults(parts)).toEqual([
      ['nested-holes', 140, 2],
      ['nested-holes', 140, 3],
      ['nested-holes', 145, 1],
      ['hole-outside', 145, 2],
      ['overlapping-parts', 150, 0],
      ['hole-winding', 140, 1],
    ]);
  });

  test('nested donuts cover themselves, and do not overlap the gaps between them', () => {
    const gaps = Array.from({ length: 149 }, (_, i) => [square(8 * i + 10), square(8 * i + 8)]);
    expect([covers(donuts(), donuts()), overlaps(donuts(), gaps)]).toEqual([true, false]);
    gaps[140][1] = square(8 * 140 + 7);
    expect([covers(donuts(), gaps), overlaps(donuts(), gaps)]).toEqual([false, true]);
  });

  test('each feature of a collection meets the fences to avoid that it would meet alone', () => {
    const spot = (i) => [x - 2 + 4 * ((i * 0.7548776) % 1), 60 + 4 * ((i * 0.5698403) % 1)];
    const plot = ([west, south]) => rectangle(west, south, west + 0.5, south + 0.5);
    const avoid = Array.from({ length: 40 }, (_, i) => (i % 3 ? fence(plot(spot(i))) : circle(spot(i), 20_000)));
    const features = Array.from({ length: 40 }, (_, i) => ({
      type: 'Feature',
      geometry: multiPolygon([[plot(spot(i + 99.5))]]),
    }));
    const { problems } = validate({ type: 'FeatureCollection', features }, { avoid, maxProblems: Infinity });
    const expected = features.flatMap((feature, i) => avoid.filter((other) => overlaps(other, feature)).map(() => i));
    expect(problems.map(({ feature }) => feature)).toEqual(expected);
    expect(expected.length).toBeGreaterThan(20);
  });
});
