// Tells what the data is, and hands it to its reader. Readers that need a library are loaded here, when first needed.
import { show } from '../../base/errors';
import { isObject } from '../../input/point';
import { checkBytes, LOAD, MAX_CHARACTERS, tooLarge, unreadable } from '../limits';
import type { Reading } from '../reading';
import { headOf, textOfBytes } from '../values/text';
import { readCsv } from './csv';
import { readFiles, type NamedFile } from './files';
import { readJson } from './json';
import { refuseByStart, refuseUnknownBytes } from './refusals';
import { isShp, readShapefile } from './shapefile';
import { isWkb, readWkbFile } from './wkb';

const MAX_ARCHIVE_DEPTH = 3;

const isBlob = (data: unknown): data is Blob & { name?: string } =>
  isObject(data) && typeof data.arrayBuffer === 'function' && typeof data.size === 'number';

/** By its tag, since a buffer from a frame or a test runner is of another class. */
const isBuffer = (data: unknown): data is ArrayBuffer => /ArrayBuffer]$/.test(Object.prototype.toString.call(data));

async function bytesOfBlob(blob: Blob): Promise<Uint8Array> {
  checkBytes(blob.size);
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (cause) {
    throw unreadable('The file could not be opened. It may be a folder, or have been moved. Choose it again.', cause);
  }
}

async function readText(whole: string, reading: Reading): Promise<void> {
  if (whole.length > MAX_CHARACTERS) throw tooLarge('it has more than 100 MB of text');
  reading.spend(LOAD.character * whole.length);
  // DOS ends a file with Ctrl-Z, and some tools pad one with zeros.
  let end = whole.length;
  while (end && '\0\x1a'.includes(whole[end - 1])) end--;
  const text = whole.slice(whole.startsWith('\uFEFF') ? 1 : 0, end);
  const start = text.trimStart().slice(0, 1000);
  if (!start) throw unreadable('The file is empty. Export or download it again.');
  refuseUnknownBytes(start);
  refuseByStart(start);
  if (/^<[?!a-z_]/i.test(start)) return (await import('./xml')).readXml(text, reading);
  if (start[0] === '\x1e' || /^(\{|\[\s*([[{\]"\d-]|$))/.test(start)) return readJson(text, reading);
  return readCsv(text.replaceAll('\0', ''), reading);
}

async function readBytes(bytes: Uint8Array, reading: Reading, depth = 0): Promise<void> {
  checkBytes(bytes.length);
  const head = headOf(bytes, 16);
  const [isZip, isGzip] = [['PK\x03\x04', 'PK\x05\x06'].includes(head.slice(0, 4)), head.startsWith('\x1f\x8b')];
  if (isZip || isGzip) {
    if (depth === MAX_ARCHIVE_DEPTH)
      throw unreadable('The file has archives nested more than 3 deep. Unpack it first.');
    const { filesOfZip, gunzip } = await import('./zip');
    const files = isZip ? filesOfZip(bytes, reading) : [{ name: 'file.gz', bytes: () => gunzip(bytes, reading) }];
    return readFiles(files, reading, (inner) => readBytes(inner, reading, depth + 1), isZip);
  }
  if (isShp(bytes)) return readShapefile({ shp: bytes }, reading);
  if (isWkb(bytes)) return readWkbFile(bytes, reading);
  refuseByStart(head);
  // Before it is decoded, unless it is UTF-16, which has two bytes a character.
  if (bytes.length > MAX_CHARACTERS && bytes[0] < 0xfe) throw tooLarge('it has more than 100 MB of text');
  return readText(textOfBytes(bytes, reading), reading);
}

/** Parsed JSON goes through text, so that the caller's objects are neither changed nor shared. */
function textOfParsed(data: unknown): string {
  const refuse = (advice: string, cause?: unknown): Error =>
    unreadable(`${show(data)} is not the content of a file. ${advice}`, cause);
  if (!isObject(data) || data instanceof URL) throw refuse('Pass text, bytes, a Blob or parsed JSON.');
  if (typeof data.then === 'function') throw refuse('It is a promise: await it first.');
  if (typeof data.blob === 'function') throw refuse('It is a response: pass await response.blob().');
  if (Symbol.asyncIterator in data || 'getReader' in data) throw refuse('It is a stream: read it to its end first.');
  try {
    return JSON.stringify(data) ?? '';
  } catch (cause) {
    throw refuse('It cannot be written as JSON: it refers to itself, or is nested too deep.', cause);
  }
}

export async function readData(data: unknown, reading: Reading): Promise<void> {
  if (typeof data === 'string') return readText(data, reading);
  if (ArrayBuffer.isView(data))
    return readBytes(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), reading);
  if (isBuffer(data)) return readBytes(new Uint8Array(data), reading);
  if (isBlob(data)) return readBytes(await bytesOfBlob(data), reading);
  if (!isObject(data) || !isBlob(data[0])) return readText(textOfParsed(data), reading);

  const blobs = Array.from(data as unknown as ArrayLike<unknown>);
  if (!blobs.every(isBlob)) throw unreadable('The list holds files and other things. Pass only Files.');
  if (blobs.length === 1) return readData(blobs[0], reading);
  checkBytes(blobs.reduce((sum, { size }) => sum + size, 0));
  const files = blobs.map((blob): NamedFile => ({ name: blob.name ?? '', bytes: () => bytesOfBlob(blob) }));
  return readFiles(files, reading, (bytes) => readBytes(bytes, reading), false);
}
