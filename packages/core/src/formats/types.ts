import type { AreaFeature } from '../geojson/to-geojson';

/**
 * A file's content: text, bytes, a `Blob` or `File`, or parsed JSON. Several `File`s in an array or a `FileList` are
 * read together, as the .shp, .dbf and .prj of a Shapefile must be. A path or a URL is never opened.
 */
export type FileData = string | ArrayBuffer | ArrayBufferView | Blob | object;

/** What the content turned out to be. `'json'` is a list of records, which is read like the rows of a CSV file. */
export type FileFormat =
  'geojson' | 'topojson' | 'esri-json' | 'gbfs' | 'json' | 'kml' | 'kmz' | 'gpx' | 'shapefile' | 'wkt' | 'wkb' | 'csv';

export type FileNoteCode =
  /** Something in the file is not in the result: a pin, a line, an unreadable row, a network link, heights. */
  | 'skipped'
  /** Something changed its form: a point with a radius became a circle, a ring was closed, layers were joined. */
  | 'converted'
  /** The coordinates were converted to longitude and latitude. */
  | 'reprojected'
  /** The file does not say, so this was assumed: an encoding, a unit, a time zone, the column with the names. */
  | 'guessed'
  /** The file lacks something: its .dbf, a point's time, the rest of a server's answer. */
  | 'incomplete';

/** One thing that was skipped, converted or guessed. After 20 of a kind, one more note counts the rest. */
export interface FileNote {
  code: FileNoteCode;
  /** Written for the person who chose the file. It may quote the file, so show it as text. */
  message: string;
  /** The position of the feature or data row in the file, from 0. Left out if the note is about the whole file. */
  feature?: number;
}

/** The columns or properties that say where something is. */
export interface PlaceColumns {
  /** WKT, WKB in hexadecimal, or GeoJSON. */
  geometry?: string;
  /** The longitude, or the easting in a `projection`. */
  lng?: string;
  /** The latitude, or the northing in a `projection`. */
  lat?: string;
}

export interface ReadOptions {
  /**
   * What the coordinates are in, whatever the file says: an EPSG code such as `'EPSG:32631'` or `32631`, a PROJ string,
   * or the text of a .prj file. Default: what the file says, else longitude and latitude.
   */
  projection?: string | number;
  /** Which number of a pair comes first in a geometry. Default `'lnglat'`, but `'latlng'` for Traccar's polygons. */
  axisOrder?: 'lnglat' | 'latlng';
  /** The encoding of bytes, such as `'windows-1251'`. Default: what the file says, else UTF-8, else Windows-1252. */
  encoding?: string;
  /** The one object of a TopoJSON file, or the one file of a zip, to read. Default: all of them. */
  layer?: string;
  /** Hears what share is done, rising to 1. With it, reading pauses now and then so that a page can paint. */
  onProgress?: (fraction: number) => void;
}

export interface ReadZonesOptions extends ReadOptions {
  /** Columns or properties by their names, in any letter case. Default: found by their usual names. */
  columns?: PlaceColumns & {
    /** What becomes `properties.name`. */
    name?: string;
    /** A circle's radius. It is in metres, unless the heading or the value has a unit, as in "Radius (km)". */
    radius?: string;
  };
}

export interface ReadTrackOptions extends ReadOptions {
  /** Columns or properties by their names, in any letter case. Default: found by their usual names. */
  columns?: PlaceColumns & {
    /** A date and time, a count of seconds or milliseconds since 1970, or the time of day beside `date`. */
    time?: string;
    /** The date, where it has a column of its own. */
    date?: string;
    /** The vehicle or device. */
    id?: string;
    /** In metres. */
    accuracy?: string;
  };
  /** How to read 04/05/2026. Default: as the file's other dates show. If none does, the file is refused. */
  dateOrder?: 'day-first' | 'month-first';
  /** The zone of times that name none, such as `'Europe/Paris'`. Default `'UTC'`. */
  timeZone?: string;
}

/** An area in longitude and latitude. A circle is in the stored form, with `ringfence.circle`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as GeoJSON's own type of properties has it
export type FileZone = AreaFeature<{ name?: string; [property: string]: any }>;

export interface ZonesFile {
  zones: { type: 'FeatureCollection'; features: FileZone[] };
  format: FileFormat;
  notes: FileNote[];
}

export interface FileTrackPoint {
  lng: number;
  lat: number;
  /** Milliseconds since 1970. */
  timeMs?: number;
  /** In metres. */
  accuracy?: number;
  /** The vehicle or device, or the name of the track in a file that has several. */
  id?: string | number;
}

export interface TrackFile {
  /** In the order of the file. */
  points: FileTrackPoint[];
  format: FileFormat;
  notes: FileNote[];
}
