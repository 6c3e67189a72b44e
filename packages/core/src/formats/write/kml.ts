import type { Feature, Geometry } from 'geojson';
import { RingfenceError, show } from '../../base/errors';
import type { Shape } from '../../base/types';
import { toGeoJSON } from '../../geojson/to-geojson';
import { readOptions } from '../../input/options';
import { readPoint } from '../../input/point';
import { readMembers } from '../../input/shape';
import { forShape } from '../../input/shape-list';
import { decimal } from './decimal';
import { readTolerance, refusePlanar, type WriteOptions } from './options';
import { straightPolygons, type PolygonRings } from './polygons';

/** XML cannot hold these at all, even escaped: most control characters, and half of a surrogate pair. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** A quarter, so that the ground shows through. */
const FILL_OPACITY = '40';

function textOf(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  try {
    return JSON.stringify(value);
  } catch (cause) {
    throw new RingfenceError('unsupported-shape', `The property ${show(value)} cannot be written as JSON.`, { cause });
  }
}

const escaped = (value: unknown): string =>
  textOf(value)
    .replace(NOT_XML, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);

const element = (name: string, content: string): string => `<${name}>${content}</${name}>`;

const coordinates = (positions: number[][]): string =>
  element('coordinates', positions.map(([x, y]) => `${decimal(x)},${decimal(y)}`).join(' '));

function polygon(rings: PolygonRings): string {
  const boundaries = rings.map((ring, i) =>
    element(i ? 'innerBoundaryIs' : 'outerBoundaryIs', element('LinearRing', coordinates(ring))),
  );
  return element('Polygon', boundaries.join(''));
}

const together = (geometries: string[]): string =>
  geometries.length > 1 ? element('MultiGeometry', geometries.join('')) : geometries.join('');

function listOf<T>(list: T[]): T[] {
  if (Array.isArray(list)) return list;
  throw new RingfenceError('unsupported-shape', `${show(list)} stands where a list of coordinates belongs.`);
}

const checked = (positions: unknown[]): string =>
  coordinates(listOf(positions).map((position) => readPoint(position, false, 'a point')));
const point = (position: unknown): string => element('Point', checked([position]));
const line = (positions: unknown[]): string => element('LineString', element('tessellate', '1') + checked(positions));

/** A collection's points and lines keep their places, as they do in `toGeoJSON`. */
function pointsAndLines(geometry: Geometry | null): string[] {
  switch (geometry?.type) {
    case 'Point':
      return [point(geometry.coordinates)];
    case 'MultiPoint':
      return listOf(geometry.coordinates).map(point);
    case 'LineString':
      return [line(geometry.coordinates)];
    case 'MultiLineString':
      return listOf(geometry.coordinates).map(line);
    case 'GeometryCollection':
      return geometry.geometries.flatMap(pointsAndLines);
    default:
      return [];
  }
}

function geometriesOf(feature: Feature, tolerance: number): string[] {
  if (!('ringfence' in feature)) return pointsAndLines(feature.geometry);
  const members = readMembers(feature);
  refusePlanar(members, 'KML');
  return straightPolygons(members, tolerance).map(polygon);
}

/** KML writes a colour backwards: opacity, blue, green, red. */
function styleOf(color: unknown): string {
  if (typeof color !== 'string' || !/^#([\da-f]{3}){1,2}$/i.test(color)) return '';
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  const backwards = digits.match(/\w\w/g)!.reverse().join('');
  const style = (name: string, opacity: string): string => element(name, element('color', opacity + backwards));
  return element('Style', style('LineStyle', 'ff') + style('PolyStyle', FILL_OPACITY));
}

function placemark(feature: Feature, tolerance: number): string {
  const { name, description, ...rest } = feature.properties ?? {};
  const title = name ?? rest.label;
  const data = Object.entries(rest)
    .filter(([, value]) => value != null)
    .map(([key, value]) => `<Data name="${escaped(key)}">${element('value', escaped(value))}</Data>`);
  const children = [
    title != null && element('name', escaped(title)),
    description != null && element('description', escaped(description)),
    styleOf(rest.color),
    data.length > 0 && element('ExtendedData', data.join('')),
    together(geometriesOf(feature, tolerance)),
  ].filter(Boolean);
  const id = feature.id == null ? '' : ` id="${escaped(feature.id)}"`;
  return `  <Placemark${id}>\n${children.map((child) => `    ${child}\n`).join('')}  </Placemark>\n`;
}

/** A KML document with a Placemark for each feature, which keeps its id, name and properties. */
export function toKML(shape: Shape, options?: WriteOptions): string {
  const tolerance = readTolerance(options);
  const stored = toGeoJSON(shape, readOptions(options));
  const placemarks =
    stored.type === 'Feature'
      ? [placemark(stored, tolerance)]
      : stored.features.map((feature, i) => forShape(i, () => placemark(feature, tolerance)));
  return `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2">
<Document>
${placemarks.join('')}</Document>
</kml>
`;
}
