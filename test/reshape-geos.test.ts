// @module-tag wide
import { createRequire } from 'node:module';
import geographiclib from 'geographiclib-geodesic';
import { feature } from 'topojson-client';
import { expect, test } from 'vitest';
import { area, fence, perimeter, validate } from 'ringfence';
import { buffer, difference, intersection, repair, union } from 'ringfence/reshape';
import { counties, country, drive, seededRandom, shifted, verticesOf } from '../bench/data.js';
import { geos, load, madeValid, reshaped } from '../bench/peers/geos.js';

const PLANAR = { edges: 'planar' };

/** The mean width of the ground that only one of two shapes covers, by GEOS. Ours must also be valid for it. */
function widthBetween(ours, theirs) {
  const { type, coordinates } = ours.geometry;
  const loaded = load({ coordinates: type === 'Polygon' ? [coordinates] : coordinates });
  expect(geos.GEOSisValid(loaded)).toBe(1);
  geos.GEOSGeom_destroy(loaded);
  return area(reshaped(geos.GEOSSymDifference, ours, theirs), PLANAR) / (perimeter(theirs, PLANAR) || 1);
}

test('each state is the union of its counties, as GEOS makes it', () => {
  const { features } = counties();
  const states = new Set(features.map(({ id }) => id.slice(0, 2)));
  expect(states.size).toBe(56);
  for (const state of states) {
    const own = features.filter(({ id }) => id.startsWith(state)).map(madeValid);
    expect(widthBetween(union(own, PLANAR), reshaped(geos.GEOSUnaryUnion, own)), state).toBeLessThan(1e-9);
  }
});

test('each country meets its shifted copy as in GEOS', () => {
  const atlas = createRequire(import.meta.url)('world-atlas/countries-50m.json');
  for (const given of feature(atlas, atlas.objects.countries).features) {
    const shape = madeValid(given);
    const copy = shifted(shape, 0.13, 0.07);
    for (const [ours, operation] of [
      [union([shape, copy], PLANAR), geos.GEOSUnion],
      [intersection(shape, copy, PLANAR), geos.GEOSIntersection],
      [difference(shape, copy, PLANAR), geos.GEOSDifference],
    ]) {
      expect(widthBetween(ours, reshaped(operation, shape, copy)), given.properties.name).toBeLessThan(1e-9);
    }
  }
});

test.each(['Greece', 'Iceland', 'Croatia'].flatMap((name) => [0.01, 0.3, -0.05].map((degrees) => [name, degrees])))(
  'the coast of %s, buffered by %d°, is where GEOS has it',
  (name, degrees) => {
    const shape = madeValid(country(name));
    const theirs = reshaped((geometry) => geos.GEOSBuffer(geometry, degrees, 64), shape);
    expect(widthBetween(buffer(shape, degrees, PLANAR), theirs)).toBeLessThan(Math.abs(degrees) / 1000);
  },
);

const SPHERE = new geographiclib.Geodesic.Geodesic(6_371_008.8, 0);

/** Metres from a point to a great circle's arc, by a search along it. */
function distanceToArc([x, y], [ax, ay], [bx, by]) {
  const arc = SPHERE.InverseLine(ay, ax, by, bx);
  const at = (metres) => (({ lat2, lon2 }) => SPHERE.Inverse(y, x, lat2, lon2).s12)(arc.Position(metres));
  let [low, high] = [0, arc.s13];
  for (let i = 0; i < 40; i++) {
    const third = (high - low) / 3;
    if (at(low + third) < at(high - third)) high -= third;
    else low += third;
  }
  return at(low);
}

test.each([
  ['on the equator', [10, 0], 200],
  ['across 180°', [179.99, -17], 3000],
  ['in the far north', [20, 80], 50_000],
  ['over the pole', [20, 89.9], 30_000],
])('the border of a buffer %s keeps its distance by GeographicLib', (_, start, metres) => {
  const route = drive(start, 6, Math.min(4 * metres, 3000)).map(([x, y]) => [((x + 540) % 360) - 180, y]);
  const result = buffer({ type: 'LineString', coordinates: route }, metres, { edges: 'geodesic' });
  const [shell] = result.geometry.coordinates;
  const middles = shell.slice(1).map(([x, y], i) => {
    const side = SPHERE.InverseLine(y, x, shell[i][1], shell[i][0]);
    return (({ lon2, lat2 }) => [lon2, lat2])(side.Position(side.s13 / 2));
  });
  const distanceOf = (point) => Math.min(...route.slice(1).map((end, i) => distanceToArc(point, route[i], end)));
  expect(Math.max(...[...shell, ...middles].map((point) => Math.abs(distanceOf(point) - metres)))).toBeLessThan(
    metres / 1000,
  );
});

test.each(['Fiji', 'Iceland'])('the buffer of %s lies 10 km from its coast all round', (name) => {
  const coast = fence(country(name));
  const { geometry } = buffer(coast, 10_000);
  const border = geometry.type === 'Polygon' ? geometry.coordinates.flat() : verticesOf(geometry);
  const strays = border.map(([x, y]) => {
    const [nearX, nearY] = coast.nearestEdge([x, y]).position;
    return Math.abs(SPHERE.Inverse(y, x, nearY, nearX).s12 - 10_000);
  });
  expect(strays.reduce((a, b) => Math.max(a, b))).toBeLessThan(10);
});

test('1,000 positions of a parked phone are repaired', () => {
  const random = seededRandom();
  const nearby = () => [13.4 + random() * 3e-4, 52.5 + random() * 2e-4];
  const positions = Array.from({ length: 1000 }, nearby);
  const mended = repair(positions);
  const [before, after] = [positions, mended].map((shape) => fence(shape));
  const changed = Array.from({ length: 2000 }, nearby).filter(
    (point) => before.contains(point) !== after.contains(point),
  );
  expect(changed.filter((point) => Math.abs(before.distance(point)) > 1e-4)).toEqual([]);
  expect(validate(mended).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});
