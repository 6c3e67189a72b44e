import type { Ring } from '../geometry';
import { LOAD, unreadable } from '../limits';
import { polygonOfRings } from '../nest-rings';
import { Fault, faultOf, type Item, type Reading } from '../reading';
import { textOfBytes, viewOf } from '../values/text';
import { openDbf } from './dbf';

export interface ShapefileParts {
  shp: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

const FILE_CODE = 9994;
const HEADER = 100;
/** With heights a type is 10 more, and with measures 20 more. */
const [NONE, POINT, LINE, POLYGON, MULTIPOINT, MULTIPATCH] = [0, 1, 3, 5, 8, 31];

export const isShp = (bytes: Uint8Array): boolean => bytes.length >= 4 && viewOf(bytes).getInt32(0) === FILE_CODE;

const damaged = (): Error =>
  unreadable("The Shapefile's .shp file is damaged or cut short. Download or export it again.");

function positionsAt(view: DataView, at: number, count: number): Ring {
  const positions: Ring = new Array(count);
  for (let i = 0; i < count; i++, at += 16) positions[i] = [view.getFloat64(at, true), view.getFloat64(at + 8, true)];
  return positions;
}

function geometryAt(view: DataView, start: number, end: number, reading: Reading): unknown {
  const need = (bytes: number): void => {
    if (start + bytes > end) throw damaged();
  };
  const countAt = (offset: number): number => (need(offset + 4), view.getUint32(start + offset, true));
  const type = countAt(0);
  if (type === NONE) return null;
  if (type === MULTIPATCH) throw new Fault('it is a 3D surface');
  const kind = type < 30 ? type % 10 : type;
  reading.noteHeight(type - kind);
  if (kind === POINT) {
    need(20);
    return { type: 'Point', coordinates: positionsAt(view, start + 4, 1)[0] };
  }
  if (kind !== MULTIPOINT && kind !== LINE && kind !== POLYGON) throw damaged();

  const [parts, points] = kind === MULTIPOINT ? [0, countAt(36)] : [countAt(36), countAt(40)];
  const first = kind === MULTIPOINT ? 40 : 44 + 4 * parts;
  need(first + 16 * points);
  reading.checkRoom(points + 3 * LOAD.ring * parts);
  if (kind === MULTIPOINT) return { type: 'MultiPoint', coordinates: positionsAt(view, start + first, points) };
  const rings = Array.from({ length: parts }, (_, part) => {
    const [from, to] = [countAt(44 + 4 * part), part + 1 < parts ? countAt(48 + 4 * part) : points];
    if (from > to || to > points) throw damaged();
    return positionsAt(view, start + first + 16 * from, to - from);
  });
  return kind === POLYGON ? polygonOfRings(rings) : { type: 'MultiLineString', coordinates: rings };
}

export async function readShapefile({ shp, dbf, prj, cpg }: ShapefileParts, reading: Reading): Promise<void> {
  reading.format ??= 'shapefile';
  const view = viewOf(shp);
  if (!isShp(shp) || shp.length < HEADER) throw damaged();
  // Lengths are counted in pairs of bytes.
  const length = 2 * view.getUint32(24);
  if (length > shp.length || length < HEADER) throw damaged();
  if (length > HEADER + 8 && view.getUint32(HEADER) === HEADER / 2) {
    throw unreadable('The file is the .shx index of a Shapefile. Open the .shp, .dbf and .prj together, or zip them.');
  }
  const crs = (prj && textOfBytes(prj, reading).trim()) || undefined;
  if (!crs && reading.options.projection === undefined) {
    reading.note('guessed', 'The Shapefile has no .prj file, so it was read as longitude and latitude.');
  }
  const table = dbf && openDbf(dbf, cpg, reading);
  if (!table) reading.note('incomplete', 'The Shapefile has no .dbf file, so there are no names or properties.');

  let record = 0;
  for (let at = HEADER; at + 8 <= length; record++) {
    const end = at + 8 + 2 * view.getUint32(at + 4);
    if (end > length) throw damaged();
    const properties = table && record < table.count ? table.rowAt(record) : {};
    const item: Item = { geometry: null, properties: properties ?? {}, crs };
    try {
      if (properties) item.geometry = geometryAt(view, at + 8, end, reading);
      else item.fault = 'it is marked as deleted';
    } catch (error) {
      item.fault = faultOf(error);
    }
    reading.add(item);
    at = end;
    if (reading.isPauseDue()) await reading.pause(at / length);
  }
  if (table && table.count !== record) {
    reading.note(
      'incomplete',
      `The .shp file has ${record} shapes and the .dbf file ${table.count} rows, so names may be missing or misplaced.`,
    );
  }
}
