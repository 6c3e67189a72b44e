import type { Reading } from '../reading';

const MARKS: [encoding: string, ...bytes: number[]][] = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
];

export function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}

/** Unless it is asked to stream, Node 20 reads Windows-1252 as Latin-1, and loses € and ’. */
export const decode = (bytes: Uint8Array, decoder: TextDecoder): string =>
  decoder.encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);

/** The first bytes, a character each. */
export const headOf = (bytes: Uint8Array, length: number): string => String.fromCharCode(...bytes.subarray(0, length));

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export function guessedDecoder(reading: Reading): TextDecoder {
  reading.note(
    'guessed',
    'The text is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8 or pass the option encoding.',
  );
  return new TextDecoder('windows-1252');
}

/** UTF-16 without a mark shows by the zero that is half of each Latin letter. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes, 8).replace(/[^\0]/g, 'x').replaceAll('\0', '0');
  return head === 'x0x0x0x0' ? 'utf-16le' : head === '0x0x0x0x' ? 'utf-16be' : undefined;
}

export function textOfBytes(bytes: Uint8Array, reading: Reading): string {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const known = decoderFor(marked ?? reading.options.encoding ?? unmarkedUtf16(bytes));
  if (known) return decode(bytes, known);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(headOf(bytes, 200))?.[1];
    return decode(bytes, decoderFor(declared) ?? guessedDecoder(reading));
  }
}

/** How often a character occurs before `end`. */
export function countOf(text: string, character: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && at < end; at = text.indexOf(character, at + 1)) count++;
  return count;
}
