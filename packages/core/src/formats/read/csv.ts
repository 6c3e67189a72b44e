// A table with any usual delimiter, and a title above it or not. A file of WKT or hexadecimal WKB is one of one column.
import { RingfenceError, show } from '../../base/errors';
import { unreadable } from '../limits';
import type { Item, Properties, Reading } from '../reading';
import { listOf, namesFor, requireColumns } from '../values/columns';
import { distinctNames, setProperty } from '../values/properties';
import { CsvRows } from './csv-rows';
import { isGeometry, isPlaceName, placeNamesOf, readPlace, type PlaceNames } from './records';
import { isHexWkb } from './wkb';

const DELIMITERS = [',', ';', '\t', '|'];
/** The header and the first geometry are looked for in so many rows, and no further than so many characters. */
const SAMPLE = { rows: 100, characters: 200_000 };
const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|totaal|totale):?$/i;
const RULER = /^[-+=:| ]+$/;

interface Layout {
  delimiter: string;
  /** Rows that have cells, before the header or the first data. */
  titles: string[][];
  /** Undefined if the data starts at once. */
  header?: string[];
  /** A row that shows what the columns hold. */
  example: string[];
}

const filled = (cells: string[]): number => cells.filter(Boolean).length;

function sampleOf(text: string, delimiter: string, errors: unknown[]): string[][] {
  const rows = new CsvRows(text, delimiter);
  const sample: string[][] = [];
  try {
    while (sample.length < SAMPLE.rows && (sample.length < 2 || rows.at < SAMPLE.characters)) {
      const cells = rows.next();
      if (!cells) break;
      sample.push(cells);
      if (cells.some(isGeometry)) break;
    }
  } catch (error) {
    // With another delimiter the quotes may pair up.
    if (!(error instanceof RingfenceError)) throw error;
    errors.push(error);
  }
  return sample;
}

function layoutOf(sample: string[][], delimiter: string, reading: Reading): Layout | undefined {
  const last = sample.at(-1) ?? [];
  const column = last.findIndex(isGeometry);
  const withHeader = (at: number): Layout => ({
    delimiter,
    titles: sample.slice(0, at),
    header: sample[at],
    example: column < 0 ? (sample[at + 1] ?? []) : last,
  });
  const above = column < 0 ? sample : sample.slice(0, -1);
  const named = above.findIndex((cells, at) => {
    const [lng, lat, geometry] = (['lng', 'lat', 'geometry'] as const).map((role) => namesFor(role, cells, reading));
    if (lng.length && lat.length && lng[0] !== lat[0]) return true;
    if (column >= 0) return geometry.includes(cells[column]) && 2 * filled(cells) > filled(last);
    return cells.length > 1 && !!placeNamesOf(cells, sample[at + 1] ?? [], reading);
  });
  if (named >= 0) return withHeader(named);
  if (column < 0) return undefined;
  // Under a heading that says nothing, the geometry's column starts at the last row with a word in it.
  const isHeader = above.map((cells) => !!cells[column] && !RULER.test(cells[column]) && cells.length >= last.length);
  const at = isHeader.lastIndexOf(true);
  return at < 0
    ? { delimiter, titles: above.filter((cells) => cells.length !== last.length), example: last }
    : withHeader(at);
}

function noPlaceError(text: string, samples: string[][][], reading: Reading): Error {
  const start = text.trim();
  if (/^(\w+:\/\/\S+|[^\n,;\t]{1,300}\.[a-z]{3,8})$/i.test(start.slice(0, 2000))) {
    return unreadable(
      `${show(start)} is the name or address of a file, and nothing is fetched. Pass the file's content.`,
    );
  }
  const widest = samples.flatMap((rows) => rows.slice(0, 5)).reduce((a, b) => (filled(b) > filled(a) ? b : a), []);
  if (widest.length < 2 || samples.every((rows) => rows.length < 2)) {
    return unreadable(
      `The text is not GeoJSON, KML, GPX, WKT or a CSV table with a header. It starts with ${show(start)}.`,
    );
  }
  reading.format ??= 'csv';
  requireColumns(['geometry', 'lng', 'lat'], new Set(widest), reading);
  return unreadable(
    `The CSV file has no column of geometry, and none of latitude and longitude. It has ${listOf(widest)}. Add a header with "lat" and "lng" or "geometry", or name the columns with the option columns.`,
  );
}

function findLayout(text: string, reading: Reading): Layout {
  const errors: unknown[] = [];
  const samples = DELIMITERS.map((delimiter) => sampleOf(text, delimiter, errors));
  const layouts = samples.flatMap((sample, i) => layoutOf(sample, DELIMITERS[i], reading) ?? []);
  // Under the wrong delimiter, a geometry has the next cell stuck to it.
  const runsOn = (cell: string): boolean => isGeometry(cell) && /(\)|[\da-f]{8})\s*[;\t|]/i.test(cell);
  const widthOf = ({ header, example }: Layout): number => (example.some(runsOn) ? 0 : filled(header ?? example));
  if (layouts.length) return layouts.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  throw errors[0] ?? noPlaceError(text, samples, reading);
}

function rowReader(names: string[], place: PlaceNames, hasHeader: boolean, reading: Reading) {
  const kept = names.flatMap((name, i) => (isPlaceName(place, name) ? [] : [i]));
  const columnOf = new Map(names.map((name, i) => [name, i]));
  return (cells: string[], line: number, header: string[] | undefined, isLast = false): void => {
    const properties: Properties = {};
    for (const i of kept) if (header?.[i] || cells[i]) setProperty(properties, names[i], cells[i] ?? '');
    const item: Item = { geometry: null, properties, line };
    if (cells.length > names.length && cells.slice(names.length).some(Boolean)) {
      item.fault = `it has more cells than the ${hasHeader ? 'header' : 'first row'}, perhaps from a comma in a value without quotes`;
    } else if (TOTAL.test(cells[0]) && !place.geometry && isLast) {
      item.fault = 'it is a row of totals';
    } else {
      readPlace(item, place, (name) => cells[columnOf.get(name)!] ?? '', reading);
    }
    reading.add(item);
  };
}

export async function readCsv(text: string, reading: Reading): Promise<void> {
  const { delimiter, titles, header, example } = findLayout(text, reading);
  const isBare = !header && filled(example) === 1;
  reading.format ??= isBare ? (example.some(isHexWkb) ? 'wkb' : 'wkt') : 'csv';
  const names = distinctNames(header ?? example.map(() => ''));
  const place = placeNamesOf(names, example, reading);
  if (!place) throw noPlaceError(text, [[names, example]], reading);
  // Excel takes its delimiter from a first line such as "sep=;".
  if (titles.some(([first]) => !/^sep=.?$/i.test(first))) {
    reading.note(
      'skipped',
      `What stands above the table was skipped: ${listOf(titles.map((cells) => cells.filter(Boolean).join(' ')))}.`,
    );
  }

  const rows = new CsvRows(text, delimiter);
  for (let skipped = 0; skipped < titles.length + Number(!!header); skipped++) rows.next();
  const readRow = rowReader(names, place, !!header, reading);
  for (let cells = rows.next(); cells; cells = rows.next()) {
    if (isBare)
      for (const cell of cells.filter(Boolean))
        readRow(
          example.map((own) => own && cell),
          rows.line,
          header,
        );
    else if (cells[0][0] !== '-' || !cells.every((cell) => RULER.test(cell)))
      readRow(cells, rows.line, header, rows.isAtEnd());
    if (reading.isPauseDue()) await reading.pause(rows.at / text.length);
  }
}
