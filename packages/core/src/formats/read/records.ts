// A row of a table or a record of JSON: where its place is written, and the item that it makes.
import { show } from '../../base/errors';
import { isObject } from '../../input/point';
import { crsOfJson } from '../crs';
import { Fault, faultOf, type Item, type Reading } from '../reading';
import { namesFor, onlyNameFor, wordsOf } from '../values/columns';
import { readCoordinate } from '../values/numbers';
import { isBlank } from '../values/properties';
import { parseJson } from './json-text';
import { isHexWkb, readHexWkb } from './wkb';
import { readWkt, wktBodyAt } from './wkt';

/** The names of the columns that hold a place: a geometry, two coordinates, or both coordinates in one. */
export interface PlaceNames {
  geometry?: string;
  lng?: string;
  lat?: string;
  pair?: string;
}

const PAIR = /^(lat(itude)? ?(lng|lon|long|longitude)|coordinates|coords|location|position|gps|cent(er|re))$/;
const TWO_NUMBERS = /^\(?\s*(-?\d+\.\d+)\s*[,; ]\s*(-?\d+\.\d+)\s*\)?$/;

export function isGeometry(value: unknown): boolean {
  if (isObject(value))
    return typeof value.type === 'string' && !!(value.coordinates ?? value.geometries ?? value.geometry);
  if (typeof value !== 'string') return false;
  return wktBodyAt(value, 0) >= 0 || isHexWkb(value) || (value[0] === '{' && value.includes('"coordinates"'));
}

const isPoint = (value: unknown): boolean =>
  typeof value === 'string'
    ? /^(SRID=\d+;)?POINT|^0101|"Point"/i.test(value.slice(0, 40))
    : isObject(value) && value.type === 'Point';

/** Finds the place by the names of the columns, and by the values of one row. */
export function placeNamesOf(names: string[], values: unknown[], reading: Reading): PlaceNames | undefined {
  const { geometry: chosen, lat: chosenLat, lng: chosenLng } = reading.options.columns ?? {};
  if (chosen !== undefined) {
    const [geometry] = namesFor('geometry', names, reading);
    return geometry === undefined ? undefined : { geometry };
  }
  const holders = chosenLat || chosenLng ? [] : names.filter((_, i) => isGeometry(values[i]));
  if (holders.length) {
    // A table of areas often has their centres too.
    const areas = holders.filter((name) => !isPoint(values[names.indexOf(name)]));
    const likely = areas.length ? areas : holders;
    const geometry = namesFor('geometry', likely, reading)[0] ?? likely[0];
    if (holders.length > 1)
      reading.note(
        'guessed',
        `Several columns hold a geometry, and ${show(geometry)} was read. The option columns.geometry chooses another.`,
      );
    return { geometry };
  }
  const [lngs, lats] = [namesFor('lng', names, reading), namesFor('lat', names, reading)];
  if (lngs.length && lats.length && lngs[0] !== lats[0]) {
    return { lng: onlyNameFor('lng', names, reading), lat: onlyNameFor('lat', names, reading) };
  }
  const isPair = (value: unknown): boolean => typeof value === 'string' && value.length < 64 && TWO_NUMBERS.test(value);
  const pair =
    chosenLat || chosenLng ? undefined : names.find((name, i) => isPair(values[i]) && PAIR.test(wordsOf(name)));
  if (pair === undefined) return undefined;
  reading.note('guessed', `${show(pair)} was read as latitude, then longitude. The option axisOrder turns that round.`);
  return { pair };
}

function readGeometry(value: unknown, item: Item, reading: Reading): void {
  if (typeof value === 'string' && value[0] !== '{') {
    return isHexWkb(value) ? readHexWkb(value, item, reading) : readWkt(value, item, reading);
  }
  let json = value;
  try {
    if (typeof value === 'string') json = parseJson(value, reading);
  } catch (error) {
    throw error instanceof SyntaxError ? new Fault('its geometry is not valid JSON') : error;
  }
  const isFeature = isObject(json) && json.type === 'Feature';
  item.geometry = isFeature ? (json as Item).geometry : json;
  if (isObject(json)) Object.assign(item, { crs: crsOfJson(json), stored: json.ringfence });
}

/** A mark that a coordinate has twice groups its thousands. Otherwise the last one is the decimal mark. */
function decimalMarkOf(x: unknown, y: unknown): string | undefined {
  for (const value of [y, x]) {
    if (typeof value !== 'string') continue;
    const last = Math.max(value.lastIndexOf('.'), value.lastIndexOf(','));
    if (last < 0) continue;
    const mark = value[last];
    return value.indexOf(mark) === last ? mark : mark === '.' ? ',' : '.';
  }
  return undefined;
}

function readPosition(x: unknown, y: unknown, item: Item): void {
  if (isBlank(x) && isBlank(y)) return;
  item.decimalMark = decimalMarkOf(x, y);
  // Each has its own decimal mark where a sheet was filled from two sources. Only metres run into thousands.
  const isGrouped = typeof y === 'string' && item.decimalMark !== undefined && /[.,].*[.,]/.test(y);
  const mark = isGrouped ? item.decimalMark : undefined;
  const coordinates = [readCoordinate(x, 'EW', mark), readCoordinate(y, 'NS', mark)];
  if (Number.isNaN(coordinates[0] + coordinates[1]))
    throw new Fault(`${show(y)}, ${show(x)} is no latitude and longitude`);
  item.geometry = { type: 'Point', coordinates };
  item.axisOrder = 'lnglat';
}

/** Gives an item its geometry, or its fault. `valueOf` gives what a column holds. */
export function readPlace(item: Item, place: PlaceNames, valueOf: (name: string) => unknown, reading: Reading): void {
  try {
    if (place.geometry !== undefined) {
      const value = valueOf(place.geometry);
      // PostgreSQL writes a missing value as \N.
      if (!isBlank(value) && value !== '\\N' && value !== 'NULL') readGeometry(value, item, reading);
      if (place.geometry === 'area' && 'calendarId' in item.properties) item.axisOrder ??= 'latlng';
    } else if (place.pair !== undefined) {
      const value = valueOf(place.pair);
      const [, first = value, second = ''] =
        (typeof value === 'string' && value.length < 64 && TWO_NUMBERS.exec(value)) || [];
      if (reading.options.axisOrder === 'lnglat') readPosition(first, second, item);
      else readPosition(second, first, item);
    } else {
      readPosition(valueOf(place.lng!), valueOf(place.lat!), item);
    }
  } catch (error) {
    item.fault = faultOf(error);
  }
}

export const isPlaceName = ({ geometry, lng, lat, pair }: PlaceNames, name: string): boolean =>
  name === geometry || name === lng || name === lat || name === pair;
