import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/robustness/mutate';
import { dbfOf, shpOf } from '../../test/sample-files.js';
import { readTrack, readZones } from '../formats';
import { fence } from '../index';

const square = (a: number, b: number) => [
  [a, a],
  [b, a],
  [b, b],
  [a, b],
  [a, a],
];
const DONUT = [square(0, 4), square(1, 3)];
const rings = DONUT.map((ring) => ring.map((position) => position.join(' ')).join());
const WKT = `POLYGON ((${rings.join('),(')}))`;
const kmlRing = (side: string, i: number) =>
  `<${side}BoundaryIs><LinearRing><coordinates>${DONUT[i].join(' ')}</coordinates></LinearRing></${side}BoundaryIs>`;
const KML = `<kml><Placemark><name>L’île</name><Polygon>${kmlRing('outer', 0)}${kmlRing('inner', 1)}</Polygon></Placemark></kml>`;
const hex = (value: number) => Buffer.from(Float64Array.of(value).buffer).toString('hex');
const WKB = `0103000020E610000002000000${DONUT.map((ring) => `05000000${ring.flat().map(hex).join('')}`).join('')}`;
const properties = { name: 'L’île' };
const FEATURE = { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: DONUT } };
const [SHP, DBF] = [shpOf([DONUT]), dbfOf(['L\x92île'])];
const filesOf = (shp: Uint8Array, dbf: Uint8Array) => [new File([shp], 'a.shp'), new File([dbf], 'a.DBF')];
const GPX = '<gpx><trk><trkseg><trkpt lat="48" lon="2"><time>2026-03-17T13:59:00Z</time></trkpt></trkseg></trk></gpx>';

const ZONES: [format: string, data: any][] = [
  ['geojson', FEATURE],
  ['geojson', Buffer.from(`\uFEFF${JSON.stringify(FEATURE)}`, 'utf16le')],
  ['gbfs', { data: { geofencing_zones: { type: 'FeatureCollection', features: [FEATURE] } } }],
  ['esri-json', { features: [{ attributes: { NAME: 'L’île' }, geometry: { rings: [DONUT[1], DONUT[0]] } }] }],
  ['topojson', { type: 'Topology', arcs: DONUT, objects: { a: { type: 'Polygon', arcs: [[0], [1]], properties } } }],
  ['kml', KML],
  ['kml', gzipSync(strToU8(KML), { mtime: 0 })],
  ['kmz', zipSync({ 'doc.kml': strToU8(KML) }, { mtime: 1e12 })],
  ['shapefile', zipSync({ 'a.shp': SHP, 'a.dbf': DBF }, { mtime: 1e12 })],
  ['csv', Buffer.from(`Zones\r\n\r\nName;Geom\r\nL\x92île;SRID=4326;${WKT}`, 'latin1')],
  ['csv', `name,geom\nL’île,${WKB}`],
];

test.each([...ZONES, ['shapefile', filesOf(SHP, DBF)]])(
  'a donut and its name are read from %s (%#)',
  async (format, data) => {
    const read = await readZones(data);
    const [zone] = read.zones.features;
    expect([read.format, read.zones.features.length, zone.properties.name]).toEqual([format, 1, 'L’île']);
    expect([0.5, 2, 5].map((at) => fence(zone).contains([at, at]))).toEqual([true, false, false]);
  },
);

test.each([
  'lat,lng,radius\n48.5,2.5,"1,500"',
  'Latitude;Longitude;Radius (km)\n48,5;2,5;1,5',
  "lat\tlon\tradius\n48°30'N\t2°30'E\t1.5 km",
  'CIRCLE (48.5 2.5, 1500)',
  'name,lat,lng,radius\na\0,４８.５,2.5,1500\nTotal,48.5,2.5,1500',
])('%j is a stored circle', async (text) => {
  const { features } = (await readZones(text)).zones;
  expect(features.map((zone) => zone.ringfence?.circle)).toEqual([{ center: [2.5, 48.5], radius: 1500 }]);
});

test('UTM is converted, with a note, and progress ends at 1', async () => {
  const heard: number[] = [];
  const options = { projection: 32631, onProgress: (fraction: number) => heard.push(fraction) };
  const { zones, notes } = await readZones('POLYGON ((500000 0,501000 0,500000 1000,500000 0))', options);
  expect(zones.features[0].geometry.coordinates[0][0]).toEqual([expect.closeTo(3, 9), expect.closeTo(0, 9)]);
  expect([notes.map(({ code }) => code), heard.at(-1)]).toEqual([['reprojected'], 1]);
});

