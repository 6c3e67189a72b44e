import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { fence } from '../fence';
import type { Position } from '../../base/types';

const RAD = Math.PI / 180;
const sphere = new geographiclib.Geodesic.Geodesic(6371008.8, 0);
const height = (lat: number) => Math.log(Math.tan(Math.PI / 4 + (lat * RAD) / 2));

/** A point some way along an edge, and the edge's azimuth there. */
function along(edges: string, [ax, ay]: Position, [bx, by]: Position, t: number): number[] {
  if (edges === 'geodesic') {
    const { azi1, s12 } = sphere.Inverse(ay, ax, by, bx);
    const { lon2, lat2, azi2 } = sphere.Direct(ay, ax, azi1!, t * s12!);
    return [lon2!, lat2!, azi2!];
  }
  const [lng, lat, rise] = [ax + t * (bx - ax), ay + t * (by - ay), height(by) - height(ay)];
  if (edges === 'lnglat') return [lng, lat, Math.atan2((bx - ax) * Math.cos(lat * RAD), by - ay) / RAD];
  return [lng, (2 * Math.atan(Math.exp(height(ay) + t * rise))) / RAD - 90, Math.atan2((bx - ax) * RAD, rise) / RAD];
}

test.each(['lnglat', 'mercator', 'geodesic'] as const)(
  'the nearest point of a %s edge is the foot of the perpendicular',
  (edges) => {
    const int = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
    const scene = fc.tuple(int(-45, 45), int(1, 20), int(-15, 15), int(1, 99), int(-1.5e6, 1.5e6));
    const property = fc.property(scene, ([south, east, north, percent, metres]) => {
      const ends: Position[] = [
        [3, south],
        [3 + east, south + north],
      ];
      const [lng, lat, azimuth] = along(edges, ends[0], ends[1], percent / 100);
      const { lon2, lat2 } = sphere.Direct(lat, lng, azimuth + 90, metres);
      const [line, point] = [fence(ends, { edges }), [lon2!, lat2!]];
      const { position, distance } = line.nearestEdge(point)!;
      expect(sphere.Inverse(lat, lng, position[1], position[0]).s12).toBeLessThan(0.1);
      expect(distance).toBe(Math.abs(line.distance(point)));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  },
);
