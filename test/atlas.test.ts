// @module-tag wide
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { describe, expect, test } from 'vitest';
import {
  area,
  contains,
  convexHull,
  covers,
  fence,
  fenceIndex,
  labelPoint,
  perimeter,
  toGeoJSON,
  validate,
} from 'ringfence';
import { repair } from 'ringfence/repair';

const load = createRequire(import.meta.url);
const ATLASES = [
  ['world-atlas/countries-50m.json', 'countries'],
  ['us-atlas/counties-10m.json', 'counties'],
];

/** What is wrong when each function is given what the others return. */
function faultsOf(given, options) {
  const mended = toGeoJSON(repair(given, options), options);
  const size = area(mended);
  if (!size) return [];
  const portable = toGeoJSON(mended, { portable: true });
  const plain = options.edges === 'planar' ? options : {};
  const label = labelPoint(mended);
  const checks = {
    'is valid once repaired': validate(mended).valid,
    'keeps its area': !validate(given, options).valid || Math.abs(area(given, options) - size) <= perimeter(mended),
    'is valid elsewhere': validate(portable, { edges: 'planar' }).valid,
    'has its area elsewhere': Math.abs(area(portable, plain) - size) <= perimeter(mended),
    'holds its label': contains(given, label, options) && fenceIndex([mended]).find(label) === 0,
    'has bounds round its label': contains(fence(mended).bounds, label, plain),
    'covers itself': covers(mended, JSON.parse(JSON.stringify(fence(mended)))),
    'has a hull':
      options.edges !== 'planar' ||
      covers(
        convexHull(
          mended.geometry.coordinates.flat(9).flatMap((x, i, all) => (i % 2 ? [] : [[x, all[i + 1]]])),
          options,
        ),
        mended,
        options,
      ),
  };
  return Object.keys(checks).filter((name) => !checks[name]);
}

describe.each(ATLASES)('every shape of %s', (file, name) => {
  const topology = load(file);
  const { features } = feature(topology, topology.objects[name]);

  test.each(['lnglat', 'mercator', 'geodesic', 'planar'])('passes through every function with %s edges', (edges) => {
    const faults = features.flatMap((shape) =>
      faultsOf(shape, { edges }).map((fault) => `${shape.properties.name} ${fault}`),
    );
    expect(faults).toEqual([]);
  });
});
