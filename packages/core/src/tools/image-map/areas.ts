import type { Feature, FeatureCollection } from 'geojson';
import { RingfenceError, show } from '../../base/errors';
import { listFrom } from '../../input/list';
import { optionError } from '../../input/options';
import { readShape } from '../../input/shape';
import { storedFeature, type StoredFeature } from '../../fence/stored';
import { checkGiven, FLAG, POSITIVE, TEXT } from '../../input/option-checks';
import { cornersOfBox, isUprightBox, partsOfGeometry } from '../../input/polygons';
import type { Position } from '../../base/types';
import type { ImageArea, ImageUnits } from './types';

export type Size = [width: number, height: number];

const PLANAR = { edges: 'planar' } as const;

const areNumbers = (value: unknown, count: number): boolean =>
  Array.isArray(value) && value.length === count && [...value].every(Number.isFinite);

/** Checks the members of an area, or of the options. */
export function checkMembers(given: object): void {
  checkGiven(given, {
    box: [(value) => areNumbers(value, 4), '[left, top, right, bottom]'],
    circle: [(value) => areNumbers(value, 3) && value[2] > 0, '[x, y, radius], with a radius above 0'],
    units: [(value) => value === 'pixels' || value === 'fraction', "'pixels' or 'fraction'"],
    alphaThreshold: [(value) => Number.isFinite(value) && value >= 0 && value < 1, 'at least 0 and below 1'],
    zoomable: FLAG,
    width: POSITIVE,
    height: POSITIVE,
    cutout: TEXT,
    highlight: TEXT,
    href: TEXT,
    target: TEXT,
    alt: TEXT,
  });
}

/** An area's shape, in its own units, as the core reads and copies it. Throws for a bad area. */
export function readAreaShape(area: ImageArea): StoredFeature {
  const { box, circle, polygon, cutout } = area ?? {};
  const count = [box, circle, polygon].filter((shape) => shape !== undefined).length;
  if (count > 1 || !(count || cutout)) {
    throw new RingfenceError('unsupported-shape', `The area ${show(area)} needs one of box, circle and polygon.`);
  }
  checkMembers(area);
  const [a, b, c, d] = box ?? circle ?? [0, 0, 1, 1];
  const ring = cornersOfBox([a, b, c, d]);
  const given = circle
    ? { type: 'Feature', geometry: null, ringfence: { version: 1, circle: { center: [a, b], radius: c } } }
    : polygon === undefined
      ? ring
      : polygon;
  return storedFeature(readShape(given, PLANAR));
}

/** Whether an area's shape must be scaled by the picture's size. */
export const isInFractions = (area: ImageArea, units: ImageUnits | undefined): boolean =>
  (area.units ?? units) === 'fraction' || !(area.box ?? area.circle ?? area.polygon);

/** Each part's open rings. */
function partsOf({ geometry }: StoredFeature, change: (point: Position) => Position): Position[][][] {
  return partsOfGeometry(geometry).map((rings) => rings.map((ring) => ring.slice(0, -1).map(change)));
}

export function scaled(shape: StoredFeature, [width, height]: Size): StoredFeature {
  const { circle } = shape.ringfence;
  const scale = ([x, y]: Position): Position => [x * width, y * height];
  return readAreaShape(
    circle ? { circle: [...scale(circle.center), circle.radius * width] } : { polygon: partsOf(shape, scale) },
  );
}

/** All but the id and the shape travel as the feature's properties, where the editor looks for a label. */
export function toShapes(areas: readonly ImageArea[], units: ImageUnits | undefined, size: Size): FeatureCollection {
  if (!Array.isArray(areas)) throw optionError('areas', areas, 'a list');
  const features = listFrom(areas).map((area: ImageArea): Feature => {
    const shape = scaled(readAreaShape(area), isInFractions(area, units) ? size : [1, 1]);
    const { id, ...properties } = area;
    for (const name of ['box', 'circle', 'polygon', 'units'] as const) delete properties[name];
    return { ...shape, id, properties };
  });
  return { type: 'FeatureCollection', features };
}

export function toAreas(shapes: FeatureCollection, units: ImageUnits, size: Size): ImageArea[] {
  checkMembers({ units });
  if (!Array.isArray(shapes?.features)) throw optionError('shapes', shapes, 'a FeatureCollection from getShapes()');
  const [width, height] = units === 'fraction' ? size : [1, 1];
  const scale = ([x, y]: Position): Position => [x / width, y / height];
  return listFrom(shapes.features).map((feature) => {
    const shape = storedFeature(readShape(feature, PLANAR));
    const { circle } = shape.ringfence;
    const area = { ...feature.properties, id: feature.id, units };
    if (circle) return { ...area, circle: [...scale(circle.center), circle.radius / width] };
    const parts = partsOf(shape, scale);
    const [ring, ...others] = parts.flat();
    if (!ring || others.length) return { ...area, polygon: parts.length === 1 ? parts[0] : parts };
    if (!isUprightBox(ring)) return { ...area, polygon: ring };
    return { ...area, box: [Math.min, Math.max].flatMap((pick) => [0, 1].map((i) => pick(ring[0][i], ring[2][i]))) };
  });
}
