import type { FenceOptions } from '../../base/types';
import { flatRing, isFence, type FlatShape } from '../../input/flat-shape';
import { capped } from '../../input/list';
import { readOptions } from '../../input/options';
import { readPath } from '../../input/path';
import { isObject } from '../../input/point';
import { isBox, readCircle, readShape } from '../../input/shape';
import { shapeError } from '../../input/structure';
import { readAlone, readReshapeOptions, styleOf } from '../operands';
import { thereAndBack } from '../overlay/overlay';

/** What a buffer is drawn round. A point is a circle without radius, and a line a ring that goes there and back. */
export interface Sources {
  areas: FlatShape[];
  lines: FlatShape[];
  style: FenceOptions;
}

const isBarePoint = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length > 1 && !isBox(value) && value.length < 4 && !value.some(isObject)
    : isObject(value) && !value.type && !isFence(value) && ('lat' in value || 'latitude' in value || 'x' in value);

/** The points and lines in GeoJSON whose depth has been checked. */
function* withoutArea(node: unknown): Generator<[type: string, coordinates: unknown]> {
  if (!isObject(node) || (isObject(node.ringfence) && node.ringfence.circle)) return;
  const { type, coordinates } = node;
  if (type === 'Point' || type === 'LineString') {
    yield [type, coordinates];
  } else if (type === 'MultiPoint' || type === 'MultiLineString') {
    if (!Array.isArray(coordinates)) throw shapeError(coordinates, 'stands where a list belongs. Check the nesting.');
    for (const each of capped(coordinates)) yield [type.slice(5), each];
  } else {
    const members =
      type === 'Feature' ? [node.geometry] : type === 'FeatureCollection' ? node.features : node.geometries;
    for (const member of Array.isArray(members) ? members : []) yield* withoutArea(member);
  }
}

export function readSources(input: unknown, options: unknown): Sources {
  readReshapeOptions(options);
  const shape = isBarePoint(input) ? { type: 'Point', coordinates: input } : input;
  // In a collection, points and lines are no error.
  const isGeoJSON = isObject(shape) && typeof shape.type === 'string';
  const members = readAlone(isGeoJSON ? { type: 'GeometryCollection', geometries: [shape] } : shape, options);
  const given = { ...members[0].given, ...readOptions(options) };
  const sources: Sources = {
    areas: members.filter(({ xy, circle }) => xy.length || circle),
    lines: [],
    style: styleOf(members[0]),
  };
  for (const [type, coordinates] of isGeoJSON ? withoutArea(shape) : []) {
    if (type === 'Point') sources.areas.push(readCircle(coordinates, 0, given));
    else
      sources.lines.push(
        thereAndBack(flatRing(readPath({ type, coordinates }, given.edges === 'planar'), readShape([], given))),
      );
  }
  return sources;
}
