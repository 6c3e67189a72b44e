import type { Geometry as Json, Position } from 'geojson';
import { type Place, toLatLng } from './coordinates.js';

type Geometry = google.maps.Data.Geometry;
type Visit = (place: google.maps.LatLng) => void;
type Ring = google.maps.Data.LinearRing | Place[];

abstract class List<Item extends Geometry | google.maps.LatLng> {
  #items: Item[];
  constructor(items: Item[]) {
    this.#items = items;
  }
  getArray() {
    return [...this.#items];
  }
  getAt(n: number) {
    return this.#items[n];
  }
  getLength() {
    return this.#items.length;
  }
  forEachLatLng(visit: Visit) {
    for (const item of this.#items as (Geometry | google.maps.LatLng)[]) {
      if ('getType' in item) item.forEachLatLng(visit);
      else visit(item);
    }
  }
}
abstract class Places extends List<google.maps.LatLng> {
  constructor(places: Place[]) {
    super(places.map(toLatLng));
  }
}

export class Point implements google.maps.Data.Point {
  #at: google.maps.LatLng;
  constructor(at: Place) {
    this.#at = toLatLng(at);
  }
  get() {
    return this.#at;
  }
  getType() {
    return 'Point';
  }
  forEachLatLng(visit: Visit) {
    visit(this.#at);
  }
}
export class MultiPoint extends Places implements google.maps.Data.MultiPoint {
  getType() {
    return 'MultiPoint';
  }
}
export class LineString extends Places implements google.maps.Data.LineString {
  getType() {
    return 'LineString';
  }
}
export class LinearRing extends Places implements google.maps.Data.LinearRing {
  getType() {
    return 'LinearRing';
  }
}
export class MultiLineString extends List<google.maps.Data.LineString> implements google.maps.Data.MultiLineString {
  constructor(lines: (google.maps.Data.LineString | Place[])[]) {
    super(lines.map((line) => (Array.isArray(line) ? new LineString(line) : line)));
  }
  getType() {
    return 'MultiLineString';
  }
}
export class Polygon extends List<google.maps.Data.LinearRing> implements google.maps.Data.Polygon {
  constructor(rings: Ring[]) {
    super(rings.map((ring) => (Array.isArray(ring) ? new LinearRing(ring) : ring)));
  }
  getType() {
    return 'Polygon';
  }
}
export class MultiPolygon extends List<google.maps.Data.Polygon> implements google.maps.Data.MultiPolygon {
  constructor(parts: (google.maps.Data.Polygon | Ring[])[]) {
    super(parts.map((part) => (Array.isArray(part) ? new Polygon(part) : part)));
  }
  getType() {
    return 'MultiPolygon';
  }
}
export class GeometryCollection extends List<Geometry> implements google.maps.Data.GeometryCollection {
  constructor(parts: (Geometry | Place)[]) {
    super(parts.map((part) => ('getType' in part ? part : new Point(part))));
  }
  getType() {
    return 'GeometryCollection';
  }
}

const toPlace = ([lng, lat]: Position) => ({ lat, lng });
const toLine = (line: Position[]) => line.map(toPlace);
function toRing(ring: Position[]) {
  if (ring.length < 4 || String(ring[0]) !== String(ring.at(-1)))
    throw new TypeError('a ring needs four positions, the last equal to the first');
  return toLine(ring.slice(0, -1));
}

export function fromJson(json: Json): Geometry {
  switch (json.type) {
    case 'Point':
      return new Point(toPlace(json.coordinates));
    case 'MultiPoint':
      return new MultiPoint(toLine(json.coordinates));
    case 'LineString':
      return new LineString(toLine(json.coordinates));
    case 'MultiLineString':
      return new MultiLineString(json.coordinates.map(toLine));
    case 'Polygon':
      return new Polygon(json.coordinates.map(toRing));
    case 'MultiPolygon':
      return new MultiPolygon(json.coordinates.map((part) => part.map(toRing)));
    case 'GeometryCollection':
      return new GeometryCollection(json.geometries.map(fromJson));
    default:
      throw new TypeError('not a GeoJSON geometry');
  }
}

function coordinates(item: Geometry | google.maps.LatLng): unknown[] {
  if ('lat' in item) return [item.lng(), item.lat()];
  if (item instanceof Point) return coordinates(item.get());
  const list = (item as List<Geometry> & Geometry).getArray().map(coordinates);
  return item.getType() === 'LinearRing' ? [...list, list[0]] : list;
}

export const toJson = (geometry: Geometry): object =>
  geometry instanceof GeometryCollection
    ? { type: 'GeometryCollection', geometries: geometry.getArray().map(toJson) }
    : { type: geometry.getType(), coordinates: coordinates(geometry) };
