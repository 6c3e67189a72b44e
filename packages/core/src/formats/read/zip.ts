// Loaded only for an archive. The sizes that a zip states may be false, so what comes out is counted as it comes,
// which fflate's own reader of directories does not allow.
import { Gunzip, Inflate } from 'fflate';
import { RingfenceError } from '../../base/errors';
import { checkBytes, tooLarge, unreadable } from '../limits';
import type { Reading } from '../reading';
import { viewOf } from '../values/text';
import type { NamedFile } from './files';

const [END_OF_DIRECTORY, DIRECTORY_ENTRY, ZIP64_LOCATOR] = [0x06054b50, 0x02014b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
/** Stands in a field whose value is in the Zip64 extension. */
const SEE_ZIP64 = 0xffffffff;
const MAX_FILES = 10_000;
/** So much unpacks to 64 MB at most. */
const CHUNK = 65_536;

function damaged(cause?: unknown): Error {
  if (cause instanceof RingfenceError) return cause;
  return unreadable('The zip or gzip archive is damaged or cut short. Download or pack it again.', cause);
}

function count(bytes: number, reading: Reading): void {
  reading.unpackedBytes += bytes;
  checkBytes(reading.unpackedBytes, 'unpacked, it has');
}

async function unpack(
  packed: Uint8Array,
  Stream: typeof Inflate | typeof Gunzip,
  reading: Reading,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Stream((chunk) => {
    count(chunk.length, reading);
    size += chunk.length;
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += CHUNK) {
    try {
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    } catch (cause) {
      throw damaged(cause);
    }
    if (reading.isPauseDue(CHUNK)) await reading.pause(at / packed.length);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

export const gunzip = (bytes: Uint8Array, reading: Reading): Promise<Uint8Array> => unpack(bytes, Gunzip, reading);

let crcTable: Int32Array | undefined;

/** Damage to packed coordinates often unpacks without complaint, and only this sum shows it. */
function crcOf(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function directoryOf(zip: Uint8Array, reading: Reading): NamedFile[] {
  const view = viewOf(zip);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);

  function fileAt(entry: number): NamedFile {
    const extras = entry + 46 + short(entry + 28);
    let zip64 = extras;
    while (zip64 < extras + short(entry + 30) && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let wideFields = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(entry + field) === SEE_ZIP64
        ? Number(view.getBigUint64(zip64 + 4 + 8 * wideFields++, true))
        : long(entry + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const [isEncrypted, method, crc] = [short(entry + 8) & 1, short(entry + 10), long(entry + 16)];
    return {
      name: new TextDecoder().decode(zip.subarray(entry + 46, extras)).replaceAll('\\', '/'),
      async bytes() {
        if (isEncrypted) throw unreadable('The zip has a password. Unpack it first.');
        if (method !== STORED && method !== DEFLATED) {
          throw unreadable('The zip is packed by a method other than Deflate. Unpack it first.');
        }
        checkBytes(reading.unpackedBytes + size, 'unpacked, it has');
        const packed = zip.subarray(start, start + packedSize);
        // Entries may share their bytes, so those that are gone through count too, if they are more.
        count(method === STORED ? packed.length : Math.max(0, packed.length - size), reading);
        const bytes = method === STORED ? packed : await unpack(packed, Inflate, reading);
        if (bytes.length !== size || crcOf(bytes) !== crc) throw damaged();
        return bytes;
      },
    };
  }

  // The directory's end is followed only by a comment. A search that finds none runs off the start, and throws.
  let end = zip.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const isZip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR;
  const files: NamedFile[] = [];
  let at = isZip64 ? long(long(end - 12) + 48) : long(end + 16);
  for (; long(at) === DIRECTORY_ENTRY; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    if (files.push(fileAt(at)) > MAX_FILES) throw tooLarge('the zip has more than 10,000 files');
  }
  if (!isZip64 && files.length !== short(end + 10)) throw damaged();
  return files;
}

export function filesOfZip(zip: Uint8Array, reading: Reading): NamedFile[] {
  try {
    return directoryOf(zip, reading);
  } catch (cause) {
    throw damaged(cause);
  }
}
