import { optionError } from './options';

/** Milliseconds since 1970, a `Date`, or ISO 8601 text, which is UTC unless it says otherwise. */
export type TimeInput = number | Date | string;

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:[.,]\d+)?))?)? ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?$/i;

/** NaN for any other text. `Date.parse` would guess at it, and read a time without a zone as local. */
export function parseIsoTime(text: string): number {
  const match = ISO.exec(text.trim());
  if (!match) return NaN;
  const [, year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = match.map((part) =>
    Number(part?.replace(',', '.') ?? 0),
  );
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (
    date.getUTCMonth() !== month - 1 ||
    hour > 24 ||
    minute > 59 ||
    second >= 61 ||
    zoneHours > 23 ||
    zoneMinutes > 59
  )
    return NaN;
  const offset = (match[7] === '-' ? -1 : 1) * (60 * zoneHours + zoneMinutes);
  return date.getTime() + (60 * hour + minute - offset) * 60_000 + Math.round(second * 1000);
}

/** A time in milliseconds. One that is left out is now. */
export function readTime(time: unknown = Date.now(), name = 'timeMs'): number {
  if (Number.isFinite(time)) return time as number;
  const isDate = typeof (time as Date | null)?.getTime === 'function';
  const timeMs = typeof time === 'string' ? parseIsoTime(time) : isDate ? (time as Date).getTime() : NaN;
  if (Number.isFinite(timeMs)) return timeMs;
  throw optionError(
    name,
    isDate ? String(time) : time,
    'milliseconds, a Date, or ISO text such as "2026-03-01T09:30:00Z"',
  );
}
