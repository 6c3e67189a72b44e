// Shapes, as GeoJSON MultiPolygons, and seeded points, as x0, y0, x1, y1, ...
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { seededRandom } from './random.js';

export { seededRandom };

const RADIANS = Math.PI / 180;
const METRES_PER_DEGREE = 111_195;

const atlas = createRequire(import.meta.url)('world-atlas/countries-10m.json');

const multiPolygon = (coordinates) => ({ type: 'MultiPolygon', coordinates });
export const verticesOf = (shape) => shape.coordinates.flat(2);

export function country(name) {
  const found = atlas.objects.countries.geometries.find(({ properties }) => properties.name === name);
  const { type, coordinates } = feature(atlas, found).geometry;
  return multiPolygon(type === 'Polygon' ? [coordinates] : coordinates);
}

/** The 3,231 US counties, with their ids. */
export function counties() {
  const topology = createRequire(import.meta.url)('us-atlas/counties-10m.json');
  return feature(topology, topology.objects.counties);
}

/** A ring of twice as many vertices as spikes, with radii in degrees. */
export function star(spikes, innerRadius, outerRadius) {
  const ring = Array.from({ length: 2 * spikes }, (_, i) => {
    const radius = i % 2 ? innerRadius : outerRadius;
    const angle = (i * Math.PI) / spikes;
    return [10 + radius * Math.cos(angle), 45 + radius * Math.sin(angle)];
  });
  return multiPolygon([[[...ring, ring[0]]]]);
}

export const shifted = ({ coordinates }, east, north) =>
  multiPolygon(coordinates.map((part) => part.map((ring) => ring.map(([x, y]) => [x + east, y + north]))));

/** Wanders from a place, up to `metres` a step. */
export function drive([x, y], steps, metres, random = seededRandom()) {
  let heading = random() * 2 * Math.PI;
  return Array.from({ length: steps }, () => {
    const step = (random() * metres) / METRES_PER_DEGREE;
    heading += random() - 0.5;
    x += (step * Math.sin(heading)) / Math.cos(y * RADIANS);
    y += step * Math.cos(heading);
    return [x, y];
  });
}

export function boxOf(shape) {
  return verticesOf(shape).reduce(
    ([west, south, east, north], [x, y]) => [
      Math.min(west, x),
      Math.min(south, y),
      Math.max(east, x),
      Math.max(north, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

const points = (count, create) => Float64Array.from(Array.from({ length: count }, create).flat());

export function pointsInBox(shape, count) {
  const random = seededRandom();
  const [west, south, east, north] = boxOf(shape);
  return points(count, () => [west + random() * (east - west), south + random() * (north - south)]);
}

export function pointsNearBorder(shape, count, metres) {
  const random = seededRandom();
  const edges = shape.coordinates.flat().flatMap((ring) => ring.slice(1).map((end, i) => [ring[i], end]));
  return points(count, () => {
    const [[ax, ay], [bx, by]] = edges[Math.floor(random() * edges.length)];
    const along = random();
    const away = (random() * metres) / METRES_PER_DEGREE;
    const angle = random() * 2 * Math.PI;
    const y = ay + along * (by - ay) + away * Math.sin(angle);
    return [ax + along * (bx - ax) + (away * Math.cos(angle)) / Math.cos(y * RADIANS), y];
  });
}

const mercator = ([lng, lat]) => [lng * RADIANS, Math.asinh(Math.tan(lat * RADIANS))];

function gnomonic([west, south, east, north]) {
  const tilt = ((south + north) / 2) * RADIANS;
  return ([lng, lat]) => {
    const turn = (lng - (west + east) / 2) * RADIANS;
    const forward = Math.cos(lat * RADIANS) * Math.cos(turn);
    const up = Math.sin(lat * RADIANS);
    const depth = forward * Math.cos(tilt) + up * Math.sin(tilt);
    return [
      (Math.cos(lat * RADIANS) * Math.sin(turn)) / depth,
      (up * Math.cos(tilt) - forward * Math.sin(tilt)) / depth,
    ];
  };
}

/** The shape and points in the plane where `edges` are straight, so that a planar peer answers the same question. */
export function straightened(shape, xy, edges) {
  const project = { lnglat: (point) => point, mercator, geodesic: gnomonic(boxOf(shape)) }[edges];
  return [
    multiPolygon(shape.coordinates.map((part) => part.map((ring) => ring.map(project)))),
    points(xy.length / 2, (_, i) => project([xy[2 * i], xy[2 * i + 1]])),
  ];
}
