import fc from 'fast-check';
import { orient2d } from 'robust-predicates';
import { describe, expect, test } from 'vitest';
import { latticePoint, rectangle, ring, seeded } from '../../../test/arbitraries';
import { Assembler } from './assembly';
import { Graph, halfEdge } from './graph';
import { IntList } from './int-list';
import { Cover, eachFace } from './labelling';
import { Lattice } from './lattice';
import { NearPairs } from './near-pairs';
import { node } from './noding';

/** Each ring is a part of its own. */
function edgesOf(rings, step = 2 ** -30) {
  const lattice = new Lattice(4, step);
  const [ends, labels] = [[], []];
  rings.forEach((points, part) =>
    points.forEach((point, i) => {
      const [a, b] = [point, points[(i + 1) % points.length]].map((end) => lattice.add(...end));
      if (a === b) return;
      ends.push(a, b);
      labels.push(part + 1);
    }),
  );
  return {
    lattice,
    edges: { ends: Int32Array.from(ends), labels: Int32Array.from(labels), parts: rings.length, joins: new IntList() },
  };
}

const pairsOf = (lattice, ends) =>
  Array.from({ length: ends.length / 2 }, (_, e) => [0, 1].map((end) => lattice.positionOf(ends[2 * e + end])));
const sideOf = ([a, b], p) => Math.sign(orient2d(...a, ...b, ...p));
const isWithin = ([a, b], p) => !sideOf([a, b], p) && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) < 0;
const meetInside = (e, f) =>
  (sideOf(e, f[0]) * sideOf(e, f[1]) < 0 && sideOf(f, e[0]) * sideOf(f, e[1]) < 0) ||
  f.some((p) => isWithin(e, p)) ||
  `${e}` === `${f}`;
const scribbles = fc.array(
  fc.array(fc.noBias(latticePoint(40).map(([x, y]) => [x / 7, y / 9])), { minLength: 3, maxLength: 8 }),
  { minLength: 1, maxLength: 3 },
);

describe('noding', () => {
  test.each([2 ** -30, 0.01, 0.3])('on a lattice of %d leaves edges that meet only at their ends', (step) => {
    const check = (rings) => {
      const { lattice, edges } = edgesOf(rings, step);
      const noded = pairsOf(lattice, node(lattice, edges).ends);
      expect(noded.filter((e) => noded.some((f) => e !== f && meetInside(e, f)))).toEqual([]);
    };
    fc.assert(fc.property(scribbles, check), seeded(80));
  });

  test('refuses more crossings than it is allowed', () => {
    const { lattice, edges } = edgesOf([ring(0, 0, 4, 4, 4, 0, 0, 4, 2, -1)]);
    expect(() => node(lattice, edges, 1)).toThrow(/cross/);
  });

  test('finds by division every pair of a star and a fan that meets', () => {
    const at = (angle, radius) => [radius * Math.cos(angle), radius * Math.sin(angle)];
    const star = Array.from({ length: 300 }, (_, i) => at(i / 47.7, i % 2 ? 1 : 0.02));
    const fan = Array.from({ length: 40 }, (_, i) => [[0.5, 0.1], at(i / 90, 2), at(i / 90 + 0.004, 2)]);
    const { lattice, edges } = edgesOf([star, ...fan]);
    const found = new Set();
    new NearPairs(
      lattice,
      edges.ends,
      edges.labels.map(() => 1),
    ).byDivision((e, f) => found.add(`${e} ${f}`));
    const all = pairsOf(lattice, edges.ends);
    const meeting = all.flatMap((e, i) => all.flatMap((f, j) => (i < j && meetInside(e, f) ? `${i} ${j}` : [])));
    expect(meeting.length).toBeGreaterThan(200);
    expect(meeting.filter((pair) => !found.has(pair))).toEqual([]);
  });
});

test('labelling gives each face the parts that a ray from it counts', () => {
  const windingAt = (points, [x, y]) =>
    points.reduce((sum, a, i) => {
      const b = points[(i + 1) % points.length];
      return a[0] <= x !== b[0] <= x && a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]) > y
        ? sum + Math.sign(a[0] - b[0])
        : sum;
    }, 0);
  const RULES = {
    evenodd: (winding) => winding % 2 !== 0,
    nonzero: (winding) => winding !== 0,
    positive: (winding) => winding > 0,
  };
  const check = (rings) => {
    const { lattice, edges } = edgesOf(rings);
    const noded = node(lattice, edges);
    const graph = new Graph(lattice, noded.ends);
    const parts = rings.map((_, operand) => ({ operand, rule: Object.keys(RULES)[operand] }));
    const cover = new Cover(parts, noded, parts.length);
    let visits = 0;
    eachFace(graph, noded.labels, cover, (edge) => {
      visits++;
      const [a, b] = [graph.from, graph.to].map((ends) => lattice.positionOf(graph.nodes[ends[edge]]));
      const below = [(a[0] + b[0]) / 2 + (b[1] - a[1]) * 1e-8, (a[1] + b[1]) / 2 - (b[0] - a[0]) * 1e-8];
      const expected = parts.filter(({ operand, rule }) => RULES[rule](windingAt(rings[operand], below)));
      expect(cover.operands.toSorted()).toEqual(expected.map(({ operand }) => operand));
    });
    expect(visits).toBe(noded.labels.length);
  };
  fc.assert(fc.property(scribbles, check), seeded(100));
});

describe('assembly', () => {
  /** The rings have their area on the left, and meet only at vertices. */
  function assembled(rings, isUnbounded) {
    const { lattice, edges } = edgesOf(rings);
    const graph = new Graph(lattice, edges.ends);
    const halves = Array.from(graph.sources, (source, edge) =>
      halfEdge(edge, graph.nodes[graph.from[edge]] !== edges.ends[2 * source]),
    );
    const textOf = (nodes) =>
      nodes
        .map((each) => lattice.positionOf(each).join(''))
        .sort()
        .join(' ');
    return new Assembler(graph)
      .polygonsOf(halves, isUnbounded)
      .map(([shell, ...holes]) => [textOf(shell), ...holes.map(textOf).sort()])
      .sort();
  }
  const hole = (...sides) => rectangle(...sides).reverse();

  test('parts that touch at a point stay apart', () => {
    expect(assembled([ring(0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 1, 2, 1, 1, 0, 1)])).toEqual([
      ['00 01 10 11'],
      ['11 12 21 22'],
    ]);
  });

  test('a ring that touches itself is a shell and a hole', () => {
    expect(assembled([ring(0, 0, 3, 0, 2, 2, 4, 2, 3, 0, 6, 0, 6, 6, 0, 6)])).toEqual([['00 06 30 60 66', '22 30 42']]);
  });

  test('each hole goes to the shell right round it, also from under another hole', () => {
    expect(
      assembled([rectangle(0, 0, 9, 9), hole(1, 3, 8, 8), hole(2, 1, 3, 2), rectangle(2, 4, 7, 7), hole(3, 5, 4, 6)]),
    ).toEqual([
      ['00 09 90 99', '13 18 83 88', '21 22 31 32'],
      ['24 27 74 77', '35 36 45 46'],
    ]);
  });

  test('an unbounded area is left out', () => {
    expect(assembled([hole(0, 0, 9, 9), rectangle(1, 1, 2, 2)], true)).toEqual([['11 12 21 22']]);
  });
});
