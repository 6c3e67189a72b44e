import { validate } from 'ringfence';
import { repair } from 'ringfence/repair';
import { country, seededRandom, straightened, verticesOf } from '../data.js';
import { internal } from '../internal.js';
import { checkAgreement, race } from '../measure.js';
import { geos, load } from '../peers/geos.js';
import { duration, figure, printTable, speedUp, verdict } from '../report.js';

const { vertexValidator } = await internal('validity/moved-vertex.ts');

const PLANAR = { edges: 'planar' };
const MAX_GROWTH = 15;
const polygon = (ring) => ({ type: 'MultiPolygon', coordinates: [[[...ring, ring[0]]]] });
const count = (shape) => verticesOf(shape).length.toLocaleString('en-US');

function isValidInGeos(shape) {
  const geometry = load(shape);
  const isValid = geos.GEOSisValid(geometry) === 1;
  geos.GEOSGeom_destroy(geometry);
  return isValid;
}

function countryRow([name, edges]) {
  // Rounding in the atlas leaves most large countries with a few crossings.
  const shape = repair(country(name), { edges });
  const [planarShape] = straightened(shape, new Float64Array(0), edges);
  const runs = [() => validate(shape, { edges }).valid, () => isValidInGeos(planarShape)];
  checkAgreement(`${name}, ${edges}`, [runs[0](), runs[1]()], [true, true]);
  const [ours, theirs] = race(...runs);
  const times = { Ringfence: duration(ours), GEOS: duration(theirs) };
  const headline = name === 'Canada' && edges === 'lnglat' && ['Validating Canada', 'GEOS'];
  return { Shape: name, Vertices: count(shape), Edges: edges, ...times, ...speedUp(ours, theirs, 2), headline };
}

const awkward = {
  /** A band wound round and round, 100 vertices a turn on each side. */
  spiral(vertices) {
    const side = (offset) =>
      Array.from({ length: vertices / 2 }, (_, i) => {
        const [radius, angle] = [2 + i / 100 + offset, (i * Math.PI) / 50];
        return [radius * Math.cos(angle), radius * Math.sin(angle)];
      });
    return polygon([...side(0), ...side(0.5).reverse()]);
  },
  /** Long slanted teeth, whose boxes all overlap. */
  comb(vertices) {
    const teeth = Array.from({ length: vertices - 2 }, (_, i) => (i % 2 ? [vertices, vertices + i] : [0, i]));
    return polygon([...teeth, [-1, 2 * vertices], [-1, -1]]);
  },
  /** Islands in one column, so that each lies south of all that follow. */
  islands(vertices) {
    const square = (y) => [
      [0, y],
      [1, y],
      [1, y + 1],
      [0, y + 1],
      [0, y],
    ];
    return { type: 'MultiPolygon', coordinates: Array.from({ length: vertices / 5 }, (_, i) => [square(2 * i)]) };
  },
};

function growthRow(name) {
  const shapes = [10_000, 100_000].map(awkward[name]);
  const runs = shapes.map((shape) => () => validate(shape, PLANAR).valid);
  checkAgreement(name, [isValidInGeos(awkward[name](1000)), ...runs.map((run) => run())], [true, true, true]);
  const [small, large] = race(...runs);
  return {
    Shape: name,
    '10,000 vertices': duration(small),
    '100,000 vertices': duration(large),
    Growth: `${figure(large / small)}x`,
    Target: verdict(`at most ${MAX_GROWTH}x`, large / small <= MAX_GROWTH),
  };
}

function scribbleRow(vertices) {
  const random = seededRandom();
  const shape = polygon(Array.from({ length: vertices }, () => [random(), random()]));
  const { problems, truncated } = validate(shape, PLANAR);
  checkAgreement('scribble', [problems.length, truncated], [100, true]);
  const [ms] = race(() => validate(shape, PLANAR));
  return { Vertices: count(shape), Problems: problems.length, Ringfence: duration(ms) };
}

function movedVertexRow(edges) {
  const random = seededRandom();
  const ring = Array.from({ length: 20_000 }, (_, i) => {
    const [radius, angle] = [1 + random() / 1000, (i * Math.PI) / 10_000];
    return [10 + radius * Math.cos(angle), 45 + radius * Math.sin(angle)];
  });
  const vertex = 2500;
  const check = vertexValidator(ring, { edges }, { part: 0, ring: 0, vertex });
  const drag = Array.from({ length: 20 }, (_, i) => [ring[vertex][0] + i / 100, ring[vertex][1] + i / 100]);
  const verdicts = drag.map((position) => validate(ring.with(vertex, position), { edges }).valid);
  checkAgreement(
    'moved vertex',
    drag.map((position) => check(position).valid),
    verdicts,
  );
  const [dragMs, whole] = race(
    () => drag.map((position) => check(position)),
    () => validate(ring, { edges }),
  );
  const one = dragMs / drag.length;
  return { Edges: edges, 'One vertex': duration(one), 'Whole ring': duration(whole), ...speedUp(one, whole, 50) };
}

const MODELS = ['lnglat', 'mercator', 'geodesic'];
const countries = [...MODELS.map((edges) => ['Canada', edges]), ['Brazil', 'lnglat'], ['South Africa', 'lnglat']];
printTable('Validating a country from GeoJSON', countries.map(countryRow));
printTable('Ten times the vertices', Object.keys(awkward).map(growthRow));
printTable('A scribble with millions of crossings', [scribbleRow(10_000)]);
printTable('One moved vertex of a 20,000-vertex ring', MODELS.map(movedVertexRow));
