import { RADIANS } from '../../base/longitude';
import type { FenceOptions, PointInput, Position, Shape } from '../../base/types';
import { outlineBounds } from '../../edges/bounds';
import { circlePolygon } from '../../edges/circle-polygon';
import { allowance } from '../../edges/densify';
import { outlinesOf } from '../../edges/lay-out';
import { FlatFence } from '../../fence/fence';
import type { Ring } from '../../geojson/ring';
import type { Circle, FlatShape } from '../../input/flat-shape';
import { check, POSITIVE, readAmount } from '../../input/option-checks';
import { optionsObject, settingsOf } from '../../input/options';
import { geometryProblems } from '../../validity/geometry';
import { isError } from '../../validity/problems';
import { zoneOf, type Zone } from '../operands';
import { isCovered, Overlay } from '../overlay/overlay';
import { flatOf, type Result } from '../overlay/results';
import { Band, FURTHEST } from './band';
import { readSources, type Sources } from './sources';

export interface BufferOptions extends FenceOptions {
  /** How far, in metres, the border may stray. Default: a thousandth of the distance, and at least 1 cm. */
  tolerance?: number;
}

const united = (members: FlatShape[], style: FenceOptions, tolerance: number): Result =>
  new Overlay([{ members }], style, { tolerance: Math.min(tolerance / 4, 0.25) }).where(isCovered);

function polygonOf(circle: Circle, tolerance: number, style: FenceOptions, { settings }: FlatShape): FlatShape {
  const sides = Math.max(64, Math.ceil(Math.PI * Math.sqrt(circle.radius / tolerance)));
  if (style.edges === 'planar') allowance()(sides);
  return circlePolygon(circle, settings, tolerance, style.edges, sides);
}

/** Whether the curves round a shape neither come near a pole nor go round one. */
function keepsOffPoles(flat: FlatShape, distance: number): boolean {
  if (flat.settings.edges === 'planar') return true;
  const [west, south, east, north] = outlineBounds(outlinesOf(flat)) ?? [0, 0, 0, 0];
  return east - west < 360 && Math.max(-south, north) + (2 * distance) / flat.settings.earthRadius / RADIANS < 89.99;
}

/**
 * On the globe, curves are drawn only to the tolerance, so their count can be one short in a speck. Such a ring lies
 * nearer to the sources than any of a true buffer can.
 */
function isSpeck(ring: Ring, sources: FlatFence[], clearance: number): boolean {
  return (
    ring.length < 16 &&
    sources.some((source) => Math.abs(source.distanceXY(ring[0][0], ring[0][1], clearance)) < clearance)
  );
}

function grown({ areas, lines, style }: Sources, distance: number, tolerance: number): Result {
  const band = new Band(distance, tolerance, style);
  const polygons = areas.filter(({ circle }) => !circle);
  const rings = [...polygons, ...lines].flatMap((flat, i) =>
    band.ringsOf(flat).map((ring) => ({ ...ring, isLine: i >= polygons.length, flat })),
  );
  const discs = [
    ...areas.flatMap((flat) =>
      flat.circle ? [polygonOf({ ...flat.circle, radius: flat.circle.radius + distance }, tolerance, style, flat)] : [],
    ),
    ...rings.flatMap(({ points, flat }) =>
      points.length < 2 ? [polygonOf({ center: points[0], radius: distance }, tolerance, style, flat)] : [],
    ),
  ];
  const long = rings.filter(({ points }) => points.length > 1);
  // A hole that winds like its shell is none under 'nonzero'.
  const isSound = (flat: FlatShape): boolean =>
    !geometryProblems(flat, 100).some(
      (found) => isError(found) || (found.code === 'hole-winding' && flat.settings.fillRule === 'nonzero'),
    );
  const isSimple = [...polygons, ...lines].every((flat) => keepsOffPoles(flat, distance)) && polygons.every(isSound);
  const turned = long.map(({ points, isHole, isAnticlockwise, isLine }) => ({
    points: isLine || isAnticlockwise !== isHole ? points : [...points].reverse(),
    enclosesOutside: isHole,
  }));
  let result = isSimple ? band.atOnce(turned, false) : undefined;
  if (result && discs.length) result = united([flatOf(result), ...discs], style, tolerance);
  if (!result) {
    const paths = long.map(({ points, isLine }) => [
      points[points.length - 1],
      ...(isLine ? points.slice(0, Math.ceil(points.length / 2)) : points),
    ]);
    result = united([...band.round(paths), ...polygons, ...discs], style, tolerance);
  }
  if (style.edges === 'planar' || result.parts.every((part) => part.length < 2)) return result;
  const sources = [...polygons, ...lines].map((flat) => new FlatFence(flat));
  const parts = result.parts.map((part) =>
    part.filter((ring, i) => !i || !isSpeck(ring, sources, distance - 2 * tolerance)),
  );
  return { ...result, parts };
}

