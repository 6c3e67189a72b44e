import type { Feature, GeoJsonProperties, MultiPolygon, Polygon } from 'geojson';
import { RingfenceError } from '../base/errors';
import type { FenceOptions } from '../base/types';
import { outlinesOf } from '../edges/lay-out';
import type { StoredFeature } from '../fence/stored';
import { labelsOf } from '../geojson/to-geojson';
import { isFence, type FlatShape } from '../input/flat-shape';
import { refuseProjected } from '../input/foreign';
import { readOptions } from '../input/options';
import { isObject } from '../input/point';
import { geometryOfParts } from '../input/polygons';
import { isBox, readMembers, STORED_VERSION } from '../input/shape';
import { entriesOf, forShape } from '../input/shape-list';
import { MAX_VERTICES } from '../input/structure';
import type { Operand } from './overlay/overlay';
import type { Result } from './overlay/results';

/** What the functions of `ringfence/reshape` return: a valid shape in the stored form. */
export type Zone<P = GeoJsonProperties> = Feature<Polygon | MultiPolygon, P> & Pick<StoredFeature, 'ringfence'>;

/** A circle is counted as the vertices that it may become. */
const VERTICES_PER_CIRCLE = 100;

const PLAIN_TYPES = new Set(['string', 'number', 'boolean', 'undefined']);

const isEmpty = ({ xy, circle }: FlatShape): boolean => !xy.length && !circle;

/** Refuses what Turf's habits put there: a second shape, or `units`. Either would be ignored without a word. */
export function readReshapeOptions(options: unknown): FenceOptions {
  if (
    Array.isArray(options) ||
    isFence(options) ||
    (isObject(options) && ('geometry' in options || 'features' in options || 'coordinates' in options))
  ) {
    throw new RingfenceError(
      'invalid-option',
      'A shape stands where the options belong. Put several shapes in one array, as in union([a, b]), and a limit in { within }.',
    );
  }
  if (isObject(options) && options.units !== undefined && !/^met(er|re)s?$/.test(String(options.units))) {
    throw new RingfenceError('invalid-option', 'There is no option "units". Pass distances in metres.');
  }
  return readOptions(options);
}

/** Reads shapes, each with the number that an error gives it, and the options that a result of them is read with. */
export function readOperands(
  shapes: Iterable<[index: number | string, shape: unknown]>,
  options: unknown,
): { operands: Operand[]; style: FenceOptions } {
  const given = readReshapeOptions(options);
  const operands: Operand[] = [];
  let vertices = 0;
  let first: FlatShape | undefined;
  for (const [index, shape] of shapes) {
    const members = forShape(index, () => readAlone(shape, given));
    for (const member of members) vertices += member.circle ? VERTICES_PER_CIRCLE : member.xy.length / 2;
    if (vertices > MAX_VERTICES) {
      throw new RingfenceError('too-large', 'The shapes have more than 5,000,000 vertices in all. Take them in parts.');
    }
    if (!first || (isEmpty(first) && !isEmpty(members[0]) && !first.given.edges)) first = members[0];
    if (!members.every(isEmpty) && (members[0].settings.edges === 'planar') !== (first.settings.edges === 'planar')) {
      const message = `Shape ${index} and the first are not both planar or both on the globe. Pass { edges: 'planar' } to read both alike.`;
      throw new RingfenceError('unsupported-shape', message);
    }
    operands.push({ members: members.filter((member) => !isEmpty(member)) });
  }
  return { operands, style: styleOf(first ?? readMembers([], given)[0]) };
}

/** One shape's members. An edge between antipodes is refused here, where the error can say whose it is. */
export function readAlone(shape: unknown, options: unknown): FlatShape[] {
  // As a ring, this would be read without error: a position may have four numbers.
  if (
    Array.isArray(shape) &&
    shape.length &&
    shape.length < 3 &&
    shape.every((each) => Array.isArray(each) && isBox(each))
  ) {
    throw new RingfenceError('unsupported-shape', 'A list of boxes is not one shape. Join them with union() first.');
  }
  const members = readMembers(shape, options);
  for (const member of members) if (member.settings.edges === 'geodesic') outlinesOf(member);
  return members;
}

/** A list of shapes or a FeatureCollection, with the position of each in it. */
export function readList(shapes: unknown, options: unknown): [index: number, shape: unknown][] {
  refuseProjected(shapes, readReshapeOptions(options));
  return [...entriesOf(shapes)];
}

/** A result says for itself which pole it holds, if that needs saying. */
export function styleOf({
  settings: { edges, antimeridian, fillRule },
  given: { earthRadius },
}: FlatShape): FenceOptions {
  return { edges, antimeridian, fillRule, ...(earthRadius && { earthRadius }) };
}

/** Cloning takes a tenth of the time of simplifying many small features, so properties without depth are spread. */
function plainLabelsOf(shape: unknown): Pick<Feature, 'id' | 'properties'> | undefined {
  if (!isObject(shape) || shape.type !== 'Feature' || !isObject(shape.properties) || Array.isArray(shape.properties))
    return undefined;
  const { id, properties } = shape as unknown as Feature;
  const isFlat = [id, ...Object.values(properties!)].every((value) => value === null || PLAIN_TYPES.has(typeof value));
  return isFlat ? { id, properties: { ...properties } } : undefined;
}

/** A result as a Feature, with the properties of the shape that it `succeeds`, and unless it `isPiece`, its id. */
export function zoneOf({ parts, options }: Result, succeeds?: unknown, isPiece = false): Zone {
  const { id, properties } = plainLabelsOf(succeeds) ?? labelsOf(succeeds);
  const geometry = geometryOfParts(parts);
  const ringfence = Object.assign({ version: STORED_VERSION }, options) as Zone['ringfence'];
  return id === undefined || isPiece
    ? { type: 'Feature', properties, geometry, ringfence }
    : { type: 'Feature', id, properties, geometry, ringfence };
}

/** Each polygon of a result on its own. */
export const piecesOf = ({ parts, options }: Result): Result[] => parts.map((part) => ({ parts: [part], options }));
