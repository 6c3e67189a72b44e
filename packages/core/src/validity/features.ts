import { gap } from '../base/arithmetic';
import { RingfenceError } from '../base/errors';
import { angleBetween } from '../base/longitude';
import type { Position, Problem } from '../base/types';
import { vertexAt } from '../input/flat-shape';
import { isObject, membersOf, toNumber } from '../input/point';
import { readShape } from '../input/shape';
import { problem } from './problems';

/** In metres: twice what the stored polygon may stray, which leaves room for rounding its coordinates. */
const STALE_BEYOND = 2;

/** Reports a stored circle whose polygon was changed without it. Both are read with the options stored there. */
export function staleCircleProblems(feature: unknown): Problem[] {
  if (!isObject(feature) || !isObject(feature.ringfence) || !feature.ringfence.circle) return [];
  const { geometry } = feature;
  if (geometry == null || (isObject(geometry) && geometry.type === 'Point')) return [];
  let center: Position = [0, 0];
  try {
    const { circle, settings } = readShape(feature);
    center = circle!.center;
    const planar = settings.edges === 'planar';
    const polygon = readShape(geometry, { edges: 'planar' });
    const radius = planar ? circle!.radius : Math.min(circle!.radius, Math.PI * settings.earthRadius);
    for (let vertex = 0; vertex < polygon.xy.length / 2; vertex++) {
      const position = vertexAt(polygon, vertex);
      const outside =
        (planar ? gap(center, position) : angleBetween(...center, ...position) * settings.earthRadius) - radius;
      // The polygon of a circle round a pole is closed through that pole.
      const isSeam = !planar && Math.abs(position[1]) === 90 && outside < 0;
      if (!isSeam && Math.abs(outside) > STALE_BEYOND) return [problem('stale-circle', position)];
    }
    return [];
  } catch (error) {
    if (!(error instanceof RingfenceError)) throw error;
    return [problem('stale-circle', center)];
  }
}

function positionOf(point: unknown): Position {
  const [x, y] = [0, 1].map((axis) => toNumber(membersOf(point)?.[axis]));
  return Number.isFinite(x + y) ? [x, y] : [0, 0];
}

const isClosed = (line: unknown): boolean =>
  Array.isArray(line) && line.length > 3 && !gap(positionOf(line[0]), positionOf(line.at(-1)));

/** Warns of a member of a collection that is skipped, though it looks meant as a zone. */
export function lostZoneProblems(member: unknown): Problem[] {
  if (!isObject(member) || (isObject(member.ringfence) && member.ringfence.circle)) return [];
  const geometry = member.type === 'Feature' ? member.geometry : member;
  const lost = (point: unknown, detail: string): Problem[] => [problem('no-area', positionOf(point), [], detail)];
  if (geometry === undefined) return lost(undefined, 'The Feature has no "geometry" member.');
  if (!isObject(geometry)) return [];
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection' && Array.isArray(geometries)) {
    return geometries.flatMap((each) => (each?.geometries ? [] : lostZoneProblems(each)));
  }
  const lines = type === 'LineString' ? [coordinates] : type === 'MultiLineString' ? coordinates : undefined;
  const ring: unknown[] | undefined = Array.isArray(lines) ? lines.find(isClosed) : undefined;
  if (ring) return lost(ring[0], 'If the closed line is a zone, save it as a Polygon.');
  const members = type === 'Point' ? [member.properties, geometry].filter(isObject).flatMap(Object.entries) : [];
  const hasRadius = members.some(([key, value]) => /^radius/i.test(key) && toNumber(value) > 0);
  return hasRadius ? lost(coordinates, 'If the point with a radius is a zone, make it with circle().') : [];
}

export const noZoneProblem = (): Problem =>
  problem('no-area', [0, 0], [], 'The collection holds no polygon or circle.');
