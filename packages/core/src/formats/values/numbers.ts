// Numbers, angles and lengths as people and spreadsheets write them.
import { toNumber } from '../../input/point';

const MAX_LENGTH = 64;
/** Such a number is a thousand times larger in one half of the world than in the other. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^[+-]?\d{1,3}(?:([.,])\d{2,3})(?:\1\d{2,3})*(?:(?!\1)[.,]\d+)?$/;
const ANGLE =
  /^([NSEW])?\s*(-)?([\d.,]+)\s*(?:[°º:\s]\s*(?:([\d.,]+)\s*(?:['′’:\s]\s*(?:([\d.,]+)\s*(?:["″”]|'')?)?)?)?)?\s*([NSEW])?$/i;

const UNITS: [name: RegExp, metres: number][] = [
  [/^(m|met(er|re)s?)$/, 1],
  [/^(kms?|kilomet(er|re)s?)$/, 1000],
  [/^(mi|miles?)$/, 1609.344],
  [/^(ft|feet|foot)$/, 0.3048],
  [/^(yds?|yards?)$/, 0.9144],
  [/^(nm|nmi|nautical)$/, 1852],
];

/** Without what spreadsheets put around a number, with plain digits, and with a plain minus in front. */
const bare = (text: string): string =>
  text
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
    .trim()
    .replace(/^'|^="|(?<=^=".*)"$/g, '')
    .replace(/[−–]/, '-')
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, '-$1$2');

export const isEitherWay = (text: string): boolean => EITHER_WAY.test(text);

/** NaN for what is no number. `decimalMark` decides for "1,500"; without it, a single mark is the decimal one. */
export function readNumber(value: unknown, decimalMark?: string): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  if (value.length > MAX_LENGTH) return NaN;
  const plain = decimalMark === ',' ? NaN : toNumber(value);
  if (!Number.isNaN(plain)) return plain;
  const text = bare(value).replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
  const mark = EITHER_WAY.exec(text)?.[1];
  if (mark && decimalMark && mark !== decimalMark) return Number(text.replace(mark, ''));
  const single = toNumber(text.replace(',', '.'));
  const separator = Number.isNaN(single) && GROUPED.exec(text)?.[1];
  return separator ? toNumber(text.replaceAll(separator, '').replace(',', '.')) : single;
}

/** A number, or degrees as in 48°49'12"N. `hemispheres` is `'NS'` or `'EW'`. */
export function readCoordinate(value: unknown, hemispheres: string, decimalMark?: string): number {
  const plain = readNumber(value, decimalMark);
  if (!Number.isNaN(plain) || typeof value !== 'string' || value.length > MAX_LENGTH) return plain;
  const match = ANGLE.exec(bare(value));
  if (!match) return NaN;
  const [degrees, minutes, seconds] = match.slice(3, 6).map((part) => readNumber(part ?? 0));
  const side = hemispheres.indexOf((match[1] ?? match[6] ?? hemispheres[0]).toUpperCase());
  if (side < 0 || minutes >= 60 || seconds >= 60) return NaN;
  return (side || match[2] ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** The metres in the first unit of length among some words. */
export function unitIn(words: string): number | undefined {
  for (const word of words.split(' ')) {
    const unit = UNITS.find(([name]) => name.test(word));
    if (unit) return unit[1];
  }
  return undefined;
}

/** The number and the unit of "1.5 km", as they are written. */
export function splitLength(value: unknown): [amount: unknown, unit: string] {
  const match =
    typeof value === 'string' && value.length <= MAX_LENGTH && /^(.*\d)\s*([a-z][a-z ]*)\.?$/i.exec(value.trim());
  return match ? [match[1], match[2].toLowerCase()] : [value, ''];
}
