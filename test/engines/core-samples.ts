// Made once in Node and sent as JSON, so that each engine's own sines and cosines have no part in the input.
import { circle, fence, toGeoJSON, type Edges, type Position } from 'ringfence';
import { seeded } from '../robustness/mutate';

export interface Sample {
  options: { edges: Edges };
  /** A rough radius, in the unit of distances. */
  size: number;
  center: Position;
  /** With a hole. */
  zone: Position[][];
  /** It overlaps the zone. */
  neighbour: Position[];
  /** It crosses itself. */
  tangle: Position[];
  /** Scattered around the zone. */
  points: Position[];
  /** The zone's vertices, and points 2 µm from its edges, which is just beyond where answers may differ. */
  hardPoints: Position[];
  /** Points on its edges, to the nearest double. */
  edgePoints: Position[];
  stored: unknown[];
}

/** A yard, a town, a country, a zone across 180°, and one in the far north. */
const PLACES: [center: Position, degrees: number][] = [
  [[2.35, 48.86], 0.001],
  [[-70.6, -33.4], 0.1],
  [[20, 5], 4],
  [[179.8, -17], 1],
  [[-40, 80], 2],
];
const METRES_A_DEGREE = 111_195;

function sampleOf(edges: Edges, center: Position, degrees: number, random: () => number): Sample {
  const options = { edges };
  const unit = edges === 'planar' ? 1 : METRES_A_DEGREE;
  const at = (x: number, y: number): Position => {
    const lng = center[0] + x * degrees;
    return [lng > 180 && edges !== 'planar' ? lng - 360 : lng, center[1] + y * degrees];
  };
  const scatter = (length: number) => Array.from({ length }, () => at(2.4 * random() - 1.2, 2.4 * random() - 1.2));
  const star = (length: number, radius: number, shift = 0) =>
    Array.from({ length }, (_, i) => {
      const [angle, reach] = [(2 * Math.PI * (i + 0.8 * random())) / length, radius * (0.5 + 0.5 * random())];
      return at(shift + reach * Math.cos(angle), reach * Math.sin(angle));
    });

  const zone = [star(24, 1), star(6, 0.3).reverse()];
  const points = scatter(100);
  const prepared = fence(zone, options);
  const edgePoints = points.map((point) => prepared.nearestEdge(point)!.position);
  const step = 2e-6 / METRES_A_DEGREE;
  const nearEdges = edgePoints
    .flatMap(([x, y]) => [-9, -2, 2, 9].map((steps): Position => [x + steps * step, y + steps * step]))
    .filter((point) => edges === 'planar' || Math.abs(prepared.distance(point)) > 2e-6);
  const size = degrees * unit;
  return {
    options,
    size,
    center,
    zone,
    neighbour: star(12, 0.8, 0.7),
    tangle: scatter(9),
    points,
    hardPoints: [...zone.flat(), ...nearEdges],
    edgePoints,
    stored: [toGeoJSON(prepared), toGeoJSON(circle(center, size / 2, options))],
  };
}

export function samplesOf(edges: Edges): Sample[] {
  const random = seeded(20);
  return [...PLACES, ...PLACES].map(([center, degrees]) => sampleOf(edges, center, degrees, random));
}
