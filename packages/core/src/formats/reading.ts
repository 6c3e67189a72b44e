import { show } from '../base/errors';
import { checkGiven, FUNCTION, oneOf, TEXT, type Check } from '../input/option-checks';
import { refuseMisspelt } from '../input/misspelt';
import { optionError, optionsObject } from '../input/options';
import { isObject } from '../input/point';
import { MAX_LOAD, overloaded, unreadable } from './limits';
import type { FileFormat, FileNote, FileNoteCode, ReadTrackOptions, ReadZonesOptions } from './types';

const NOTES_OF_A_KIND = 20;
const PAUSE_EVERY_MS = 50;
const STEPS_PER_LOOK_AT_CLOCK = 32;

const FORMAT_NAMES: Record<FileFormat, string> = {
  geojson: 'GeoJSON file',
  topojson: 'TopoJSON file',
  'esri-json': 'Esri JSON file',
  gbfs: 'GBFS feed',
  json: 'JSON file',
  kml: 'KML file',
  kmz: 'KMZ file',
  gpx: 'GPX file',
  shapefile: 'Shapefile',
  wkt: 'WKT',
  wkb: 'WKB',
  csv: 'CSV file',
};

export type Properties = Record<string, unknown>;

/** A feature, placemark, record or row, as every reader hands it on. Nothing in it has been checked. */
export interface Item {
  /** In the form of GeoJSON. It is the item's own, so it may be changed in place. */
  geometry: unknown;
  properties: Properties;
  id?: unknown;
  /** The `ringfence` member of a stored feature. */
  stored?: unknown;
  /** What the file says that its coordinates are in. */
  crs?: string;
  /** Why the geometry could not be read. */
  fault?: string;
  /** Where it starts in a text file, from 1. */
  line?: number;
  /** In metres, where the geometry itself is a circle. */
  radius?: number;
  /** The time of each vertex of a line. */
  times?: unknown[];
  /** The decimal mark that a row's coordinates have, which tells what "1,500" means beside them. */
  decimalMark?: string;
  /** Set where the order of a pair is known: by named columns, or by being Traccar's. */
  axisOrder?: 'lnglat' | 'latlng';
  /** Its position in the file, which `Reading` gives it. */
  index?: number;
}

/** What is wrong with one item. The rest of the file can still be read. */
export class Fault extends Error {}

export function faultOf(error: unknown): string {
  if (error instanceof Fault) return error.message;
  throw error;
}

export type Role = keyof NonNullable<ReadZonesOptions['columns']> | keyof NonNullable<ReadTrackOptions['columns']>;
type Options = Omit<ReadZonesOptions & ReadTrackOptions, 'columns'> & { columns?: Partial<Record<Role, string>> };

const ROLES = ['geometry', 'lng', 'lat', 'name', 'radius', 'time', 'date', 'id', 'accuracy'];

const isTakenBy = (create: (value: string) => unknown) => (value: unknown) => {
  try {
    return typeof value === 'string' && !!create(value);
  } catch {
    return false;
  }
};

const CHECKS: Record<string, Check> = {
  projection: [
    (value: unknown) => Number.isInteger(value) || (typeof value === 'string' && !!value.trim()),
    "an EPSG code such as 'EPSG:32631', a PROJ string or the text of a .prj file",
  ],
  axisOrder: oneOf(['lnglat', 'latlng']),
  encoding: [isTakenBy((label) => new TextDecoder(label)), "the name of an encoding, such as 'windows-1251'"],
  layer: TEXT,
  onProgress: FUNCTION,
  columns: [(value) => isObject(value) && !Array.isArray(value), "an object, such as { lat: 'Y', lng: 'X' }"],
  dateOrder: oneOf(['day-first', 'month-first']),
  timeZone: [isTakenBy((timeZone) => new Intl.DateTimeFormat('en', { timeZone })), "a zone such as 'Europe/Paris'"],
};

function checked(given: object | undefined): Options {
  const options = optionsObject(given) as Options;
  refuseMisspelt(options, Object.keys(CHECKS), (name, value) => CHECKS[name][0](value as never));
  checkGiven(options, CHECKS);
  for (const [role, name] of Object.entries(options.columns ?? {})) {
    if (!ROLES.includes(role)) throw optionError('A key of columns', role, `one of ${ROLES.join(', ')}`);
    if (name !== undefined && typeof name !== 'string') throw optionError(`columns.${role}`, name, 'a string');
  }
  return options;
}

