// Several files that came together, in a zip or in one drop.
import { RingfenceError, show } from '../../base/errors';
import { unreadable } from '../limits';
import type { Reading } from '../reading';
import { listOf } from '../values/columns';
import { refuseByMembers } from './refusals';
import { readShapefile, type ShapefileParts } from './shapefile';

export interface NamedFile {
  name: string;
  bytes(): Promise<Uint8Array>;
}

/** What is read from a zip: the files of the first kind that it has. A table beside a map is mostly its legend. */
const KINDS = [
  /\.(shp|kml|kmz|gpx|geojson[ls]?|topojson|ndjson|wk[tb]|zip|gz)$/i,
  /\.jsonl?$/i,
  /\.[ct]sv$/i,
  /\.(gpkg|fgb|xlsx?|ods|gml|parquet)$/i,
];
const SHAPEFILE_PART = /\.(shx|dbf|prj|cpg|sb[nx]|qix|qpj|qmd|shp\.xml)$/i;
const MAC_OR_FOLDER = /(^|\/)(__MACOSX\/|\.[^/]*$)|\/$/;
/** The share of a file's progress that unpacking it stands for. */
const UNPACKING = 0.3;

const stemOf = (name: string): string => name.replace(/\.[^./]*$/, '').toLowerCase();

function choose(files: NamedFile[], reading: Reading, isZip: boolean): NamedFile[] {
  const names = files.map(({ name }) => name);
  const whole = files.filter(({ name }) => !SHAPEFILE_PART.test(name));
  const { layer } = reading.options;
  if (layer !== undefined && whole.length > 1) {
    const isAsked = ({ name }: NamedFile): boolean =>
      [name.toLowerCase(), stemOf(name)].some((text) => `/${text}`.endsWith(`/${layer.toLowerCase()}`));
    if (whole.some(isAsked)) return whole.filter(isAsked);
    throw unreadable(`There is no layer ${show(layer)} among ${listOf(whole.map(({ name }) => name))}.`);
  }
  const kind = KINDS.find((kind) => names.some((name) => kind.test(name)));
  if (!kind && whole.length < files.length) {
    throw unreadable(`The Shapefile lacks its .shp file, which holds the shapes. There is only ${listOf(names)}.`);
  }
  if (!isZip || (!kind && files.length === 1)) return whole;
  if (!kind)
    throw unreadable(`The zip holds no .shp, .kml, .gpx, .geojson or .csv file. It has ${listOf(names) || 'nothing'}.`);
  const unread = names.filter((name) => !kind.test(name) && KINDS.some((other) => other.test(name)));
  if (unread.length) reading.note('skipped', `Not read from the zip: ${listOf(unread)}. The option layer chooses one.`);
  return files.filter(({ name }) => kind.test(name));
}

async function partsOf(shp: NamedFile, byName: Map<string, NamedFile>): Promise<ShapefileParts> {
  const beside = (extension: string) => byName.get(`${stemOf(shp.name)}.${extension}`)?.bytes();
  return { shp: await shp.bytes(), dbf: await beside('dbf'), prj: await beside('prj'), cpg: await beside('cpg') };
}

export async function readFiles(
  all: NamedFile[],
  reading: Reading,
  readBytes: (bytes: Uint8Array) => Promise<void>,
  isZip: boolean,
): Promise<void> {
  const files = all.filter(({ name }) => !MAC_OR_FOLDER.test(name));
  const byName = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  refuseByMembers(files.map(({ name }) => name));
  const chosen = choose(files, reading, isZip);
  if (!chosen.length) throw unreadable('None of the files holds data. Choose them again.');
  const filled: string[] = [];

  async function read(file: NamedFile): Promise<void> {
    reading.siblings = [...byName.keys()];
    if (isZip && /\.kml$/i.test(file.name)) reading.format ??= 'kmz';
    if (/\.shp$/i.test(file.name)) {
      const parts = await reading.within(0, UNPACKING, () => partsOf(file, byName));
      return reading.within(UNPACKING, 1, () => readShapefile(parts, reading));
    }
    const bytes = await reading.within(0, UNPACKING, file.bytes);
    return reading.within(UNPACKING, 1, () => readBytes(bytes));
  }

  for (const [i, file] of chosen.entries()) {
    const before = reading.items;
    try {
      await reading.within(i / chosen.length, (i + 1) / chosen.length, () => read(file));
    } catch (cause) {
      if (chosen.length === 1 || !(cause instanceof RingfenceError)) throw cause;
      throw new RingfenceError(cause.code, `${show(file.name)}: ${cause.message}`, { cause });
    }
    if (reading.items > before) filled.push(file.name);
  }
  if (filled.length > 1)
    reading.note('converted', `Several files were joined: ${listOf(filled)}. The option layer chooses one.`);
}
