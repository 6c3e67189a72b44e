import { boundsOf, convexHull, pathMatcher, untangle, type Edges } from 'ringfence';
import type { Case } from './cases';
import { SHAPE_USES } from './core-calls';
import { seeded } from './mutate';

const times = <T>(length: number, make: (i: number) => T): T[] => Array.from({ length }, (_, i) => make(i));
const square = (half: number): number[][] => [
  [-half, -half],
  [half, -half],
  [half, half],
  [-half, half],
];

function scribble(count: number, size: number): number[][] {
  const random = seeded(count);
  return times(count, () => [size * (2 * random() - 1), size * (2 * random() - 1)]);
}

/** Well-formed shapes that are the worst case of some algorithm. */
const SHAPES: Record<string, () => any[]> = {
  'a million equal vertices': () => new Array(1e6).fill([4, 40]),
  'one edge, back and forth': () => times(2000, (i) => (i % 2 ? [4, 40] : [5, 41])),
  'a comb of long diagonals': () => [...times(4000, (i) => [i / 400 + (i % 2) * 9, (i % 2) * 9]), [19, -1]],
  'long edges that all cross': () => scribble(20_000, 5),
  'thousands of concentric rings': () => times(2000, (i) => square(5 - i / 1000)),
  'thousands of concentric parts': () => times(2000, (i) => [square(5 - i / 1000)]),
  'thousands of equal parts': () => times(2000, () => [square(1)]),
  'a fan of parts on one vertex': () =>
    times(2000, (i) => [
      [
        [0, 0],
        [1, i / 1000],
        [1, (i + 0.5) / 1000],
      ],
    ]),
  'many empty rings': () => [square(1), ...times(200_000, () => [])],
  'a spiral round the globe': () => times(300, (i) => [((i * 170) % 360) - 180, i / 5]),
  'steps of twenty turns': () => times(40, (i) => [i % 2 ? 3600 : -3599, i / 5]),
  'pole to pole': () => times(2000, (i) => [i / 20, i % 2 ? 90 : -90]),
  'tiny numbers': () => scribble(100, 1e-320),
  'huge numbers': () => scribble(100, 1.7e308),
  'tiny beside large': () => [...scribble(100, 1e-200), [80, 80], [-80, 80]],
};

const POINT_USES: typeof SHAPE_USES = {
  boundsOf,
  convexHull,
  untangle,
  pathMatcher: (path, options) => pathMatcher(path, { ...options, radius: 5 }).update(path[0]),
};

/** Curved edges are slow to trace, so most uses meet them only where the trouble lies in the globe or the numbers. */
function modelsFor(shape: string, use: string): Edges[] {
  if (/tiny|huge/.test(shape)) return ['lnglat', 'geodesic', 'planar'];
  if (/globe|turns|pole/.test(shape)) return ['lnglat', 'mercator', 'geodesic'];
  return /fence|area/.test(use) ? ['lnglat', 'geodesic'] : ['lnglat'];
}

export function hardCases(): Case[] {
  return Object.entries(SHAPES).flatMap(([shape, make]) =>
    Object.entries({ ...SHAPE_USES, ...POINT_USES }).flatMap(([use, run]) =>
      modelsFor(shape, use).map((edges): Case => [
        `${use} of ${shape}, ${edges}`,
        () => run(make(), { edges, antimeridian: /turns/.test(shape) ? 'literal' : 'shortest' }),
      ]),
    ),
  );
}
