import { show } from '../base/errors';
import { isObject, textOf } from '../input/point';
import { piecesOf, type Ring } from './geometry';
import { LOAD } from './limits';
import { readData } from './read/data';
import { faultOf, placeOf, Reading, type Item, type Properties } from './reading';
import { crsOf, Degrees, isLatitudeFirst, isOnGlobe } from './to-degrees';
import { TrackTimes } from './track-times';
import type { FileData, FileTrackPoint, ReadTrackOptions, TrackFile } from './types';
import { byKeys, listOf, namesFor, requireColumns, wordsOf } from './values/columns';
import { readNumber } from './values/numbers';
import { isBlank } from './values/properties';

/** A receiver without a fix reports 0, 0. That is taken for a place only if the track comes within so many degrees. */
const NEAR_ORIGIN = 10;
const TIME_OF_DAY = /^\d\d?[:h]\d\d/;

/** What a file may hold, the likeliest to be its track first. A KML track often comes with pins, and a line for show. */
const KINDS = ['lines with times', 'points with times', 'lines without times', 'points without times'] as const;

interface Group {
  points: FileTrackPoint[];
  /** Where each stretch of points in one coordinate system starts. */
  stretches: { start: number; crs?: string }[];
  /** The point at which each line starts, and its name. */
  lines: { start: number; name?: string }[];
  /** The first point that is not in degrees as it stands. */
  oddPlace?: string;
}

const emptyGroup = (): Group => ({ points: [], stretches: [], lines: [] });

/** The times of a line's vertices, where togeojson, Mapbox and others put them. */
function timesOf({ times, properties }: Item): unknown[] | undefined {
  const { coordinateProperties: each, coordTimes, timestamps } = properties;
  const list = [
    times,
    isObject(each) && (each.times ?? each.time),
    coordTimes,
    properties.times,
    timestamps,
    properties.time,
  ];
  return list.find(Array.isArray)?.flat();
}

class TrackCollector {
  readonly reading: Reading;
  readonly #times: TrackTimes;
  readonly #timedLines = emptyGroup();
  readonly #plainLines = emptyGroup();
  readonly #points = emptyGroup();
  readonly #seen = new Set<string>();
  /** Whether ids came from a column that may just number the rows. */
  #hasPlainId = false;

