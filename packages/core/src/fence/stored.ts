import type { Feature, MultiPolygon, Polygon } from 'geojson';
import { wrapLongitude } from '../base/longitude';
import { turnsDropped } from '../edges/steps';
import type { Settings } from '../input/options';
import { STORED_VERSION } from '../input/shape';
import type { Circle, FlatShape } from '../input/flat-shape';
import { geometryOfParts } from '../input/polygons';
import { capRings, discRing } from '../edges/circle-rings';
import type { FenceOptions, Position } from '../base/types';

/** A GeoJSON Feature that also says what "inside" means for it. */
export interface StoredFeature extends Feature<Polygon | MultiPolygon> {
  ringfence: FenceOptions & { version: number; circle?: { center: Position; radius: number } };
}

/** GeoJSON wants the first position again at the end, and at least four in all. */
function close(ring: Position[]): Position[] {
  const [x, y] = ring[0];
  while (ring.length < 4 || ring[ring.length - 1][0] !== x || ring[ring.length - 1][1] !== y) ring.push([x, y]);
  return ring;
}

function circleRings({ center, radius }: Circle, { edges, earthRadius }: Settings): Position[][] {
  const rings =
    edges === 'planar'
      ? [discRing(center, radius)]
      : capRings([wrapLongitude(center[0]), center[1]], radius, earthRadius);
  return rings.map((ring) => ring.reverse());
}

/** The corners stay as given, as adding a turn would round them. A wide box gets steps short enough to run east. */
function boxRing(flat: FlatShape): Position[] {
  const [west, south, east, , , north] = flat.xy;
  const width = east - west - 360 * turnsDropped(flat, 0, 0, 1);
  const between = width < 180 ? [] : [west + width / 3, west + width / 1.5];
  const xs = [west, ...(west > east ? between.map(wrapLongitude) : between), width ? east : west];
  return [...xs.map((x): Position => [x, south]), ...xs.reverse().map((x): Position => [x, north])];
}

function givenParts({ xy, ringStarts, partStarts }: FlatShape): Position[][][] {
  const parts: Position[][][] = [];
  for (let part = 0; part < partStarts.length - 1; part++) {
    const rings: Position[][] = [];
    for (let ring = partStarts[part]; ring < partStarts[part + 1]; ring++) {
      const points: Position[] = [];
      for (let v = ringStarts[ring]; v < ringStarts[ring + 1]; v++) points.push([xy[2 * v], xy[2 * v + 1]]);
      if (points.length) rings.push(points);
    }
    if (rings.length) parts.push(rings);
  }
  return parts;
}

/** A shape in the stored format, sharing nothing with the flat one. */
export function storedFeature(flat: FlatShape): StoredFeature {
  const { circle, settings, given, xy } = flat;
  const { edges, antimeridian, fillRule } = settings;
  const ringfence: StoredFeature['ringfence'] = { version: STORED_VERSION, edges, antimeridian, fillRule, ...given };
  const isBox = flat.box && edges !== 'planar';
  if (isBox && xy[0] > xy[2]) ringfence.antimeridian = 'shortest';
  if (circle) ringfence.circle = { center: [...circle.center], radius: circle.radius };

  const parts = circle ? [circleRings(circle, settings)] : isBox ? [[boxRing(flat)]] : givenParts(flat);
  for (const rings of parts) rings.forEach(close);
  return { type: 'Feature', properties: {}, geometry: geometryOfParts(parts), ringfence };
}
