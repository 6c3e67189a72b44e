// Small writers of the binary formats, for tests and benchmarks.
import { Buffer } from 'node:buffer';

/** A .shp file with a polygon for each list of rings. */
export function shpOf(shapes) {
  const records = shapes.map((rings, i) => {
    const points = rings.flat();
    const record = Buffer.alloc(52 + 4 * rings.length + 16 * points.length);
    record.writeInt32BE(i + 1, 0);
    record.writeInt32BE(record.length / 2 - 4, 4);
    record.writeInt32LE(5, 8);
    record.writeInt32LE(rings.length, 44);
    let at = record.writeInt32LE(points.length, 48);
    rings.reduce((start, ring) => ((at = record.writeInt32LE(start, at)), start + ring.length), 0);
    for (const [x, y] of points) at = record.writeDoubleLE(y, record.writeDoubleLE(x, at));
    return record;
  });
  const file = Buffer.concat([Buffer.alloc(100), ...records]);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32LE(1000, 28);
  file.writeInt32LE(5, 32);
  return file;
}

/** A .dbf file with one column, ZONE_NAME, a byte for each character. */
export function dbfOf(names) {
  const header = Buffer.alloc(65);
  header.set([3, 126, 1, 1]);
  header.writeUInt32LE(names.length, 4);
  header.set([65, 0, 21, 0], 8);
  header.write('ZONE_NAME\0\0C\0\0\0\0\x14', 32);
  header[64] = 13;
  return Buffer.concat([header, Buffer.from(names.map((name) => ` ${name.padEnd(20)}`).join(''), 'latin1')]);
}
