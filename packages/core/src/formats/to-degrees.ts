import { show } from '../base/errors';
import { OVERSHOOT } from '../input/rounding';
import { isLngLat, nameOf } from './crs';
import { unreadable } from './limits';
import type { Item, Reading } from './reading';
import type { Converter } from './reproject';

/** A map that is panned east or west writes longitudes of the world's next copy. */
const MAX_LONGITUDE = 540;

export const isOnGlobe = (position: number[]): boolean =>
  Math.abs(position[0]) <= MAX_LONGITUDE && Math.abs(position[1]) <= 90 + OVERSHOOT;

export const swap = (position: number[]): void => void ([position[0], position[1]] = [position[1], position[0]]);

export function crsOf({ crs }: Pick<Item, 'crs'>, { options: { projection } }: Reading): string | undefined {
  return projection === undefined ? crs : String(projection).trim();
}

export function isLatitudeFirst({ axisOrder }: Pick<Item, 'axisOrder'>, { options }: Reading): boolean {
  return axisOrder !== 'lnglat' && (options.axisOrder ?? axisOrder) === 'latlng';
}

/** Converts the positions of one file, which may be in several systems. */
export class Degrees {
  readonly #reading: Reading;
  readonly #converters = new Map<string | undefined, Converter | undefined>([[undefined, undefined]]);
  /** The projections in which every position so far would do as degrees. */
  readonly #doubted = new Set<string>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  knows(crs: string | undefined): boolean {
    return this.#converters.has(crs);
  }

  async learn(crs: string): Promise<void> {
    const converter = isLngLat(crs) ? undefined : (await import('./reproject')).converterFor(crs, this.#reading);
    this.#converters.set(crs, converter);
    if (converter?.isProjected && this.#reading.options.projection === undefined) this.#doubted.add(crs);
  }

  convert(positions: number[][], crs: string | undefined): void {
    const converter = this.#converters.get(crs);
    if (!converter) return;
    if (this.#doubted.has(crs!) && positions.some(([x, y]) => Math.abs(x) > 180 || Math.abs(y) > 90)) {
      this.#doubted.delete(crs!);
    }
    for (const position of positions) converter.convert(position);
  }

  /** Tools often convert a file and leave its old `crs` in. */
  refuseStaleCrs(): void {
    for (const crs of this.#doubted) {
      throw unreadable(
        `${this.#reading.subject} says that it is in ${nameOf(crs)}, but its coordinates look like degrees. Say which is right with the option projection, such as 'EPSG:4326'.`,
      );
    }
  }

  offGlobeError(place: string, [x, y]: number[], crs: string | undefined): Error {
    const { subject, format } = this.#reading;
    if (this.#converters.get(crs)) {
      return unreadable(
        `${subject} does not fit ${nameOf(crs!)}. ${place} lies outside that projection. Pass the right one as the option projection.`,
      );
    }
    const found = `${place} has ${show([x, y])}.`;
    if (Math.abs(x) <= 90 && Math.abs(y) <= 360) {
      return unreadable(
        `${subject} has a latitude beyond ±90. ${found} If longitude and latitude are swapped, pass the option axisOrder: 'latlng', or for a table, columns.lat and columns.lng.`,
      );
    }
    const lack = crs
      ? `though it says ${nameOf(crs)}`
      : format === 'shapefile'
        ? 'and has no .prj file'
        : 'and names no projection';
    return unreadable(
      `${subject} is not in longitude and latitude, ${lack}. ${found} Export it in WGS 84 (EPSG:4326), or pass the option projection, such as 'EPSG:32631'.`,
    );
  }
}
