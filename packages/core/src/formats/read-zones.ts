import { RingfenceError } from '../base/errors';
import { NOISE, isObject } from '../input/point';
import { geometryOfParts, partsOfGeometry } from '../input/polygons';
import { OVERSHOOT } from '../input/rounding';
import { readMembers } from '../input/shape';
import { isClosed, piecesOf, type Pieces, type Ring } from './geometry';
import { LOAD } from './limits';
import { readData } from './read/data';
import { Fault, faultOf, placeOf, Reading, type Item } from './reading';
import { crsOf, Degrees, isLatitudeFirst, isOnGlobe, swap } from './to-degrees';
import type { FileData, FileZone, ReadZonesOptions, ZonesFile } from './types';
import { requireColumns } from './values/columns';
import { LEAST_SIDES, storeCircles, type FoundCircle } from './zone-circles';
import { radiusFinder, zoneNamer } from './zone-labels';

/** A zone in the file's own coordinates, and what is needed of its item to convert it and to name it in a message. */
interface Found extends Pick<Item, 'crs' | 'axisOrder' | 'line' | 'index'> {
  zone: FileZone;
  circle?: FoundCircle;
}

/** Keeps the items that are areas, and then brings them to longitude and latitude. */
class ZoneCollector {
  readonly reading: Reading;
  readonly #found: Found[] = [];
  readonly #columns = new Set<string>();
  readonly #name: (properties: Item['properties']) => void;
  readonly #radiusOf: (item: Item) => number | undefined;
  #advice = '';

  constructor(options: ReadZonesOptions | undefined) {
    this.reading = new Reading(options, (item) => {
      try {
        this.#take(item);
      } catch (error) {
        this.reading.skip(item, faultOf(error));
      }
    });
    this.#name = zoneNamer(this.reading, this.#columns);
    this.#radiusOf = radiusFinder(this.reading, this.#columns);
  }

  #take(item: Item): void {
    const { reading } = this;
    this.#name(item.properties);
    if (item.fault) return reading.skip(item, item.fault);
    const pieces = piecesOf(item.geometry);
    // A program that reprojects a stored feature carries its `ringfence` along, which then no longer describes it.
    const wasReprojected = item.crs && pieces.polygons.some(([shell]) => shell?.some((at) => !isOnGlobe(at)));
    if (item.stored != null && !wasReprojected) return this.#takeStored(item, pieces);
    const { polygons, lines, points } = pieces;
    if (polygons.length) {
      const parts = this.#closed(item, polygons);
      if (lines.length || points.length) {
        reading.noteOn(item, 'skipped', 'also have points or lines', 'also has points or lines, which were left out.');
      }
      this.#keep(item, parts);
      return;
    }
    const radius = points.length === 1 && !lines.length ? (item.radius ?? this.#radiusOf(item)) : undefined;
    if (radius === undefined) return this.#skipWithoutArea(item, pieces);
    reading.spend(LOAD.circle + LEAST_SIDES);
    const found = this.#keep(item, []);
    found.circle = { zone: found.zone, center: [points[0][0], points[0][1]], radius };
  }

