// What a file says that its coordinates are in, as far as that can be known without the projection library.
import { isObject } from '../input/point';

/** Longitude and latitude on WGS 84, or on a datum within about two metres of it. */
const IN_DEGREES = [
  4326, 4979, 4258, 4269, 4283, 4171, 4167, 4617, 4619, 4612, 4674, 4490, 4148, 4152, 4759, 6318, 6668, 7844,
];
const MODERN_DATUM = /WGS[ _]?(19)?84|World Geodetic System 1984|GRS[ _]?(19)?80|CGCS2000/i;
const WEB_MERCATOR = [3857, 3785, 900_913, 102_100, 102_113];

/** Runs of codes that are UTM zones: the first code, the last, the first one's zone, and whether it is southern. */
const UTM: [first: number, last: number, zone: number, isSouth?: boolean][] = [
  [32_601, 32_660, 1],
  [32_701, 32_760, 1, true],
  [25_828, 25_837, 28],
  [26_901, 26_923, 1],
  [6330, 6348, 1],
  [28_348, 28_358, 48, true],
  [7846, 7859, 46, true],
  [31_965, 31_976, 11],
  [31_977, 31_985, 17, true],
  [3006, 3006, 33],
  [3067, 3067, 35],
];

/** The grids in which open data most often comes. */
const GRIDS: Record<number, string> = {
  2056: '+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=2600000 +y_0=1200000 +ellps=bessel +towgs84=674.374,15.056,405.346',
  2154: '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80',
  2157: '+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 +ellps=GRS80',
  2193: '+proj=tmerc +lat_0=0 +lon_0=173 +k=0.9996 +x_0=1600000 +y_0=10000000 +ellps=GRS80',
  3035: '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80',
  27_700: '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=OSGB36',
};

function codeOf(crs: string): number | undefined {
  if (/CRS:?8[34]h?$|^WGS ?84$/i.test(crs.slice(-20))) return 4326;
  const code = crs.length < 200 && /^(?:[^[+]*(?:EPSG|ESRI|SRID)[^[+]*\D)?(\d+)$/i.exec(crs)?.[1];
  return code ? Number(code) : undefined;
}

export function isLngLat(crs: string): boolean {
  const code = codeOf(crs);
  if (code !== undefined) return IN_DEGREES.includes(code);
  return /^GEOG(CS|CRS)/i.test(crs) && MODERN_DATUM.test(crs) && /Greenwich/i.test(crs) && !/"(grad|radian)/i.test(crs);
}

/** What the projection library can read. Undefined for a code that is not listed here. */
export function definitionOf(crs: string): string | undefined {
  const code = codeOf(crs);
  // Esri describes Web Mercator as if it were on the ellipsoid, which would move places by 20 km.
  if (WEB_MERCATOR.includes(code!) || /Mercator_Auxiliary_Sphere|Pseudo.Mercator|Web_Mercator/i.test(crs))
    return 'EPSG:3857';
  if (code === undefined) return crs;
  const utm = UTM.find(([first, last]) => code >= first && code <= last);
  return utm ? `+proj=utm +zone=${utm[2] + code - utm[0]}${utm[3] ? ' +south' : ''} +datum=WGS84` : GRIDS[code];
}

export function nameOf(crs: string): string {
  const code = codeOf(crs);
  return code === undefined ? (/"([^"]+)"/.exec(crs)?.[1] ?? crs).slice(0, 80) : `EPSG:${code}`;
}

/** From the `crs` of GeoJSON or the `spatialReference` of Esri JSON. */
export function crsOfJson({ crs, spatialReference }: Record<string, unknown>): string | undefined {
  const holder = isObject(crs) ? crs.properties : spatialReference;
  const said = isObject(holder)
    ? (holder.name ?? holder.code ?? holder.href ?? holder.wkt ?? holder.latestWkid ?? holder.wkid)
    : crs;
  return typeof said === 'number' || typeof said === 'string' ? String(said).trim() || undefined : undefined;
}
