// @module-tag wide
import pg from 'pg';
import { area, type Position } from 'ringfence';
import { toWKT } from '../packages/core/src/formats/write/wkt';
import { union } from 'ringfence/reshape';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { disagreements, pointsFor, SHAPES } from './formats-shapes';
import { describeWithPostGIS, startPostgres, type Postgres } from './postgres';

describeWithPostGIS('PostGIS', () => {
  let postgres: Postgres;
  let url: string;
  let client: pg.Client;
  const rowOf = async (sql: string, ...values: unknown[]) => (await client.query(sql, values)).rows[0];

  beforeAll(async () => {
    postgres = await startPostgres();
    url = postgres.createDatabase('formats');
    client = new pg.Client(url);
    await client.connect();
    await client.query('CREATE EXTENSION postgis; SET jit = off');
  });
  afterAll(async () => {
    await client?.end();
    postgres?.stop();
  });

  async function ask(question: string, type: string, wkt: string, points: Position[]): Promise<boolean[]> {
    const sql = `SELECT array_agg(${question}($1::${type}, ST_Point(x, y)::${type}) ORDER BY i) AS answers
      FROM unnest($2::float8[], $3::float8[]) WITH ORDINALITY AS points (x, y, i)`;
    return (await rowOf(sql, wkt, ...[0, 1].map((axis) => points.map((point) => point[axis])))).answers;
  }

  describe.each(SHAPES)('reads %s', (_, shape) => {
    test('as a valid geometry with the same answers', async () => {
      const [wkt, points] = [toWKT(shape, { as: 'geometry' }), pointsFor(shape)];
      expect(await rowOf('SELECT ST_IsValidReason($1::geometry) AS reason', wkt)).toEqual({ reason: 'Valid Geometry' });
      expect(disagreements(shape, points, await ask('ST_Covers', 'geometry', wkt, points))).toEqual([]);
    });

    test('as a geography with the same answers', async () => {
      const [wkt, points] = [toWKT(shape, { as: 'geography' }), pointsFor(shape)];
      for (const question of ['ST_Covers', 'ST_Intersects']) {
        expect(disagreements(shape, points, await ask(question, 'geography', wkt, points)), question).toEqual([]);
      }
      // PostGIS measures on the ellipsoid, which differs from the sphere by under 1%.
      const { size } = await rowOf('SELECT ST_Area($1::geography) AS size', wkt);
      expect(Math.abs(size / area(union([shape])) - 1)).toBeLessThan(0.01);
    });
  });
});
