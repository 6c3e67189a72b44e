import { show } from '../base/errors';
import { unreadable } from './limits';
import { placeOf, type Item, type Reading } from './reading';
import type { FileTrackPoint } from './types';
import { clockOfZone, readDate } from './values/dates';
import { readNumber } from './values/numbers';
import { isBlank } from './values/properties';

const DAY_MS = 86_400_000;
/** A spreadsheet counts days from 1899, and shows that count when a cell loses its format. These are 1954 and 2119. */
const SHEET_DAYS = { least: 20_000, most: 80_000, in1970: 25_569 };
const COMPACT_DATE = /^(19|20)\d\d[01]\d[0-3]\d([0-2]\d[0-5]\d[0-5]\d)?$/;
/** The largest count that is taken for each unit, and its milliseconds. 1e11 is the year 5138 in seconds, or 1973. */
const UNITS: [limit: number, ms: number, name: string][] = [
  [1e11, 1000, 'seconds'],
  [1e14, 1, 'milliseconds'],
  [1e17, 1e-3, 'microseconds'],
  [1e20, 1e-6, 'nanoseconds'],
];

/** Gives points their times. The order of day and month, and the unit of a count, are known only at the file's end. */
export class TrackTimes {
  readonly #reading: Reading;
  /** Each has its count as its `timeMs` for now. */
  readonly #counted: FileTrackPoint[] = [];
  readonly #withoutZone: FileTrackPoint[] = [];
  /** Each has the time that it has with the day first. */
  readonly #twoWays: FileTrackPoint[] = [];
  readonly #monthFirst: number[] = [];
  /** The first date that can be read only that way, or both ways, for messages. */
  readonly #examples: { 'day-first'?: string; 'month-first'?: string; both?: string; unreadable?: string } = {};
  #readable = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  set(point: FileTrackPoint, value: unknown, item: Item, isInMs = false): void {
    if (isBlank(value)) return;
    const count = COMPACT_DATE.test(typeof value === 'string' ? value : '') ? NaN : readNumber(value);
    const date = Number.isNaN(count) && typeof value === 'string' ? readDate(value) : undefined;
    const example = (): string => `${show(value)} (${placeOf(item).replace(/^\w/, (first) => first.toLowerCase())})`;
    if (date) {
      const { dayFirst, monthFirst, hasZone } = date;
      point.timeMs = dayFirst;
      if (!hasZone) this.#withoutZone.push(point);
      if (dayFirst !== monthFirst) {
        this.#twoWays.push(point);
        this.#monthFirst.push(monthFirst);
        this.#examples[Number.isNaN(dayFirst) ? 'month-first' : Number.isNaN(monthFirst) ? 'day-first' : 'both'] ??=
          example();
      }
    } else if (Math.abs(count) < 1e20) {
      point.timeMs = count;
      if (!isInMs) this.#counted.push(point);
    } else {
      this.#examples.unreadable ??= example();
      this.#reading.noteOn(
        item,
        'incomplete',
        'have a time that could not be read',
        `has ${show(value)}, which is no time.`,
      );
      return;
    }
    this.#readable++;
  }

  settle(): void {
    const { subject } = this.#reading;
    if (!this.#readable && this.#examples.unreadable) {
      throw unreadable(
        `${subject} has times that cannot be read, such as ${this.#examples.unreadable}. Write them as 2026-03-17T13:59:00Z, or name another column with the option columns.time.`,
      );
    }
    if (this.#twoWays.length && this.#dateOrder() === 'month-first') {
      this.#twoWays.forEach((point, i) => (point.timeMs = this.#monthFirst[i]));
    }
    if (this.#counted.length) this.#settleCounts();
    if (this.#withoutZone.length) this.#settleZone();
  }

  #dateOrder(): string {
    const { subject, options } = this.#reading;
    const { 'day-first': dayFirst, 'month-first': monthFirst, both } = this.#examples;
    if (dayFirst && monthFirst) {
      throw unreadable(
        `${subject} has the day first in ${dayFirst} and the month first in ${monthFirst}. Write its dates one way.`,
      );
    }
    const shown = dayFirst ? 'day-first' : monthFirst && 'month-first';
    if (options.dateOrder && shown && shown !== options.dateOrder) {
      throw unreadable(
        `${subject} has the date ${dayFirst ?? monthFirst}, which cannot be ${options.dateOrder} as dateOrder says.`,
      );
    }
    if (options.dateOrder) return options.dateOrder;
    if (!shown) {
      throw unreadable(
        `${subject} has ambiguous dates: ${both} could have the day or the month first. Pass the option dateOrder: 'day-first' or 'month-first'.`,
      );
    }
    this.#reading.note(
      'guessed',
      `Dates were read with the ${shown.replace('-', ' ')}, as in ${dayFirst ?? monthFirst}.`,
    );
    return shown;
  }

  #settleCounts(): void {
    const points = this.#counted;
    if (points.every(({ timeMs }) => timeMs! >= SHEET_DAYS.least && timeMs! <= SHEET_DAYS.most)) {
      this.#reading.note('guessed', "Times are numbers, and were read as a spreadsheet's count of days.");
      for (const point of points) {
        point.timeMs = Math.round((point.timeMs! - SHEET_DAYS.in1970) * DAY_MS);
        this.#withoutZone.push(point);
      }
      return;
    }
    const units = new Set<string>();
    for (const point of points) {
      const [, ms, name] = UNITS.find(([limit]) => Math.abs(point.timeMs!) < limit)!;
      point.timeMs = Math.round(point.timeMs! * ms);
      units.add(name);
    }
    this.#reading.note('guessed', `Times are numbers, and were read as ${[...units].join(' or ')} since 1970.`);
  }

  #settleZone(): void {
    const { timeZone } = this.#reading.options;
    if (!timeZone) {
      return this.#reading.note(
        'guessed',
        'Times without a zone were read as UTC. If they are local, pass the option timeZone.',
      );
    }
    const momentOf = clockOfZone(timeZone);
    for (const point of this.#withoutZone) point.timeMs = momentOf(point.timeMs!);
  }
}
