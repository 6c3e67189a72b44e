// The table of a Shapefile, in dBASE's format.
import { LOAD, unreadable } from '../limits';
import type { Properties, Reading } from '../reading';
import { readNumber } from '../values/numbers';
import { distinctNames, setProperty } from '../values/properties';
import { decode, decoderFor, guessedDecoder, headOf, viewOf } from '../values/text';

const [END_OF_FIELDS, DELETED, SPACE] = [0x0d, 0x2a, 0x20];
const FIELD_SIZE = 32;

/** Code pages by the "language driver" in the header. The Western ones are left out, as tools write those by habit. */
const DRIVERS: Record<number, number> = {
  0x13: 932,
  0x26: 866,
  0x4d: 936,
  0x4e: 949,
  0x4f: 950,
  0x65: 866,
  0x7c: 874,
  0x7d: 1255,
  0x7e: 1256,
  0xc8: 1250,
  0xc9: 1251,
  0xca: 1254,
  0xcb: 1253,
  0xcc: 1257,
};
const CODE_PAGES: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

function decoderOfPage(said: string): TextDecoder | undefined {
  const page = /^(?:ANSI|OEM|CP)? ?(\d+)$/i.exec(said)?.[1];
  if (!page) return decoderFor(said);
  return decoderFor(CODE_PAGES[page] ?? (page.startsWith('8859') ? `iso-8859-${page.slice(4)}` : `windows-${page}`));
}

function textReader(
  dbf: Uint8Array,
  cpg: Uint8Array | undefined,
  reading: Reading,
): (start: number, size: number) => string {
  const said =
    cpg &&
    headOf(cpg, 40)
      .replace(/[^ -~]/g, '')
      .trim();
  const known = decoderFor(reading.options.encoding) ?? decoderOfPage(said ?? '');
  const utf8 = new TextDecoder();
  let legacy = decoderOfPage(String(DRIVERS[dbf[29]] ?? ''));
  return (start, size) => {
    let end = start + size;
    while (end > start && (dbf[end - 1] === SPACE || !dbf[end - 1])) end--;
    while (start < end && dbf[start] === SPACE) start++;
    const bytes = dbf.subarray(start, end);
    if (known) return decode(bytes, known);
    const text = utf8.decode(bytes);
    // A full field may end in the middle of a character, after others that show it to be UTF-8.
    const isUtf8 = !text.includes('\uFFFD') || /^[^\uFFFD]*[\x80-\uFFFC][ -~]*\uFFFD$/.test(text);
    return isUtf8 ? text : decode(bytes, (legacy ??= guessedDecoder(reading)));
  };
}

function valueOf(text: string, type: string): unknown {
  if (type === 'N' || type === 'F') {
    const number = readNumber(text);
    if (Number.isNaN(number)) return null;
    // An id of 18 digits would lose its last ones.
    return /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(number) ? text : number;
  }
  if (type === 'L') return /^[yt]/i.test(text) ? true : /^[nf]/i.test(text) ? false : null;
  if (type === 'D') return /^(?!0000)\d{8}$/.test(text) ? text.replace(/(....)(..)/, '$1-$2-') : null;
  return text;
}

export interface Dbf {
  count: number;
  /** Undefined for a row that is marked as deleted. */
  rowAt(row: number): Properties | undefined;
}

export function openDbf(dbf: Uint8Array, cpg: Uint8Array | undefined, reading: Reading): Dbf {
  const damaged = (): Error =>
    unreadable("The Shapefile's .dbf file is damaged or cut short. Download or export it again.");
  if (dbf.length < FIELD_SIZE) throw damaged();
  const view = viewOf(dbf);
  const [count, headerSize, rowSize] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const textAt = textReader(dbf, cpg, reading);
  if (headerSize + count * rowSize > dbf.length) throw damaged();

  const fields: { name: string; type: string; offset: number; size: number }[] = [];
  let offset = 1;
  for (let at = FIELD_SIZE; at + FIELD_SIZE <= headerSize && dbf[at] !== END_OF_FIELDS; at += FIELD_SIZE) {
    const nameLength = dbf.subarray(at, at + 11).indexOf(0);
    const name = textAt(at, nameLength < 0 ? 11 : nameLength);
    fields.push({ name, type: String.fromCharCode(dbf[at + 11]), offset, size: dbf[at + 16] });
    offset += dbf[at + 16];
  }
  if (offset > rowSize) throw damaged();
  const names = distinctNames(fields.map(({ name }) => name));

  return {
    count,
    rowAt(row) {
      const start = headerSize + row * rowSize;
      if (dbf[start] === DELETED) return undefined;
      const properties: Properties = {};
      let characters = 0;
      fields.forEach(({ type, offset, size }, i) => {
        const text = textAt(start + offset, size);
        characters += text.length;
        setProperty(properties, names[i], valueOf(text, type));
      });
      reading.spend(LOAD.character * characters);
      return properties;
    },
  };
}
