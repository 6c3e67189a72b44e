// @module-tag wide
import pg from 'pg';
import { area, fence, type Position } from 'ringfence';
import { readZones, toWKT } from 'ringfence/formats';
import { union } from 'ringfence/reshape';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readPage } from './docs-markdown';
import { COLLECTION, disagreements, expectCollection, expectShapes, pointsFor, SHAPES } from './formats-shapes';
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

  describe('writes what we read back', () => {
    const columns = {
      WKT: 'ST_AsText(shape)',
      EWKT: 'ST_AsEWKT(shape)',
      'EWKT with Z and M': 'ST_AsEWKT(ST_Force4D(shape))',
      'hex EWKB': 'shape::text',
      'big-endian EWKB with Z': "ST_AsEWKB(ST_Force3D(shape), 'XDR')",
      'ISO WKB with M': 'ST_AsBinary(ST_Force3DM(shape))',
      GeoJSON: 'ST_AsGeoJSON(shape)',
    };

    beforeAll(async () => {
      await client.query('CREATE TABLE shapes (id serial, name text, shape geometry(Geometry, 4326))');
      for (const [i, [, shape]] of SHAPES.entries()) {
        const values = [COLLECTION.features[i].properties!.name, toWKT(shape, { as: 'geometry' })];
        await client.query('INSERT INTO shapes (name, shape) VALUES ($1, ST_GeomFromText($2, 4326))', values);
      }
    });

    test.each(Object.entries(columns))('as %s', async (_, column) => {
      const { rows } = await client.query(`SELECT ${column} AS data FROM shapes ORDER BY id`);
      const read = await Promise.all(rows.map(({ data }) => readZones(data)));
      expectShapes(read.map(({ zones }) => zones));
    });

    test.each([
      ['a geography', 'geography', { edges: 'geodesic' }],
      ['a geometry', 'geometry', {}],
    ] as const)('as the hex of %s that we wrote', async (_, as, options) => {
      const read = [];
      for (const [, shape] of SHAPES) {
        const { data } = await rowOf(`SELECT $1::${as}::text AS data`, toWKT(shape, { as }));
        read.push(fence((await readZones(data)).zones, options));
      }
      expectShapes(read);
    });

    test.each([3857, 32630])('projected to SRID %i', async (srid) => {
      const i = SHAPES.findIndex(([name]) => name.startsWith('a city block'));
      const sql = 'SELECT ST_Transform(shape, $1::int)::text AS data FROM shapes WHERE id = $2';
      const read = fence((await readZones((await rowOf(sql, srid, i + 1)).data)).zones);
      const [shape, points] = [SHAPES[i][1], pointsFor(SHAPES[i][1])];
      const answers = points.map((point) => read.contains(point));
      expect(disagreements(shape, points, answers)).toEqual([]);
    });

    test.each(['shape', 'ST_AsText(shape)'])('as CSV from COPY, with the column %s', async (column) => {
      const csv = postgres.psql(url, `COPY (SELECT id, name, ${column} FROM shapes ORDER BY id) TO STDOUT CSV HEADER`);
      expectCollection((await readZones(csv)).zones);
    });
  });

  test("runs the manual's recipe", async () => {
    const blocks = readPage('docs/formats.md').text.matchAll(/```sql\n([^`]+)```/g);
    const [create, insert, select, copy] = [...blocks].map(([, sql]) => sql);
    const [, fiji] = SHAPES.find(([name]) => name === 'a box across 180°')!;
    await client.query(create);
    await client.query(insert, ['Fiji', toWKT(fiji, { as: 'geometry' })]);
    expect(await rowOf(select, -179, -17)).toEqual({ name: 'Fiji' });
    expect(await rowOf(select, 0, -17)).toBeUndefined();
    const { zones } = await readZones(postgres.psql(url, copy));
    expect([zones.features[0].properties!.name, fence(zones).bounds]).toEqual(['Fiji', [176, -21, -178, -12]]);
  });
});
