import type { FeatureCollection } from 'geojson';
import { circle, fence, toGeoJSON, type Fence, type Position, type Shape } from 'ringfence';
import { union } from 'ringfence/reshape';
import { expect } from 'vitest';

const ring = (...xy: number[]) => xy.flatMap((x, i): Position[] => (i % 2 ? [] : [[x, xy[i + 1]]]));
const features = (...shapes: Fence[]) =>
  fence({ type: 'FeatureCollection', features: shapes.map((shape) => toGeoJSON(shape)) });

const RINGS = {
  'a donut': [ring(-10, 35, 30, 40, 25, 65, -5, 60), ring(0, 45, 15, 47, 10, 55)],
  'a city block': [ring(-0.1281, 51.5071, -0.1262, 51.5074, -0.1266, 51.5085, -0.1285, 51.508)],
  'a donut across 180°': [ring(165, -30, -160, -25, -165, 5, 170, 10), ring(175, -15, -172, -12, 179, -3)],
  'a ring round the north pole': [ring(0, 70, 100, 75, -170, 65, -80, 80)],
  'a donut round the south pole': [ring(10, -60, 130, -65, -110, -55), ring(0, -84, 120, -85, -120, -83)],
  'a wedge to the pole': [ring(20, 60, 70, 65, 70, 90, 20, 90)],
  'a bow tie': [ring(0, 0, 20, 20, 20, 0, 0, 20)],
  'a third of the world': [ring(-100, -50, 0, -40, 100, -55, 110, 50, 0, 60, -105, 45)],
};
const STAR = ring(0, 10, 6, -8, -10, 3, 10, 3, -6, -8);

/** The shapes on which other programs must agree with us. */
export const SHAPES: [name: string, shape: Fence][] = [
  ...(['lnglat', 'mercator', 'geodesic'] as const).flatMap((edges) =>
    Object.entries(RINGS).map(([name, rings]): [string, Fence] => [`${name}, ${edges}`, fence(rings, { edges })]),
  ),
  ['a small circle', circle([2.2945, 48.8584], 50)],
  ['a circle across 180°', circle([179.5, -17], 200_000)],
  ['a circle over a pole', circle([40, 88], 500_000)],
  ['a circle of most of the globe', circle([20, 10], 13_000_000)],
  ['a box across 180°', fence([176, -21, -178, -12])],
  ['a box that holds a pole', fence([-180, -90, 180, -60])],
  ['the tropics', fence([-180, -23, 180, 23])],
  ['longitudes past 180', fence(ring(170, 0, 200, 5, 190, 20), { antimeridian: 'literal' })],
  ['a star with an empty middle', fence(STAR)],
  ['a filled star', fence(STAR, { fillRule: 'nonzero' })],
  ['a circle over a box', features(circle([5, 50], 80_000), fence([5, 49, 8, 50]))],
];

/** The same as one collection, with names that need quoting and escaping. */
export const COLLECTION: FeatureCollection = {
  type: 'FeatureCollection',
  features: SHAPES.map(([name, shape]) => ({
    ...(toGeoJSON(shape).type === 'Feature' ? toGeoJSON(shape) : union([shape])),
    properties: { name: `${name}; <b>"Zürich"</b> & 東京` },
  })),
};

/** In metres: just over the writers' tolerance. */
const MARGIN = 1.05;

/** Seeded points, all clear of the border: over the globe, round the shape, and a few metres to each side of its edges. */
export function pointsFor(shape: Fence): Position[] {
  let state = 20_261_224;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const within = ([west, south, east, north]: readonly number[]): Position => [
    ((west + random() * (east - west + (east < west ? 360 : 0)) + 540) % 360) - 180,
    south + random() * (north - south),
  ];
  const beside = (point: Position): Position => {
    const [x, y] = shape.nearestEdge(point)!.position;
    return within([x - 5e-5, Math.max(y - 5e-5, -90), x + 5e-5, Math.min(y + 5e-5, 90)]);
  };
  const near = Array.from({ length: 50 }, () => within(shape.bounds!));
  const far = Array.from({ length: 20 }, () => within([-180, -90, 180, 90]));
  return [...near, ...far, ...near.map(beside)].filter((point) => Math.abs(shape.distance(point)) > MARGIN);
}

/** The points at which some answers differ from a shape's own. It throws unless the shape has points on both sides. */
export function disagreements(shape: Fence, points: Position[], answers: boolean[]): Position[] {
  const expected = points.map((point) => shape.contains(point));
  if (new Set(expected).size < 2) throw new Error('All the points lie on one side of the border.');
  return points.filter((_, i) => answers[i] !== expected[i]);
}

const POINTS = SHAPES.map(([, shape]) => pointsFor(shape));

/** Fails unless each shape that was read answers as its original in `SHAPES` does. */
export function expectShapes(read: Shape[]) {
  expect(read).toHaveLength(SHAPES.length);
  const wrong = SHAPES.filter(([, shape], i) => {
    const copy = fence(read[i]);
    const answers = POINTS[i].map((point) => copy.contains(point));
    return disagreements(shape, POINTS[i], answers).length;
  });
  expect(wrong.map(([name]) => name)).toEqual([]);
}

export function expectCollection({ features }: FeatureCollection) {
  const namesOf = (list: typeof features) => list.map(({ properties }) => properties!.name);
  expect(namesOf(features)).toEqual(namesOf(COLLECTION.features));
  expectShapes(features);
}
