import type { Feature } from 'geojson';
import type { Fence, FenceOptions, GeoJSONInput, Position } from '../../base/types';
import { allowance } from '../../edges/densify';
import { fencesOf, FlatFence } from '../../fence/fence';
import { circlePolygon } from '../../geojson/portable';
import { signedArea, type Ring } from '../../geojson/ring';
import { FLAT_SHAPE, isFence, sliceParts } from '../../input/flat-shape';
import { check, POSITIVE, readAmount } from '../../input/option-checks';
import { optionsObject, readOptions } from '../../input/options';
import { isObject } from '../../input/point';
import { longitudeRange } from '../../input/polygons';
import { readShape } from '../../input/shape';
import { forShape } from '../../input/shape-list';
import { featuresWithArea, shapeError } from '../../input/structure';
import { nestRings } from '../../painted/nesting';
import { paintFence, type Member } from '../../painted/painted-shape';
import { redraw } from '../../painted/redraw';
import type { Surface } from '../../painted/snapshot';
import { edgesOf, findMeetings } from '../../validity/crossings';

/** A feature's own members, without the geometry that its map shape stands for. */
export type ShownFeature = Feature<null, Record<string, unknown>>;

/** `Style` is the map's own set of options for a polygon. */
export interface ShowOptions<Style> extends FenceOptions {
  /** The map's own style options, or a function that returns them for each feature. */
  style?: Style | ((feature: ShownFeature) => Style);
  /** How far the paint may stray from the true border, in metres, or in map units on a flat map. Default 0.25. */
  tolerance?: number;
}

/** What one of the map's shapes must paint. */
export interface ShownArea<Style> {
  feature: ShownFeature;
  style: Style | undefined;
  /** Each a shell, anticlockwise, and its holes. They may overlap. */
  polygons: Position[][][];
  /** The rule under which they are right as one path. It is `'nonzero'` unless rings cross. */
  fillRule: NonNullable<FenceOptions['fillRule']>;
  /** Answers as the fence itself does. */
  exact: Member;
}

/** Under half a pixel at zoom 18. */
const DEFAULT_TOLERANCE = 0.25;

const reversed = (ring: Ring): Ring => [ring[0], ...ring.slice(1).reverse()];
const wound = (ring: Ring, isShell: boolean): Ring => (signedArea(ring) < 0 === isShell ? reversed(ring) : ring);

/** Turns a part's rings so that both fill rules paint them alike, as far as turning can. */
function polygonsOf(rings: Ring[][], fillRule: FenceOptions['fillRule']): { polygons: Ring[][]; isTangled: boolean } {
  const pieces = rings.flat();
  if (!pieces.length) return { polygons: [], isTangled: false };
  const plane: FenceOptions = { edges: 'planar', fillRule };
  if (findMeetings(edgesOf(readShape(pieces, plane)), 1).crossings.length) {
    const turned = rings.flatMap((own, i) => {
      const isClockwise = own.reduce((sum, piece) => sum + signedArea(piece), 0) < 0;
      return fillRule === 'evenodd' && isClockwise === !i ? own.map(reversed) : own;
    });
    return { polygons: [turned], isTangled: true };
  }
  const polygons = nestRings(pieces, plane).map((numbers) => {
    const own = numbers.map((i) => pieces[i]);
    if (fillRule === 'evenodd') return own.map((ring, i) => wound(ring, !i));
    return signedArea(own[0]) < 0 ? own.map(reversed) : own;
  });
  return { polygons, isTangled: false };
}

/** One area, or one for each part if rings cross: no single path could then paint the parts' union. */
function areasOf(area: FlatFence, surface: Surface, tolerance: number) {
  const own = area[FLAT_SHAPE];
  const allowed = own.circle ? tolerance / 2 : tolerance;
  const flat = own.circle ? circlePolygon(own.circle, own, allowed) : own;
  const { fillRule } = flat.settings;
  const spend = allowance();
  const parts = flat.partStarts.slice(1).map((_, i) => {
    const part = sliceParts(flat, i, i + 1);
    return { part, ...polygonsOf(redraw(part, surface, allowed, spend), fillRule) };
  });
  const shown = (fence: Fence, polygons: Ring[][], isTangled: boolean) => {
    const rule = isTangled ? fillRule : 'nonzero';
    const options = { ...surface.options, fillRule: rule };
    const form = { kind: 'rings', readRings: () => polygons.flat(), options, projection: surface.projection } as const;
    return { polygons, fillRule: rule, exact: paintFence(fence, form) };
  };
  const isTangled = parts.some((part) => part.isTangled);
  if (isTangled && parts.length > 1) {
    return parts.map((each) => shown(new FlatFence(each.part), each.polygons, each.isTangled));
  }
  const polygons = parts.flatMap((part) => part.polygons);
  return [shown(area, polygons, isTangled)];
}

/** Several for the fence of a mixed collection. */
function readFences(shape: unknown, given: FenceOptions, surface: Surface): FlatFence[] {
  const isFlat = surface.options.edges === 'planar';
  const isSettled = isFence(shape) || (isObject(shape) && shape.ringfence);
  const areas = fencesOf(shape, isFlat && !isSettled ? { edges: 'planar', ...given } : given);
  if (areas.every(({ planar }) => planar === isFlat)) return areas;
  throw shapeError(shape, `is ${isFlat ? 'not ' : ''}planar, unlike this map.`);
}

function labelsOf(shape: unknown): ShownFeature {
  const { id, properties } = (isObject(shape) && shape.type === 'Feature' ? shape : {}) as Partial<ShownFeature>;
  return { type: 'Feature', ...(id != null && { id }), properties: { ...properties }, geometry: null };
}

/** `showFence`, on any map: what it must paint for each feature. It reads all before the map is given any. */
export function areasToShow<Style>(
  surface: Surface,
  shape: GeoJSONInput | Fence,
  options?: ShowOptions<Style>,
): ShownArea<Style>[] {
  const { style = {} as Style, tolerance = DEFAULT_TOLERANCE } = optionsObject(options);
  readAmount('tolerance', tolerance, POSITIVE);
  check('style', style, [(value) => Object(value) === value, 'an object or a function']);
  const given = readOptions(options);
  if (Array.isArray(shape)) throw shapeError(shape, "is a bare array. Wrap it in fence() from 'ringfence'.");

  function show(one: unknown): ShownArea<Style>[] {
    const areas = readFences(one, given, surface).flatMap((area) => areasOf(area, surface, tolerance));
    const feature = labelsOf(one);
    const own = typeof style === 'function' ? (style as (feature: ShownFeature) => Style)(feature) : style;
    return areas.filter(({ polygons }) => polygons.length).map((area) => ({ ...area, feature, style: own }));
  }
  const features = isObject(shape) && shape.type === 'FeatureCollection' && shape.features;
  if (!Array.isArray(features)) return show(shape);
  return [...featuresWithArea(features)].flatMap(([index, feature]) => forShape(index, () => show(feature)));
}

/** For a map that paints a shape only at its longitudes as written: what crosses 180° is also put at the other side. */
export function withWorldCopies(polygons: Position[][][]): Position[][][] {
  return polygons.flatMap((rings) => {
    const [west, east] = longitudeRange(rings);
    const turn = east > 180 ? -360 : west < -180 ? 360 : 0;
    return turn ? [rings, rings.map((ring) => ring.map(([x, y]): Position => [x + turn, y]))] : [rings];
  });
}
