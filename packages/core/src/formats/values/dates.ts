// Dates as people and spreadsheets write them. `Date.parse` would guess, and differently in each engine.
import { parseIsoTime } from '../../input/time';

const MAX_LENGTH = 80;
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** How each month starts in English, French, German, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  'jan|ene|gen',
  'feb|fev',
  'mar|maa|mrt|mrz',
  'apr|avr|abr',
  'may|mai|mag|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|aou|ago',
  'sep|set',
  'oct|okt|ott|out',
  'nov',
  'dec|dez|dic',
].map((starts) => new RegExp(`^(${starts})`));

const PLAIN_ISO = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[t _-]?(\d\d)(\d\d)(\d\d))?(?!\d)/;
const CLOCK =
  /(?:t|\b)(\d\d?)[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m\b\.?)?\s*(z\b|utc|gmt)?\s*(?:([+-])(\d\d?)(?::?(\d\d))?\b)?/;
const FILLERS = /\b((mon|tue|wed|thu|fri|sat|sun)[a-z]*|at|of|de|um|uhr)\b|(?<=\d)(st|nd|rd|th|er)\b|\(.*\)|\[.*\]/g;

/** A date that has been read both ways, in milliseconds. A way that gives no date is NaN. */
export interface WrittenDate {
  dayFirst: number;
  monthFirst: number;
  /** If not, the milliseconds are those of the clock on the wall. */
  hasZone: boolean;
}

const padded = (number: number | string): string => String(number).padStart(2, '0');

/** Year, month and day for each of the two orders. */
function calendarOf(text: string): [dayFirst: string, monthFirst: string] | undefined {
  const parts = text.replace(FILLERS, ' ').match(/\d+|[a-z]+/g);
  if (parts?.length !== 3) return undefined;
  const iso = (year: string, month: string | number, day: string): string =>
    `${year.length === 2 ? (Number(year) < 70 ? '20' : '19') : ''}${year}-${padded(month)}-${padded(day)}`;
  const word = parts.find((part) => /[a-z]/.test(part));
  if (word) {
    const month = MONTHS.findIndex((starts) => starts.test(word)) + 1;
    const [a, b] = parts.filter((part) => part !== word);
    const date = b && (a.length === 4 ? iso(a, month, b) : iso(b, month, a));
    return date ? [date, date] : undefined;
  }
  const [a, b, c] = parts;
  return a.length === 4 ? [iso(a, b, c), iso(a, b, c)] : [iso(c, b, a), iso(c, a, b)];
}

export function readDate(written: string): WrittenDate | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const plain = PLAIN_ISO.exec(written);
  if (plain) {
    const ms = parseIsoTime(written);
    return Number.isNaN(ms) ? undefined : { dayFirst: ms, monthFirst: ms, hasZone: !!plain[1] };
  }

  const text = written
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .trim()
    .replace(COMPACT, (_, y, m, d, h, min, s) => `${y}-${m}-${d}${h ? ` ${h}:${min}:${s}` : ''}`)
    .replace(/(?<=\d[ t]\d\d?)\.(\d\d)\.(\d\d)\b/, ':$1:$2');
  const [clock = '', hours = '0', minutes = '00', seconds = '00', half, utc, sign, zoneHours, zoneMinutes = '00'] =
    CLOCK.exec(text) ?? [];
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : hours;
  const time = `T${padded(hour)}:${minutes}:${seconds}${sign ? `${sign}${padded(zoneHours)}:${zoneMinutes}` : ''}`;
  const [dayFirst, monthFirst] = calendarOf(text.replace(clock, ' '))?.map((date) => parseIsoTime(date + time)) ?? [
    NaN,
    NaN,
  ];
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
  return { dayFirst, monthFirst, hasZone: !!(utc || sign) };
}

/** Turns the time on a zone's clocks into a moment. Of an hour that they show twice, it takes the first. */
export function clockOfZone(timeZone: string): (wallMs: number) => number {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsets = new Map<number, number>();
  function offsetAt(ms: number): number {
    // Clocks change on a quarter of an hour, and asking is slow.
    const quarter = Math.floor((4 * ms) / HOUR_MS);
    if (!offsets.has(quarter)) {
      const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(ms)) ?? [];
      offsets.set(quarter, (sign === '+' ? 1 : -1) * (Number(hours) * HOUR_MS + Number(minutes) * 60_000));
    }
    return offsets.get(quarter)!;
  }
  return (wallMs) => {
    const [before, after] = [offsetAt(wallMs - DAY_MS), offsetAt(wallMs + DAY_MS)];
    const isAfter = offsetAt(wallMs - before) !== before && offsetAt(wallMs - after) === after;
    return wallMs - (isAfter ? after : before);
  };
}
