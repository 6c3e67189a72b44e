// GeoJSON whole or a feature a line, TopoJSON, Esri JSON and lists of records, bare or wrapped as GBFS wraps its zones.
import { show } from '../../base/errors';
import { isObject } from '../../input/point';
import { crsOfJson } from '../crs';
import { checkDepth, LOAD, unreadable } from '../limits';
import { faultOf, type Item, type Properties, type Reading } from '../reading';
import { listOf } from '../values/columns';
import { setProperty } from '../values/properties';
import { geometryOfEsri, isEsriGeometry } from './esri';
import { countValues, parseJson, syntaxError } from './json-text';
import { isGeometry, isPlaceName, placeNamesOf, readPlace, type PlaceNames } from './records';
import { itemsOfTopology } from './topojson';

const GEOMETRY = /^((multi)?(point|linestring|polygon)|geometrycollection)$/i;
const MAX_WRAPPERS = 4;

type Context = Pick<Item, 'crs' | 'line'>;

const isRecord = (value: unknown): value is Properties => isObject(value) && !Array.isArray(value);
const typeOf = ({ type }: Properties): string => (typeof type === 'string' ? type.toLowerCase() : '');

class JsonWalker {
  /** How far the walk has come through the list that it is in. */
  fraction = 0;
  readonly #reading: Reading;
  /** Where the last record had its place, for one in which that is blank. */
  #place: PlaceNames | undefined;
  #keys = '';

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  #propertiesOf(value: unknown): Properties {
    if (!isRecord(value)) return {};
    this.#reading.spend(LOAD.property * (countValues(value) - Object.keys(value).length));
    return value;
  }

  #feature(node: Properties, { crs, line }: Context): Item {
    const { geometry } = node;
    const properties = this.#propertiesOf(node.properties ?? node.attributes);
    const item: Item = { geometry, properties, id: node.id, stored: node.ringfence, line };
    item.crs = (isObject(geometry) && crsOfJson(geometry)) || crs;
    const isEsri = isEsriGeometry(geometry) || (!geometry && isObject(node.attributes));
    this.#reading.format ??= isEsri ? 'esri-json' : 'geojson';
    try {
      if (isEsriGeometry(geometry)) item.geometry = geometryOfEsri(geometry);
    } catch (error) {
      item.fault = faultOf(error);
    }
    return item;
  }

  #record(node: Properties, context: Context): Item | undefined {
    const names = Object.keys(node);
    const keys = names.join();
    if (keys !== this.#keys || !this.#place) this.#place = placeNamesOf(names, Object.values(node), this.#reading);
    this.#keys = keys;
    const place = this.#place;
    if (!place) return undefined;
    this.#reading.format ??= 'json';
    const properties: Properties = {};
    for (const name of names) if (!isPlaceName(place, name)) setProperty(properties, name, node[name]);
    const item: Item = { geometry: null, properties: this.#propertiesOf(properties), ...context };
    readPlace(item, place, (name) => node[name], this.#reading);
    item.crs ??= context.crs;
    return item;
  }

  /** The item that a node is, if it is a single one. */
  #single(node: Properties, context: Context): Item | undefined {
    const type = typeOf(node);
    const hasFeatureKeys =
      'geometry' in node && ('properties' in node || 'attributes' in node) && typeof node.geometry !== 'string';
    if (type === 'feature' || hasFeatureKeys || isEsriGeometry(node.geometry)) return this.#feature(node, context);
    const isBare =
      (GEOMETRY.test(type) && ('coordinates' in node || 'geometries' in node)) ||
      (isEsriGeometry(node) && !('x' in node));
    return isBare ? this.#feature({ geometry: node }, context) : undefined;
  }

  *#members(list: unknown[], context: Context, depth: number): Generator<Item> {
    for (let i = 0; i < list.length; i++) {
      if (!depth || list.length > 1) this.fraction = i / list.length;
      yield* this.member(list[i], context, depth + 1);
    }
  }

  /** For what stands in a list, where anything that is not read must be accounted for. */
  *member(node: unknown, context: Context, depth: number): Generator<Item> {
    if (yield* this.walk(node, context, depth, MAX_WRAPPERS)) return;
    yield { geometry: null, properties: {}, line: context.line, fault: `${show(node, 1)} has no geometry or position` };
  }

  /** Returns whether the node was understood. */
  *walk(node: unknown, outer: Context, depth = 0, wrappers = 0): Generator<Item, boolean> {
    const reading = this.#reading;
    checkDepth(depth, 'JSON');
    if (Array.isArray(node)) {
      if (!node.slice(0, 100).some((member) => this.#holdsData(member))) return false;
      yield* this.#members(node, outer, depth);
      return true;
    }
    const record = typeof node === 'string' && isGeometry(node) ? { geometry: node } : node;
    if (!isRecord(record)) return false;
    const crs = crsOfJson(record);
    const context = crs ? { ...outer, crs } : outer;
    if (typeOf(record) === 'topology') {
      reading.format ??= 'topojson';
      for (const item of itemsOfTopology(record, reading))
        yield { ...item, properties: this.#propertiesOf(item.properties), ...context };
      return true;
    }
    if (Array.isArray(record.features)) {
      reading.format ??=
        record.spatialReference || record.geometryType ? 'esri-json' : record.type ? 'geojson' : undefined;
      if (record.exceededTransferLimit || (isObject(record.properties) && record.properties.exceededTransferLimit)) {
        reading.note('incomplete', 'The server sent only its first features. Ask it for the rest with resultOffset.');
      }
      yield* this.#members(record.features, context, depth);
      return true;
    }
    const single = this.#single(record, context);
    if (!single && wrappers < MAX_WRAPPERS && (yield* this.#unwrap(record, context, depth, wrappers))) return true;
    const item = single ?? this.#record(record, context);
    if (item) yield item;
    return !!item;
  }

  #holdsData(node: unknown): boolean {
    if (!isRecord(node)) return isGeometry(node);
    if ('geometry' in node || 'features' in node || 'rings' in node || isGeometry(node)) return true;
    return !!placeNamesOf(Object.keys(node), Object.values(node), this.#reading);
  }

  /** Reads the collections and lists that an object holds. One with a geometry of its own is a record instead. */
  *#unwrap(node: Properties, context: Context, depth: number, wrappers: number): Generator<Item, boolean> {
    if (Object.values(node).some(isGeometry)) return false;
    if (isObject(node.geofencing_zones)) this.#reading.format ??= 'gbfs';
    let isFound = false;
    for (const [key, member] of Object.entries(node)) {
      // A lone position beside the data is mostly the centre of a view.
      if (!isObject(member) || (isRecord(member) && !('features' in member) && this.#holdsData(member))) continue;
      if (!(yield* this.walk(member, context, depth + 1, wrappers + 1))) continue;
      isFound = true;
      if (!wrappers && this.#reading.format !== 'gbfs')
        this.#reading.note('guessed', `The data was taken from the member ${show(key)}.`);
    }
    return isFound;
  }
}

function unknownError(json: unknown): Error {
  if (isRecord(json) && (json.error ?? json.errors ?? json.message)) {
    const said = isObject(json.error) ? json.error.message : (json.error ?? json.errors ?? json.message);
    return unreadable(`The JSON is a server's error message: ${show(said)}. Download the file again.`);
  }
  const found =
    isRecord(json) && Object.keys(json).length ? `It has ${listOf(Object.keys(json))}` : `It is ${show(json)}`;
  return unreadable(
    `The JSON is not GeoJSON, TopoJSON, Esri JSON or a list of records with positions. ${found}. Export it as GeoJSON.`,
  );
}

/** Each line or record of a sequence that has text, with its line and where it ends. */
function* recordsOf(text: string): Generator<[text: string, line: number, end: number]> {
  const separator = text.includes('\x1e') ? '\x1e' : text.includes('\n') ? '\n' : '\r';
  for (let at = 0, line = 1; at < text.length; line++) {
    const found = text.indexOf(separator, at);
    const end = found < 0 ? text.length : found;
    const record = text.slice(at, end).trim();
    if (record) yield [record.endsWith(',') ? record.slice(0, -1) : record, separator === '\x1e' ? 0 : line, end];
    at = end + 1;
  }
}

function tryJson(text: string, reading: Reading): unknown {
  try {
    return parseJson(text, reading);
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

async function readSequence(text: string, walker: JsonWalker, reading: Reading): Promise<void> {
  for (const [record, line, end] of recordsOf(text)) {
    const json = tryJson(record, reading);
    if (json instanceof SyntaxError)
      reading.add({ geometry: null, properties: {}, line, fault: 'it is not valid JSON' });
    else for (const item of walker.member(json, { line }, 0)) reading.add(item);
    if (reading.isPauseDue()) await reading.pause(end / text.length);
  }
}

export async function readJson(text: string, reading: Reading): Promise<void> {
  const walker = new JsonWalker(reading);
  if (reading.isPauseDue(text.length)) await reading.pause(0);
  const [first, second] = recordsOf(text);
  const mayBeSequence = first && (second || text.includes('\x1e')) && first[0].endsWith('}');
  if (mayBeSequence && !(tryJson(first[0], reading) instanceof SyntaxError)) return readSequence(text, walker, reading);

  const json = tryJson(text, reading);
  if (json instanceof SyntaxError) throw syntaxError(text, json);
  const items = walker.walk(json, {});
  let step = items.next();
  for (; !step.done; step = items.next()) {
    reading.add(step.value);
    if (reading.isPauseDue()) await reading.pause(0.5 + walker.fraction / 2);
  }
  if (!step.value) throw unknownError(json);
}