  #skipWithoutArea(item: Item, { lines, points }: Pieces): void {
    if (lines.length) {
      this.#advice ||= 'Draw zones as polygons. A track is read by readTrack.';
      this.reading.skip(item, 'it is a line, not an area', 'are lines');
    } else if (points.length) {
      this.#advice ||= 'For circles, add a column "radius" in metres, or name one with the option columns.radius.';
      this.reading.skip(item, 'it is a point without a radius', 'are points without a radius');
    } else {
      this.reading.skip(item, 'it has no geometry', 'have no geometry');
    }
  }

  /** What Ringfence wrote stays as it is. */
  #takeStored(item: Item, { polygons }: Pieces): void {
    try {
      readMembers({ type: 'Feature', geometry: geometryOfParts(polygons), ringfence: item.stored });
    } catch (error) {
      throw error instanceof RingfenceError ? new Fault(error.message.replace(/\.$/, '')) : error;
    }
    this.#keep(item, polygons).zone.ringfence = item.stored as FileZone['ringfence'];
    if (isObject(item.stored) && item.stored.edges === 'planar') {
      this.reading.note('guessed', 'Shapes that were stored as planar keep their x and y, which are not degrees.');
    }
  }

  /** Closes open rings, and leaves out those that enclose nothing, with their holes. */
  #closed(item: Item, polygons: Ring[][]): Ring[][] {
    if (polygons.every((rings) => rings.length && rings.every((ring) => ring.length > 3 && isClosed(ring))))
      return polygons;
    const hasArea = (ring: Ring | undefined): boolean => !!ring && ring.length > (isClosed(ring) ? 3 : 2);
    const parts = polygons.filter(([shell]) => hasArea(shell)).map((rings) => rings.filter(hasArea));
    if (!parts.length) throw new Fault('it has fewer than three corners');
    const rings = parts.flat();
    if (rings.length < polygons.flat().length) {
      this.reading.noteOn(
        item,
        'skipped',
        'lost a ring',
        'has a ring of fewer than three corners, which was left out.',
      );
    }
    for (const ring of rings.filter((ring) => !isClosed(ring))) {
      ring.push([...ring[0]]);
      this.reading.note('converted', 'Rings that did not end where they start were closed.');
    }
    return parts;
  }

  #keep({ properties, id, crs, axisOrder, line, index }: Item, parts: Ring[][]): Found {
    let load = LOAD.zone + LOAD.property * Object.keys(properties).length;
    for (const rings of parts) for (const ring of rings) load += LOAD.ring + ring.length;
    this.reading.spend(load);
    // A list that grew by `push` has room for 17.
    const geometry = geometryOfParts(parts.slice());
    const hasId = typeof id === 'string' || typeof id === 'number';
    const zone: FileZone = hasId
      ? { type: 'Feature', id, properties, geometry }
      : { type: 'Feature', properties, geometry };
    const found = { zone, crs, axisOrder, line, index };
    this.#found.push(found);
    return found;
  }

  #bringToDegrees(found: Found, crs: string | undefined, degrees: Degrees): void {
    const { reading } = this;
    const { zone, circle } = found;
    const isTraccar = reading.hasTraccarCircle || found.axisOrder === 'latlng';
    const isSwapped = isLatitudeFirst({ axisOrder: found.axisOrder ?? (isTraccar ? 'latlng' : undefined) }, reading);
    if (isSwapped && !reading.options.axisOrder) {
      reading.note('guessed', "The file is Traccar's, so its polygons were read with the latitude first.");
    }
    const item = (): Item => ({ ...found, geometry: null, properties: zone.properties });
    let isWide = false;
    for (const rings of circle ? [[[circle.center]]] : partsOfGeometry(zone.geometry)) {
      for (const ring of rings) {
        if (isSwapped) ring.forEach(swap);
        degrees.convert(ring, crs);
        for (let i = 0; i < ring.length; i++) {
          const position = ring[i];
          if (!isOnGlobe(position)) throw degrees.offGlobeError(placeOf(item()), position, crs);
          if (Math.abs(position[1]) > 90) position[1] = 90 * Math.sign(position[1]);
          if (Math.abs(Math.abs(position[0]) - 180) <= NOISE) position[0] = 180 * Math.sign(position[0]);
          const step = i && Math.abs(position[0] - ring[i - 1][0]);
          isWide ||= step > 180 && step < 360 - OVERSHOOT;
        }
      }
    }
    if (isWide) {
      const text =
        "has an edge that spans over 180° of longitude. It goes the short way, across 180°, unless you use it with antimeridian: 'literal'.";
      reading.noteOn(item(), 'guessed', 'cross 180°', text);
    }
  }

  async finish(): Promise<ZonesFile> {
    const { reading } = this;
    const all = this.#found;
    if (!all.length && (reading.items || reading.format !== 'geojson'))
      throw reading.nothingError('zones', this.#advice);
    if (all.length) requireColumns(['name'], this.#columns, reading);
    else reading.note('incomplete', 'The collection is empty.');

    const degrees = new Degrees(reading);
    reading.span = [0.9, 0.95];
    for (let i = 0; i < all.length; i++) {
      if (all[i].zone.ringfence) continue;
      const crs = crsOf(all[i], reading);
      if (!degrees.knows(crs)) await degrees.learn(crs!);
      this.#bringToDegrees(all[i], crs, degrees);
      if (reading.isPauseDue()) await reading.pause(i / all.length);
    }
    degrees.refuseStaleCrs();
    reading.span = [0.95, 1];
    const circles = all.filter(({ circle }) => circle).map(({ circle }) => circle!);
    if (circles.length) await storeCircles(circles, reading);
    return { zones: { type: 'FeatureCollection', features: all.map(({ zone }) => zone) }, ...reading.finish() };
  }
}

/**
 * Reads the areas in a file: GeoJSON, TopoJSON, Esri JSON, KML, KMZ, a Shapefile, WKT, WKB or CSV. The format is told
 * from the content, and nothing is fetched. It rejects with the code `unreadable-file` if there is no zone to read.
 */
export async function readZones(data: FileData, options?: ReadZonesOptions): Promise<ZonesFile> {
  const collector = new ZoneCollector(options);
  await readData(data, collector.reading);
  return collector.finish();
}
