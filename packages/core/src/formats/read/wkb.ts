// Well-known binary, with heights and measures as ISO or as PostGIS marks them, and PostGIS's SRID.
import type { Ring } from '../geometry';
import { checkDepth } from '../limits';
import { Fault, faultOf, type Item, type Reading } from '../reading';
import { viewOf } from '../values/text';
import { CURVE_FAULT } from './wkt';

const [HAS_Z, HAS_M, HAS_SRID, TYPE_BITS] = [0x80000000, 0x40000000, 0x20000000, 0x0fffffff];
const [POINT, LINE, POLYGON, TRIANGLE] = [1, 2, 3, 17];
/** The multi-geometries, the collection, and the surfaces made of polygons. */
const COLLECTIONS = [4, 5, 6, 7, 15, 16];

export function isWkb(bytes: Uint8Array): boolean {
  if (bytes.length < 9 || bytes[0] > 1) return false;
  const type = viewOf(bytes).getUint32(1, bytes[0] === 1) & TYPE_BITS;
  return type < 4000 && type % 1000 >= POINT && type % 1000 <= TRIANGLE;
}

const digitOf = (code: number): number => (code & 15) + (code > 64 ? 9 : 0);
const withoutPrefix = (text: string): string => text.replace(/^(\\{1,2}x|0x)/i, '');

function bytesOfHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = 16 * digitOf(hex.charCodeAt(2 * i)) + digitOf(hex.charCodeAt(2 * i + 1));
  return bytes;
}

export function isHexWkb(text: string): boolean {
  const head = withoutPrefix(text.slice(0, 24)).slice(0, 18);
  return /^0[01][\da-f]{16}/i.test(head) && isWkb(bytesOfHex(head));
}

/** Reads the geometry at `at` into the item, and returns where it ends. */
function readWkb(bytes: Uint8Array, at: number, item: Item, reading: Reading): number {
  const view = viewOf(bytes);
  let load = 0;
  function take(size: number): number {
    if (at + size > bytes.length) throw new Fault('its WKB is cut short');
    at += size;
    return at - size;
  }

  function geometry(depth: number): unknown {
    checkDepth(depth, 'WKB');
    const order = bytes[take(1)];
    const isLittle = order === 1;
    const integer = (): number => view.getUint32(take(4), isLittle);
    const flags = integer();
    const [type, isoExtras] = [(flags & TYPE_BITS) % 1000, Math.floor((flags & TYPE_BITS) / 1000)];
    if (order > 1 || isoExtras > 3 || !type || type > TRIANGLE) throw new Fault('its WKB is damaged');
    const srid = flags & HAS_SRID && integer();
    if (srid) item.crs = String(srid);
    const size = 16 + 8 * (Number(!!(flags & HAS_Z)) + Number(!!(flags & HAS_M)) + Math.ceil(isoExtras / 2));

    function position(): number[] {
      const start = take(size);
      if (size > 16) reading.noteHeight(view.getFloat64(start + 16, isLittle));
      return [view.getFloat64(start, isLittle), view.getFloat64(start + 8, isLittle)];
    }
    function list<T>(member: () => T, leastSize: number, loadOfEach: number): T[] {
      const count = integer();
      if (at + count * leastSize > bytes.length) throw new Fault('its WKB is cut short');
      reading.checkRoom((load += count * loadOfEach));
      const members = new Array<T>(count);
      for (let i = 0; i < count; i++) members[i] = member();
      return members;
    }
    const line = (): Ring => list(position, size, 1);

    if (type === POINT) return { type: 'Point', coordinates: position().filter((value) => !Number.isNaN(value)) };
    if (type === LINE) return { type: 'LineString', coordinates: line() };
    if (type === POLYGON || type === TRIANGLE) return { type: 'Polygon', coordinates: list(line, 4, 1) };
    if (!COLLECTIONS.includes(type)) throw new Fault(CURVE_FAULT);
    return { type: 'GeometryCollection', geometries: list(() => geometry(depth + 1), 9, 2) };
  }

  item.geometry = geometry(0);
  return at;
}

export function readHexWkb(text: string, item: Item, reading: Reading): void {
  const hex = withoutPrefix(text);
  if (/[^\da-f]/i.test(hex)) throw new Fault('its WKB has characters that are not hexadecimal');
  if (2 * readWkb(bytesOfHex(hex), 0, item, reading) < hex.length) throw new Fault('its WKB goes on after its end');
}

/** One geometry, or several end to end. */
export function readWkbFile(bytes: Uint8Array, reading: Reading): void {
  reading.format ??= 'wkb';
  for (let at = 0; at < bytes.length;) {
    const item: Item = { geometry: null, properties: {} };
    try {
      at = readWkb(bytes, at, item, reading);
    } catch (error) {
      item.fault = faultOf(error);
      at = bytes.length;
    }
    reading.add(item);
  }
}
