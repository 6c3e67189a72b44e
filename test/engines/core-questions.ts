// Runs in the page of each engine.
import { area, circle, covers, crossings, fence, fenceIndex, fenceTracker, overlaps, perimeter } from 'ringfence';
import { toGeoJSON, validate, visits, type Shape } from 'ringfence';
import { buffer, difference, intersection, repair, simplify, split, union } from 'ringfence/reshape';
import type { Sample } from './core-samples';

export const QUESTIONS = {
  containment({ zone, neighbour, tangle, center, size, points, hardPoints, edgePoints, options }) {
    const isExact = options.edges === 'planar' || options.edges === 'lnglat';
    const asked = [...points, ...hardPoints, ...(isExact ? edgePoints : [])];
    const fences = [zone, neighbour, tangle].map((shape) => fence(shape, options));
    fences.push(circle(center, size / 2, options));
    const xy = new Float64Array(asked.flat());
    return {
      locations: fences.map((each) => asked.map((point) => each.locate(point))),
      many: [...fences[0].containsMany(xy)],
      found: [...fenceIndex(fences).findMany(xy)],
      relations: fences.map((other) => [overlaps(fences[0], other), covers(fences[0], other)]),
    };
  },

  distance({ zone, points, options }) {
    const prepared = fence(zone, options);
    return {
      points: points.map((point) => [
        prepared.distance(point),
        prepared.nearestEdge(point),
        prepared.nearestVertex(point),
      ]),
      lengths: [Math.sqrt(area(prepared)), perimeter(prepared)],
      bounds: prepared.bounds,
    };
  },

  validation: ({ zone, neighbour, tangle, options }) => [
    validate(zone, options),
    validate(tangle, options),
    validate([zone[0], neighbour], options),
    validate(zone, { ...options, avoid: [neighbour] }),
    validate(zone, { ...options, within: neighbour }),
  ],

  reshaping: ({ zone, neighbour, tangle, center: [x, y], size, options }) => ({
    union: union([zone, neighbour], options),
    intersection: intersection(zone, neighbour, options),
    difference: difference(zone, neighbour, options),
    repair: repair(tangle, options),
    simplify: simplify(zone, size / 10, options),
    buffer: buffer(neighbour, size / 10, { ...options, tolerance: size / 200 }),
    split: split(
      zone,
      [
        [x, y - 5],
        [x, y + 5],
      ],
      options,
    ),
  }),

  tracking({ zone, neighbour, center, size, points, options }) {
    const fences = [zone, neighbour, circle(center, size / 2, options)];
    const track = points.slice(0, 40).map(([lng, lat], i) => ({ lng, lat, timeMs: 60_000 * i }));
    const settings = { ...options, between: true, hysteresis: size / 100, dwellMs: 45_000 };
    const tracker = fenceTracker(fences, settings);
    return {
      events: track.flatMap((point) => tracker.update('van', point, point.timeMs)),
      state: tracker.save(),
      visits: visits(fences, track, settings),
      crossings: crossings(zone, track, options),
    };
  },

  'the stored form': ({ zone, center, size, stored, points, options }) => ({
    written: [toGeoJSON(zone, options), toGeoJSON(circle(center, size / 2, options))],
    portable: options.edges !== 'planar' && toGeoJSON(zone, { ...options, portable: true, tolerance: size / 1e4 }),
    readBack: stored.map((feature) => fence(feature as Shape)).map((each) => points.map((point) => each.locate(point))),
  }),
} satisfies Record<string, (sample: Sample) => unknown>;