/** How a message names an item, as people count. */
export function placeOf({ line, index = 0, properties: { name } }: Item): string {
  const place = line ? `Line ${line}` : `Feature ${index + 1}`;
  return name && typeof name === 'string' ? `${place} (${show(name)})` : place;
}

/** One file being read: its options, notes, progress and allowance of memory. Readers hand their items to `add`. */
export class Reading {
  readonly options: Options;
  format: FileFormat | undefined;
  items = 0;
  load = 0;
  unpackedBytes = 0;
  /** The names of the files beside the one being read, to which a KML file may link. */
  siblings: string[] = [];
  /** Whether a circle was written as only Traccar writes it. */
  hasTraccarCircle = false;
  /** The part of the whole progress that the present step fills. */
  span = [0, 0.9];

  readonly #take: (item: Item) => void;
  readonly #notes: FileNote[] = [];
  readonly #said = new Set<string>();
  readonly #kinds = new Map<string, { code: FileNoteCode; count: number }>();
  #steps = 0;
  #pausedAt = 0;
  #progress = 0;

  constructor(options: object | undefined, take: (item: Item) => void) {
    this.options = checked(options);
    this.#take = take;
  }

  /** As in "The KML file". */
  get subject(): string {
    return `The ${this.format ? FORMAT_NAMES[this.format] : 'file'}`;
  }

  add(item: Item): void {
    item.index = this.items++;
    this.#take(item);
  }

  spend(load: number): void {
    this.checkRoom(load);
    this.load += load;
  }

  /** For what a reader is about to build, which is paid for only if it is kept. */
  checkRoom(load: number): void {
    if (this.load + load > MAX_LOAD) throw overloaded();
  }

  /** A note on the whole file, made once however often it is met. */
  note(code: FileNoteCode, message: string): void {
    if (this.#said.has(message) || this.#said.size > 5 * NOTES_OF_A_KIND) return;
    this.#said.add(message);
    this.#notes.push({ code, message });
  }

  /** A note on one item. `kind` ends the sentence that counts the rest, as in "12 more were skipped". */
  noteOn(item: Item, code: FileNoteCode, kind: string, text: string): void {
    const seen = this.#kinds.get(kind) ?? { code, count: 0 };
    this.#kinds.set(kind, seen);
    if (seen.count++ >= NOTES_OF_A_KIND) return;
    this.#notes.push({ code, message: `${placeOf(item)} ${text}`, feature: item.index });
  }

  skip(item: Item, reason: string, kind = 'could not be read'): void {
    this.noteOn(item, 'skipped', `were skipped, as they ${kind}`, `was skipped: ${reason}.`);
  }

  noteHeight(height: number): void {
    if (height) this.note('skipped', 'Heights and measures were left out.');
  }

  /** The error for a file in which nothing was of use, with the first reasons. */
  nothingError(what: string, advice = ''): Error {
    const reasons = this.#notes.filter(({ code }) => code === 'skipped').slice(0, 2);
    return unreadable(
      [`${this.subject} holds no ${what}.`, ...reasons.map((note) => note.message), advice].join(' ').trim(),
    );
  }

  /** Whether a loop should await `pause` now. */
  isPauseDue(steps = 1): boolean {
    if (!this.options.onProgress || (this.#steps += steps) < STEPS_PER_LOOK_AT_CLOCK) return false;
    this.#steps = 0;
    return Date.now() - this.#pausedAt >= PAUSE_EVERY_MS;
  }

  async pause(fractionOfStep: number): Promise<void> {
    const [from, to] = this.span;
    this.#progress = Math.max(this.#progress, from + (to - from) * Math.min(fractionOfStep, 1));
    this.options.onProgress?.(this.#progress);
    await new Promise((resolve) => setTimeout(resolve));
    this.#pausedAt = Date.now();
  }

  /** Runs a step that fills part of the present span. */
  async within<T>(start: number, end: number, step: () => Promise<T>): Promise<T> {
    const [from, to] = this.span;
    this.span = [from + (to - from) * start, from + (to - from) * end];
    const result = await step();
    this.span = [from, to];
    return result;
  }

  finish(): { format: FileFormat; notes: FileNote[] } {
    for (const [kind, { code, count }] of this.#kinds) {
      const rest = count - NOTES_OF_A_KIND;
      if (rest > 0) this.#notes.push({ code, message: `${rest} more ${kind}.` });
    }
    this.options.onProgress?.(1);
    return { format: this.format!, notes: this.#notes };
  }
}