  readonly #columnsOf = byKeys((keys) => {
    keys.forEach((key) => this.#seen.add(key));
    const [time, date, id, accuracy] = (['time', 'date', 'id', 'accuracy'] as const).map((role) => {
      const found = namesFor(role, keys, this.reading);
      if (found.length > 1 && role !== 'date') {
        this.reading.note(
          'guessed',
          `Of ${listOf(found)}, the first was taken for the ${role}. The option columns.${role} chooses another.`,
        );
      }
      return found.at(0);
    });
    this.#hasPlainId ||= !!id && wordsOf(id) === 'id' && !this.reading.options.columns?.id;
    return { time, date, id, accuracy, isInMs: !!time && / (ms|millis|milliseconds)$/.test(wordsOf(time)) };
  });

  constructor(options: ReadTrackOptions | undefined) {
    this.reading = new Reading(options, (item) => {
      try {
        this.#take(item);
      } catch (error) {
        this.reading.skip(item, faultOf(error));
      }
    });
    this.#times = new TrackTimes(this.reading);
  }

  #take(item: Item): void {
    if (item.fault) return this.reading.skip(item, item.fault);
    const { polygons, lines, points } = piecesOf(item.geometry);
    if (lines.length) this.#takeLine(item, lines.flat());
    else if (points.length > 1) this.#takeLine(item, points);
    else if (points.length) this.#takePoint(item, points[0]);
    else if (polygons.length) this.reading.skip(item, 'it is an area, which readZones reads', 'are areas');
    else this.reading.skip(item, 'it has no position', 'have no position');
  }

  #add(group: Group, item: Item, position: number[], id: unknown): FileTrackPoint {
    this.reading.spend(LOAD.trackPoint);
    const first = Number(isLatitudeFirst(item, this.reading));
    const point: FileTrackPoint = { lng: position[first], lat: position[1 - first] };
    if (typeof id === 'number' || (typeof id === 'string' && id)) point.id = id;
    const crs = crsOf(item, this.reading);
    if (!group.points.length || group.stretches.at(-1)!.crs !== crs)
      group.stretches.push({ start: group.points.length, crs });
    if (!isOnGlobe([point.lng, point.lat])) group.oddPlace ??= placeOf(item);
    group.points.push(point);
    return point;
  }

  #takePoint(item: Item, position: number[]): void {
    const { time, date, id, accuracy, isInMs } = this.#columnsOf(item.properties);
    const valueOf = (key: string | undefined): Properties[string] => (key === undefined ? key : item.properties[key]);
    const point = this.#add(this.#points, item, position, valueOf(id));
    const [clock, day] = [valueOf(time), valueOf(date)];
    const isSplit = time !== date && typeof clock === 'string' && TIME_OF_DAY.test(clock) && textOf(day);
    // A spreadsheet writes midnight after a date that has no time.
    const written = isSplit ? `${isSplit.replace(/[ T]00?:00(:00)?$/, '')} ${clock}` : time === undefined ? day : clock;
    this.#times.set(point, item.times?.[0] ?? written, item, isInMs);
    if (isBlank(valueOf(accuracy))) return;
    const metres = readNumber(textOf(valueOf(accuracy))?.replace(/\s?m$/, ''));
    if (metres >= 0 && metres < Infinity) point.accuracy = metres;
    else
      this.reading.noteOn(
        item,
        'skipped',
        'have an unreadable accuracy',
        `has the accuracy ${show(valueOf(accuracy))}, which was left out.`,
      );
  }

  #takeLine(item: Item, positions: Ring): void {
    // A fourth number in a position is its time, by a common extension of GeoJSON.
    let times = timesOf(item) ?? (positions[0]?.[3] > 1e8 ? positions.map((position) => position[3]) : undefined);
    if (times?.every(isBlank)) times = undefined;
    if (times && times.length !== positions.length) {
      const text = `has ${times.length} times for ${positions.length} points, so they were left out.`;
      this.reading.noteOn(item, 'skipped', 'have too few or too many times', text);
      times = undefined;
    }
    const group = times ? this.#timedLines : this.#plainLines;
    const { id } = this.#columnsOf(item.properties);
    group.lines.push({ start: group.points.length, name: textOf(item.properties.name) ?? textOf(item.id) });
    positions.forEach((position, i) => {
      this.#times.set(this.#add(group, item, position, id && item.properties[id]), times?.[i], item);
    });
  }

  #choose(): Group {
    const isTimed = this.#points.points.some(({ timeMs }) => timeMs !== undefined);
    const groups = [this.#timedLines, isTimed && this.#points, this.#plainLines, !isTimed && this.#points];
    const [best, ...others] = groups.flatMap((group, i) =>
      group && group.points.length ? [{ group, kind: KINDS[i] }] : [],
    );
    if (!best) throw this.reading.nothingError('track');
    for (const { group, kind } of others) {
      const count = group.lines.length || group.points.length;
      this.reading.note('skipped', `The track was taken from the ${best.kind}. The ${kind} (${count}) were skipped.`);
    }
    return best.group;
  }

  async #inDegrees({ points, stretches, oddPlace }: Group): Promise<FileTrackPoint[]> {
    const { reading } = this;
    const degrees = new Degrees(reading);
    const kept: FileTrackPoint[] = [];
    let firstError: Error | undefined;
    for (const [i, { start, crs }] of stretches.entries()) {
      if (!degrees.knows(crs)) await degrees.learn(crs!);
      for (const point of points.slice(start, stretches[i + 1]?.start)) {
        const position = [point.lng, point.lat];
        degrees.convert([position], crs);
        point.lng = position[0];
        point.lat = Math.max(-90, Math.min(position[1], 90));
        if (isOnGlobe(position)) kept.push(point);
        else firstError ??= degrees.offGlobeError(oddPlace ?? 'A point', position, crs);
      }
    }
    degrees.refuseStaleCrs();
    if (2 * kept.length <= points.length) throw firstError;
    if (firstError) {
      reading.note(
        'skipped',
        `Points that are not on the globe (${points.length - kept.length}) were skipped. ${oddPlace ?? 'One'} is the first.`,
      );
    }
    const fixed = kept.filter(({ lng, lat }) => lng || lat);
    const isNear = ({ lng, lat }: FileTrackPoint): boolean => Math.hypot(lng, lat) <= NEAR_ORIGIN;
    if (fixed.length === kept.length || !fixed.length || fixed.some(isNear)) return kept;
    reading.note(
      'skipped',
      `Points at 0, 0 (${kept.length - fixed.length}) were skipped, as a receiver reports that when it has no fix.`,
    );
    return fixed;
  }

  #settleIds({ points, lines }: Group): void {
    if (lines.length > 1 && points.every(({ id }) => id === undefined)) {
      const names = lines.map(({ name }) => name);
      const areNamed = names.every(Boolean) && new Set(names).size === names.length;
      lines.forEach(({ start }, i) => {
        for (const point of points.slice(start, lines[i + 1]?.start)) point.id = areNamed ? names[i] : i + 1;
      });
      this.reading.note(
        'converted',
        `The file has ${lines.length} tracks. Each point has its track's ${areNamed ? 'name' : 'number'} as its id.`,
      );
    } else if (this.#hasPlainId && points.length > 1 && new Set(points.map(({ id }) => id)).size === points.length) {
      for (const point of points) delete point.id;
      this.reading.note(
        'guessed',
        'Every point has another "id", so that was taken for a row number, not a vehicle. The option columns.id keeps it.',
      );
    }
  }

  async finish(): Promise<TrackFile> {
    const { reading } = this;
    const group = this.#choose();
    requireColumns(['time', 'date', 'id', 'accuracy'], this.#seen, reading);
    this.#times.settle();
    this.#settleIds(group);
    const points = await this.#inDegrees(group);
    const untimed = points.filter(({ timeMs }) => timeMs === undefined).length;
    if (untimed) reading.note('incomplete', `Points without a time: ${untimed} of ${points.length}.`);
    return { points, ...reading.finish() };
  }
}

/**
 * Reads the positions in a file: GPX, a KML track, GeoJSON points or lines, or CSV. The format is told from the content,
 * and nothing is fetched. It rejects with the code `unreadable-file` if there is no position, or the dates are ambiguous.
 */
export async function readTrack(data: FileData, options?: ReadTrackOptions): Promise<TrackFile> {
  const collector = new TrackCollector(options);
  await readData(data, collector.reading);
  return collector.finish();
}