test('a broken row is skipped with its line, and takes no other with it', async () => {
  const { zones, notes } = await readZones(`name,wkt\na,POLYGON ((0 0,1 1\nb,${WKT}`);
  expect(zones.features.map((zone) => zone.properties.name)).toEqual(['b']);
  expect(notes).toEqual([{ code: 'skipped', feature: 0, message: expect.stringContaining('Line 2 ("a")') }]);
});

test.each([
  ['2026-03-17T14:59+01:00', {}],
  ['17.03.2026 14:59', { timeZone: 'Europe/Paris' }],
  ['3/17/26 1:59 PM', {}],
  ['Tue, 17 Mar 2026 13:59:00 GMT', {}],
  ['20260317T135900Z', {}],
  ['1773755940', {}],
])('the time %s is read', async (time, options) => {
  const { points } = await readTrack(`time;lat;lng\n${time};48;2`, options);
  expect(points).toEqual((await readTrack(GPX)).points);
  expect(points).toEqual([{ lng: 2, lat: 48, timeMs: Date.UTC(2026, 2, 17, 13, 59) }]);
});

test('an ambiguous date is refused until dateOrder settles it', async () => {
  const text = 'time,lat,lng\n04/05/2026,48,2';
  await expect(readTrack(text)).rejects.toThrow(/dateOrder/);
  expect((await readTrack(text, { dateOrder: 'month-first' })).points[0].timeMs).toBe(Date.UTC(2026, 3, 5));
});

test.each([
  ['POLYGON ((500000 0,501000 0,500000 1000,500000 0))', /option projection/],
  ['POLYGON ((35 139,36 139,36 140,35 139))', /swapped/],
  ['<!doctype html><p>404', /HTML/],
  ['SQLite format 3\0', /GeoPackage/],
  ['https://example.com/zones.kml', /nothing is fetched/],
  ['<kml><NetworkLink><href>b.kml</href></NetworkLink></kml>', /link/],
  [KML.slice(0, -9), /cut short/],
  [`<kml>${'<a>'.repeat(200)}`, /nested/],
  [`[${'[],'.repeat(7e6)}[]]`, /too large/],
])('refusal %# names its cause', async (data, message) => {
  await expect(readZones(data)).rejects.toMatchObject({
    code: 'unreadable-file',
    message: expect.stringMatching(message),
  });
});

test('a mutated file gives zones that make fences, or a refusal', async () => {
  const random = seeded(18);
  const below = (n: number) => Math.floor(random() * n);
  const bytesOf = (data: any) => Buffer.from(typeof data === 'string' || data.buffer ? data : JSON.stringify(data));
  const others = [WKT, Buffer.from(WKB, 'hex'), SHP, DBF, GPX, 'time,lat,lng,radius\n17/03/2026 1:59 PM,"48.5",2,9'];
  const samples = [...ZONES.map(([, data]) => data), ...others];
  for (let round = 0; round < 2000 * Number(process.env.RUNS ?? 1); round++) {
    const sample = samples[round % samples.length];
    const bytes = [...bytesOf(sample)];
    for (let edits = 1 + below(3); edits--;) {
      const byte = below(2) ? bytes[below(bytes.length)] : below(256);
      bytes.splice(below(bytes.length), below(2), ...(below(4) ? [byte] : []));
    }
    const data = sample === DBF ? filesOf(SHP, Uint8Array.from(bytes)) : Uint8Array.from(bytes);
    const refused = (error: any) => void expect(error.code, `round ${round}: ${error.stack}`).toBe('unreadable-file');
    (await readZones(data).catch(refused))?.zones.features.forEach((zone) => fence(zone));
    for (const { lng, lat, timeMs = 0 } of (await readTrack(data).catch(refused))?.points ?? []) {
      expect(Number.isFinite(lng + lat + timeMs), `round ${round}`).toBe(true);
    }
  }
});

test.each([
  ['a comma in the first name of a table with semicolons', 'WKT;Name\n"POLYGON ((0 0,1 0,1 1,0 0))";"a, b, c"'],
  [
    'the bare KML of PostGIS',
    '<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon>',
  ],
  [
    'a stored feature that was reprojected',
    {
      type: 'FeatureCollection',
      crs: { type: 'name', properties: { name: 'EPSG:3857' } },
      features: [
        {
          type: 'Feature',
          ringfence: { version: 1, edges: 'lnglat' },
          geometry: {
            type: 'Polygon',
            coordinates: [
              [
                [0, 0],
                [111319.49, 0],
                [111319.49, 111325.14],
                [0, 0],
              ],
            ],
          },
        },
      ],
    },
  ],
])('reads %s', async (_, data) => {
  const { geometry } = (await readZones(data)).zones.features[0];
  expect(geometry.coordinates[0][2]).toEqual([expect.closeTo(1, 5), expect.closeTo(1, 5)]);
});
