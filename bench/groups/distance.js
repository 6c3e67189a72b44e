import { fence } from 'ringfence';
import { country, pointsInBox, pointsNearBorder, seededRandom } from '../data.js';
import { checkAgreement, elapsed, race, retainedBytes } from '../measure.js';
import { prepareDistance } from '../peers/geos-distance.js';
import { duration, figure, growth, printTable, speedUp } from '../report.js';

const POINTS = 4000;
const TARGETS = { planar: 5, geodesic: 2, lnglat: undefined, mercator: undefined };

function countryRows(name) {
  const shape = country(name);
  const xy = pointsInBox(shape, POINTS);
  const points = Array.from({ length: POINTS }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
  const peer = prepareDistance(shape, xy);
  const models = Object.keys(TARGETS);
  const theirs = new Float64Array(POINTS);
  const ours = models.map(() => new Float64Array(POINTS));
  const areas = models.map((edges) => fence(shape, { edges }));
  const [theirMs, ...ourMs] = race(
    () => peer.distanceEach(theirs),
    ...areas.map((area, i) => () => area.distanceMany(xy, ours[i])),
    ...areas.map((area) => () => points.forEach((point) => area.distance(point))),
  );
  peer.free();
  checkAgreement(`${name}, planar`, ours[0], theirs, (a, b) => Math.abs(Math.abs(a) - b) < 1e-9);
  return models.map((edges, i) => ({
    Shape: name,
    Edges: edges,
    Ringfence: duration(ourMs[i] / POINTS),
    'GEOS, planar': duration(theirMs / POINTS),
    ...speedUp(ourMs[i], theirMs, TARGETS[edges]),
    'One at a time': `${figure(theirMs / ourMs[models.length + i])}x`,
    headline: name === 'Canada' && TARGETS[edges] && [`Distance to Canada's border, ${edges}`, 'GEOS, planar'],
  }));
}

/** A closed ring with a few bays. It is smooth, so many of its edges are almost as near as the nearest. */
function lobedRing(vertices, [x, y], size) {
  const ring = Array.from({ length: vertices }, (_, i) => {
    const angle = (2 * Math.PI * i) / vertices;
    const radius = size * (1 + 0.2 * Math.sin(7 * angle));
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return [...ring, ring[0]];
}

function growthRow(edges) {
  const sizes = [10_000, 100_000];
  const shapes = sizes.map((size) => ({ type: 'MultiPolygon', coordinates: [[lobedRing(size, [10, 45], 5)]] }));
  const xy = pointsInBox(shapes[0], POINTS);
  const out = new Float64Array(POINTS);
  const areas = shapes.map((shape) => fence(shape, { edges }));
  const queries = race(...areas.map((area) => () => area.distanceMany(xy, out)));

  // The tree grows where it is asked, so building all of it takes points all along the border.
  const builders = shapes.map((shape, i) => {
    const along = pointsNearBorder(shape, sizes[i] / 10, 1);
    return () => {
      const area = fence(shape, { edges });
      area.distanceMany(along);
      return area;
    };
  });
  const builds = race(...builders);
  const bytes = builders.map((build) => retainedBytes(build, 3));
  return {
    Edges: edges,
    Query: growth(queries, (ms) => duration(ms / POINTS), 2),
    'Build and first queries': growth(builds, duration, 15),
    Memory: growth(bytes, (count) => `${figure(count / 1e6)} MB`, 12),
  };
}

function millionRow() {
  const random = seededRandom();
  const coordinates = Array.from({ length: 190 }, (_, i) => [
    lobedRing(115, [i % 19, Math.floor(i / 19)], 0.2 + 0.2 * random()),
  ]);
  const shape = { type: 'MultiPolygon', coordinates };
  const xy = pointsInBox(shape, 1_000_000);
  const area = fence(shape, { edges: 'planar' });
  return {
    Inside: duration(elapsed(() => area.containsMany(xy))),
    'Nearest edge': duration(elapsed(() => area.distanceMany(xy))),
    'Nearest vertex': duration(elapsed(() => area.nearestVertexMany(xy))),
  };
}

printTable('Distance to a border', ['Canada', 'South Africa'].flatMap(countryRows));
printTable('From 10,000 vertices to 100,000', ['planar', 'geodesic'].map(growthRow));
printTable('190 planar polygons of 22,040 vertices in all, 1,000,000 points, building included', [millionRow()]);
