import { show } from '../../base/errors';
import { toNumber } from '../../input/point';
import type { Ring } from '../geometry';
import { Fault, faultOf, type Item, type Properties, type Reading } from '../reading';
import { setProperty } from '../values/properties';
import { allIn, childOf, textIn, type XmlElement, type XmlReader } from './xml-element';

/** PostGIS writes these without a placemark round them. */
const BARE = ['polygon', 'multigeometry'];
const WANTED = [...BARE, 'placemark', 'schema', 'networklink', 'groundoverlay'];
const NUMERIC = /^(xsd:)?(u?int|u?short|float|double)$/;

function positionOf(parts: string[], reading: Reading): number[] {
  const position = [toNumber(parts[0]), toNumber(parts[1])];
  if (parts.length > 3 || Number.isNaN(position[0] + position[1])) {
    throw new Fault(`it has ${show(parts.join())} where a longitude and a latitude belong`);
  }
  reading.noteHeight(Number(parts[2]));
  return position;
}

function coordinatesIn(element: XmlElement, reading: Reading): Ring {
  const text = allIn(element, 'coordinates')[0]?.text ?? '';
  const positions: Ring = [];
  // People put spaces beside the commas, which Google Earth forgives.
  const tuple = /[^\s,]+(?:[ \t]*,[ \t]*[^\s,]+){0,3}/g;
  for (let match = tuple.exec(text); match; match = tuple.exec(text)) {
    reading.checkRoom(positions.push(positionOf(match[0].split(','), reading)));
  }
  return positions.slice();
}

function polygonOf(element: XmlElement, reading: Reading): unknown {
  const [shells, holes] = ['outerboundaryis', 'innerboundaryis'].map((side) =>
    allIn(element, side).flatMap((boundary) =>
      allIn(boundary, 'linearring').map((ring) => coordinatesIn(ring, reading)),
    ),
  );
  if (shells.length !== 1) throw new Fault('it has a Polygon without exactly one outer boundary');
  return { type: 'Polygon', coordinates: shells.concat(holes) };
}

/** The geometries in a placemark or a MultiGeometry. The times of tracks are added to the item. */
function geometriesIn({ children }: XmlElement, item: Item, reading: Reading): unknown[] {
  return children.flatMap((child): unknown[] => {
    switch (child.name) {
      case 'polygon':
        return [polygonOf(child, reading)];
      case 'linearring':
        return [{ type: 'Polygon', coordinates: [coordinatesIn(child, reading)] }];
      case 'linestring':
        return [{ type: 'LineString', coordinates: coordinatesIn(child, reading) }];
      case 'point':
        return [{ type: 'MultiPoint', coordinates: coordinatesIn(child, reading) }];
      case 'track': {
        const [coords, whens] = [allIn(child, 'coord'), allIn(child, 'when')];
        // An empty coord stands for a time at which the position is not known.
        const isPlaced = (_: unknown, i: number): boolean => textIn(coords[i]) !== '';
        if (!coords.every(isPlaced)) reading.note('skipped', 'Times of a track that have no position were skipped.');
        (item.times ??= []).push(whens.filter(isPlaced).map(textIn));
        const coordinates = coords
          .filter(isPlaced)
          .map((coord) => positionOf(textIn(coord)!.split(/[\s,]+/, 4), reading));
        return [{ type: 'LineString', coordinates }];
      }
      case 'multigeometry':
      case 'multitrack':
        return geometriesIn(child, item, reading);
      default:
        return [];
    }
  });
}

function propertiesOf(placemark: XmlElement, types: Map<string, string>): Properties {
  const properties: Properties = {};
  const data = childOf(placemark, 'extendeddata');
  const set = (key: string | undefined, value: unknown): void => {
    if (key !== undefined && value !== undefined && !(value === '' && Object.hasOwn(properties, key)))
      setProperty(properties, key, value);
  };
  for (const key of ['name', 'description', 'address']) set(key, textIn(childOf(placemark, key)));
  set('timestamp', textIn(childOf(childOf(placemark, 'timestamp'), 'when')));
  for (const key of ['begin', 'end']) set(key, textIn(childOf(childOf(placemark, 'timespan'), key)));
  for (const field of allIn(data, 'data')) set(field.attributes.name, textIn(childOf(field, 'value')) ?? '');
  for (const field of allIn(data, 'simpledata')) {
    const [text, type = ''] = [textIn(field)!, types.get(field.attributes.name!)];
    const number = NUMERIC.test(type) ? toNumber(text) : NaN;
    set(field.attributes.name, /bool/.test(type) ? /^(1|true)$/i.test(text) : Number.isFinite(number) ? number : text);
  }
  // A field that is also called "name" does not take the placemark's away.
  const name = textIn(childOf(placemark, 'name'));
  if (name && properties.name !== name) Object.assign(properties, { original_name: properties.name, name });
  return properties;
}

export function kmlReader(reading: Reading): XmlReader {
  const types = new Map<string, string>();

  function takePlacemark(placemark: XmlElement): void {
    const item: Item = { geometry: null, properties: propertiesOf(placemark, types), id: placemark.attributes.id };
    try {
      item.geometry = { type: 'GeometryCollection', geometries: geometriesIn(placemark, item, reading) };
      item.times = item.times?.flat();
    } catch (error) {
      item.fault = faultOf(error);
    }
    reading.add(item);
  }

  function takeLink(link: XmlElement): void {
    const href = textIn(allIn(link, 'href')[0]) ?? '';
    if (reading.siblings.includes(href.replace(/^\.\//, '').toLowerCase())) return;
    reading.note(
      'skipped',
      `A network link to ${show(href)} was not followed, as nothing is fetched. Download that file, or in Google My Maps export without "Keep data up to date".`,
    );
  }

  return {
    wants: (name) => WANTED.includes(name),
    take(element) {
      if (element.name === 'placemark') takePlacemark(element);
      else if (BARE.includes(element.name)) takePlacemark({ ...element, children: [element] });
      else if (element.name === 'networklink') takeLink(element);
      else if (element.name === 'groundoverlay') reading.note('skipped', 'Pictures laid over the ground were skipped.');
      else
        for (const { attributes } of allIn(element, 'simplefield')) types.set(attributes.name!, attributes.type ?? '');
    },
  };
}
