export { readTrack } from './formats/read-track';
export { readZones } from './formats/read-zones';
export type {
  FileData,
  FileFormat,
  FileNote,
  FileNoteCode,
  FileTrackPoint,
  FileZone,
  ReadTrackOptions,
  ReadZonesOptions,
  TrackFile,
  ZonesFile,
} from './formats/types';
export { toKML } from './formats/write/kml';
export type { WriteOptions } from './formats/write/options';
export { toWKT, type WKTOptions } from './formats/write/wkt';