/** The stretches of a ring that are true borders, and no cut along 180° between two pieces of the area. */
function bordersOf(ring: Ring, area: FlatFence): Ring[] {
  const isOnSeam = ([x, y]: Position): boolean => Math.abs(Math.abs(x) - 180) < 1e-9 || Math.abs(y) > 90 - 1e-8;
  const lines: Ring[] = [[ring[ring.length - 1]]];
  ring.forEach((to, i) => {
    const from = ring.at(i - 1)!;
    const lat = from[1] / 2 + to[1] / 2;
    const isCut =
      !area.planar &&
      isOnSeam(from) &&
      isOnSeam(to) &&
      area.containsXY(180 - 1e-8, lat) &&
      area.containsXY(1e-8 - 180, lat);
    if (isCut) lines.push([to]);
    else lines[lines.length - 1].push(to);
  });
  return lines;
}

/** What is left of some shapes' union, at least `distance` from its border. */
export function shrunk(areas: FlatShape[], distance: number, tolerance: number, style: FenceOptions): Result {
  const [only] = areas;
  if (areas.length === 1 && only.circle) {
    const radius = only.circle.radius - distance;
    const isWholeEarth = style.edges !== 'planar' && only.circle.radius >= Math.PI * only.settings.earthRadius;
    return united(
      isWholeEarth ? areas : radius > 0 ? [polygonOf({ ...only.circle, radius }, tolerance, style, only)] : [],
      style,
      tolerance,
    );
  }
  const members = areas.map((flat) => (flat.circle ? polygonOf(flat.circle, tolerance / 4, style, flat) : flat));
  const whole = flatOf(united(members, style, tolerance));
  const area = new FlatFence(whole);
  const band = new Band(distance, tolerance, style);
  const rings = band.ringsOf(whole).filter(({ points }) => points.length > 1);
  const turned = rings.map(({ points, isHole }) => ({ points: [...points].reverse(), enclosesOutside: !isHole }));
  const result = keepsOffPoles(whole, distance) ? band.atOnce(turned, true) : undefined;
  if (result)
    return area.planar
      ? result
      : { ...result, parts: result.parts.filter(([shell]) => !isSpeck(shell, [area], distance - 2 * tolerance)) };
  const borders = band.round(rings.flatMap(({ points }) => bordersOf(points, area)));
  const left = new Overlay([{ members: [whole] }, { members: borders }], style).where(
    (cover) => cover.has(0) && !cover.has(1),
  );
  return {
    ...left,
    parts: left.parts.filter(
      ([shell]) =>
        area.planar ||
        !isSpeck(shell, [area], distance - 2 * tolerance) ||
        shell.some(([, lat]) => Math.abs(lat) > 89.99),
    ),
  };
}

/**
 * All that lies within `metres` of a shape, a LineString or a Point, with round corners. A negative distance shrinks.
 * It has the id and properties of what it was given.
 */
export function buffer(shape: Shape | PointInput, metres: number, options?: BufferOptions): Zone {
  check('metres', metres, [Number.isFinite, 'a finite number']);
  let sources = readSources(shape, options);
  const { style } = sources;
  const { edges, earthRadius } = settingsOf(style);
  const distance = edges === 'planar' ? Math.abs(metres) : Math.min(Math.abs(metres), Math.PI * earthRadius * 1.001);
  const { tolerance = Math.max(distance / 1000, edges === 'planar' ? Number.MIN_VALUE : 0.01) } =
    optionsObject(options);
  readAmount('tolerance', tolerance, POSITIVE);
  // Below a millimetre, the lattice moves a border by as much.
  if (distance < (edges === 'planar' ? Number.MIN_VALUE : 0.001))
    return zoneOf(new Overlay([{ members: sources.areas }], style).where(isCovered), shape);

  // Buffers add up, so a vast one is made in steps that each stay clear of the far side of the globe.
  const areRound =
    !sources.lines.length && sources.areas.every(({ circle }) => circle) && (metres > 0 || sources.areas.length < 2);
  const steps = edges === 'planar' || areRound ? 1 : Math.ceil(distance / earthRadius / FURTHEST);
  let result: Result | undefined;
  for (let step = 0; step < steps; step++) {
    if (result) sources = { areas: [flatOf(result)], lines: [], style };
    result =
      metres > 0
        ? grown(sources, distance / steps, tolerance / steps)
        : shrunk(sources.areas, distance / steps, tolerance / steps, style);
  }
  return zoneOf(result!, shape);
}
