import { deepEqual, equal, ok, throws } from 'node:assert/strict';
import * as ringfence from 'ringfence';
import type { Case } from './cases';
import { SHAPE_USES } from './core-calls';
import { point, ring } from './samples';

const { area, fence, fenceIndex, toGeoJSON, validate } = ringfence;
const MILLION = 1_000_000;
const METRES_A_DEGREE = (6371008.8 * Math.PI) / 180;

const near = (actual: number, expected: number): void =>
  ok(Math.abs(actual / expected - 1) < 1e-3, `${actual} is not ${expected}`);

/** A circle of one degree round the origin. */
const disc = (): number[][] =>
  Array.from({ length: MILLION }, (_, i) => [Math.cos, Math.sin].map((of) => of((2 * Math.PI * i) / MILLION)));

/** A refusal is a fault here. */
function answering(run: () => void): Case[1] {
  return () => {
    try {
      run();
    } catch (cause) {
      throw new Error(String(cause), { cause });
    }
  };
}

export function millionCases(): Case[] {
  const shape = disc();
  const xy = Float64Array.from({ length: 20_000 }, (_, i) => 1.2 * Math.sin(i * i));
  const inside = Uint8Array.from({ length: 10_000 }, (_, i) => +(Math.hypot(xy[2 * i], xy[2 * i + 1]) < 1));
  return (['lnglat', 'mercator', 'geodesic', 'planar'] as const).flatMap((edges) => {
    const unit = edges === 'planar' ? 1 : METRES_A_DEGREE;
    const checks = {
      queries() {
        const big = fence(shape, { edges });
        deepEqual(big.containsMany(xy), inside);
        near(big.distance([2, 0]), unit);
        equal(big.nearestVertex([0, 2])!.index, MILLION / 4);
      },
      validate: () => deepEqual(validate(shape, { edges }).problems, []),
      area: () => near(area(shape, { edges }), Math.PI * unit ** 2),
      toGeoJSON: () => equal(toGeoJSON(shape, { edges }).geometry.coordinates[0].length, MILLION + 1),
      fenceIndex() {
        const index = fenceIndex([ring(), shape], { edges });
        deepEqual([index.find(point()), index.findAll([0, 0]), index.nearest([2, 0])!.index], [0, [1], 1]);
        deepEqual(
          index.findMany(xy),
          Int32Array.from(inside, (isIn) => (isIn ? 1 : -1)),
        );
      },
    };
    return Object.entries(checks).map(([name, check]): Case => [`${name}, ${edges}`, answering(check)]);
  });
}

/** Each is small in memory, as its lists are shared or sparse. To read it would take 80 MB or far more. */
export function limitCases(): Case[] {
  const shared = new Array(10_000).fill(point());
  const polygon = { type: 'Polygon', coordinates: [shared] };
  const sparse = Object.assign([point()], { length: 2 ** 31 });
  const many = (member: unknown): unknown[] => new Array(10_000).fill(member);
  const shapes = {
    'a sparse ring': sparse,
    'shared rings': many(shared),
    'shared geometries': { type: 'GeometryCollection', geometries: many(polygon) },
    'shared empty parts': {
      type: 'GeometryCollection',
      geometries: many({ type: 'MultiPolygon', coordinates: many([]) }),
    },
  };
  const refused = (label: string, run: () => unknown): Case => [
    label,
    () => {
      const before = process.memoryUsage().arrayBuffers;
      throws(run, { code: 'too-large' });
      ok(process.memoryUsage().arrayBuffers - before < 1e6, 'it took memory for typed arrays');
    },
  ];
  return [
    ...Object.entries(shapes).flatMap(([name, shape]) =>
      Object.entries(SHAPE_USES).map(([use, run]) => refused(`${use} of ${name}`, () => run(shape))),
    ),
    ...(['boundsOf', 'regionOf', 'convexHull', 'untangle', 'fenceIndex', 'fenceTracker'] as const).map((name) =>
      refused(`${name} of a sparse list`, () => ringfence[name](sparse as never)),
    ),
    refused('shared features', () => fence({ type: 'FeatureCollection', features: many(polygon) } as never)),
    refused('pathMatcher of a sparse list', () => ringfence.pathMatcher(sparse, { radius: 1 })),
    refused('a sparse batch', () => fence(ring()).distanceMany(new Array(2 ** 31) as never)),
  ];
}
