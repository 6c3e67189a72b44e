import type { MultiPolygon, Polygon } from 'geojson';
import { allowance } from '../edges/densify';
import { MODELS } from '../edges/model';
import { readShape } from '../input/shape';
import type { Circle, FlatShape } from '../input/flat-shape';
import { geometryOfParts } from '../input/polygons';
import { assemble, nest } from './assemble';
import { cutOpen, redrawn } from './cut';
import { node, type Curve } from './node';
import { closed, encloses, signedArea, withShortSteps, type Ring } from './ring';
import { capRings, discRing, discSides } from '../edges/circle-rings';

/** A vertex this many degrees from an edge is on it: a tenth of a micrometre, more than rounding moves either. */
const TOUCHING = 1e-12;

/** A shape as strict RFC 7946: straight in degrees within `tolerance` metres, cut at 180°, wound by the right hand. */
export function portableGeometry(flat: FlatShape, tolerance: number): Polygon | MultiPolygon {
  if (flat.circle) return portableGeometry(circlePolygon(flat.circle, flat, tolerance), tolerance);
  const { spherical, curved, yAt } = MODELS[flat.settings.edges];
  const spend = allowance();
  const parts = cutOpen(flat).map((rings) => wound(rings, flat, tolerance, spend));

  // Cutting and straightening move an edge a little, which must not carry it across a vertex.
  const curve: Curve | undefined = curved ? (a, b, x) => (isPolar(a) ? a[1] : yAt(...a, ...b, x)) : undefined;
  let rings = parts.flat(2).map((ring) => (spherical ? withShortSteps(ring, 180, curve) : ring));
  const isMoved =
    curved || (spherical && parts.flat(2).some((ring, i) => meetsRim(ring) || rings[i].length > ring.length));
  if (isMoved) rings = node(rings, TOUCHING, curve);

  let next = 0;
  const polygons = parts.flatMap((part) => {
    const own = rings.slice(next, (next += part.flat().length));
    return isMoved && (own.some(meetsRim) || hasTouches(own)) ? assemble(own) : nest(own.slice(0, 1), own.slice(1));
  });
  return geometryOfParts(polygons.map((polygon) => polygon.map(closed)));
}

const isPolar = ([, y]: number[]): boolean => Math.abs(y) === 90;
const meetsRim = (ring: Ring): boolean => ring.some((point) => Math.abs(point[0]) === 180 || isPolar(point));
const hasTouches = (rings: Ring[]): boolean => new Set(rings.flat().map(String)).size < rings.flat().length;

/** The rings of a part, straightened, with the shell anticlockwise and the holes clockwise. */
function wound(part: Ring[][], flat: FlatShape, tolerance: number, spend: () => void): Ring[][] {
  const rings = part
    .filter((pieces) => pieces.length)
    .map((pieces) => pieces.map((piece) => redrawn(piece, flat, 'lnglat', tolerance, spend)));
  const isClockwise = rings.map((pieces) => pieces.reduce((sum, piece) => sum + signedArea(piece), 0) < 0);
  return rings.flatMap((pieces, i) => {
    const mayBeFilled = i > 0 && flat.settings.fillRule === 'nonzero' && isClockwise[i] === isClockwise[0];
    if (mayBeFilled && encloses(rings[0], pieces[0])) return [];
    return [isClockwise[i] === i > 0 ? pieces : pieces.map((piece) => [piece[0], ...piece.slice(1).reverse()])];
  });
}

export function circlePolygon({ center, radius }: Circle, { settings }: FlatShape, tolerance: number): FlatShape {
  if (!radius) return readShape([]);
  const spend = allowance();
  if (settings.edges === 'planar') {
    const sides = discSides(radius, tolerance);
    spend(sides);
    return readShape(discRing(center, radius, sides), { edges: 'planar' });
  }
  if (radius >= Math.PI * settings.earthRadius) return readShape([-180, -90, 180, 90]);
  // `capRings` keeps within one unit of length, so the tolerance is made that unit.
  const rings = capRings(center, radius / tolerance, settings.earthRadius / tolerance, spend);
  return readShape(rings, { antimeridian: 'literal' });
}
