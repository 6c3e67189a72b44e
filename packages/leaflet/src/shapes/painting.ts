import { LatLng, Point, type CRS, type Path } from 'leaflet';
import { mercatorY, RADIANS, type Edges, type FenceOptions, type Projection } from '../../../core/src/adapter';

/** The radius of Leaflet's circles and distances, in metres. */
const EARTH_RADIUS = 6371000;
const MERCATOR_RADIUS = 6378137;

interface Traits {
  painting: Readonly<FenceOptions>;
  /** Set when straight lines on the map match none of the core's edge models. */
  projection?: Projection;
  /** Set when circles are discs in this projection's plane, not caps on the globe or plain discs. */
  discProjection?: Projection;
  upright?: boolean;
}

const mercatorNorthing = (lat: number): number => mercatorY(lat) / RADIANS;

const paintingWith = (edges: Edges): Readonly<FenceOptions> =>
  edges === 'planar' ? { edges } : { edges, antimeridian: 'literal', earthRadius: EARTH_RADIUS };

const OFF_MAP: Traits = { painting: /* @__PURE__ */ paintingWith('mercator') };
const known = new WeakMap<CRS, Traits>();

/** A CRS is told by what it does: plugins build theirs by copying, and Leaflet 1.9 and 2 name theirs differently. */
function projectsAs(projection: Projection, scale: number, northing: (lat: number) => number): boolean {
  // prettier-ignore
  return [[-73, 41], [17, -79], [203, 7]].every(([lng, lat]) => {
    const [x, y] = projection.project([lng, lat]);
    return Math.hypot(x / scale - lng, y / scale - northing(lat)) < 1e-11;
  });
}

/** Whether the corners of a box, one beyond 180°, are projected to those of a box. */
function keepsBoxes({ project }: Projection): boolean {
  const [a, b, c, d] = [-73, 203].flatMap((lng) => [41, -79].map((lat) => project([lng, lat])));
  const [middle] = project([17, 7]);
  return a[0] === b[0] && c[0] === d[0] && a[1] === c[1] && b[1] === d[1] && a[0] < middle && middle < c[0];
}

function study(crs: CRS): Traits {
  const projection: Projection = {
    project([lng, lat]) {
      try {
        const { x, y } = crs.project(new LatLng(lat, lng));
        return [x, y];
      } catch {
        // A local grid may refuse a place far from home, and Leaflet refuses the NaN that others give.
        return [NaN, NaN];
      }
    },
    unproject([x, y]) {
      try {
        const { lng, lat } = crs.unproject(new Point(x, y));
        return [lng, lat];
      } catch {
        return [NaN, NaN];
      }
    },
  };
  const isMercator = projectsAs(projection, MERCATOR_RADIUS * RADIANS, mercatorNorthing);
  const isPlain = projectsAs(projection, 1, (lat) => lat);
  // Leaflet paints caps only where the CRS measures with its own great-circle distance.
  const hasCaps = Math.abs(crs.distance?.(new LatLng(0, 0), new LatLng(1, 0)) - EARTH_RADIUS * RADIANS) < 1e-3;
  const onEarth = isMercator || hasCaps || 'R' in crs || !!crs.wrapLng;
  return {
    painting: paintingWith(isMercator ? 'mercator' : onEarth ? 'lnglat' : 'planar'),
    projection: isMercator || isPlain ? undefined : projection,
    discProjection: hasCaps || (isPlain && !onEarth) ? undefined : projection,
    upright: keepsBoxes(projection),
  };
}

function traitsOf(crs: CRS | undefined): Traits {
  if (!crs) return OFF_MAP;
  let traits = known.get(crs);
  if (!traits) known.set(crs, (traits = study(crs)));
  return traits;
}

/**
 * The options under which the core reads a shape as this CRS paints it; those of Web Mercator off a map.
 * Under a custom projection they hold only once the edges are densified.
 */
export function paintingOf(crs: CRS | undefined): Readonly<FenceOptions> {
  return traitsOf(crs).painting;
}

/** The projection of a CRS whose straight lines match none of the core's edge models. */
export function customProjectionOf(crs: CRS | undefined): Projection | undefined {
  return traitsOf(crs).projection;
}

/** The projection in whose plane a circle is a disc, for a CRS that does not measure on the globe. */
export function discProjectionOf(crs: CRS | undefined): Projection | undefined {
  return traitsOf(crs).discProjection;
}

/** Whether x follows longitude alone, and y latitude alone. */
export const isUpright = (crs: CRS): boolean => !!traitsOf(crs).upright;

/** SVG also takes 'inherit', which comes to its own default. */
export const fillRuleOf = (layer: Path): FenceOptions['fillRule'] =>
  (layer.options.fillRule || 'evenodd') === 'evenodd' ? 'evenodd' : 'nonzero';
