import { isObject } from '../../input/point';
import { cornersOfBox } from '../../input/polygons';
import { ringsOf } from '../geometry';
import { polygonOfRings } from '../nest-rings';
import { Fault, type Properties } from '../reading';

const MEMBERS = ['rings', 'paths', 'curveRings', 'curvePaths'];

export function isEsriGeometry(value: unknown): value is Properties {
  if (!isObject(value) || 'coordinates' in value) return false;
  return MEMBERS.some((member) => Array.isArray(value[member])) || ('x' in value && 'y' in value) || 'xmin' in value;
}

export function geometryOfEsri({ rings, paths, x, y, xmin, ymin, xmax, ymax }: Properties): unknown {
  if (rings) return polygonOfRings(ringsOf(rings));
  if (paths) return { type: 'MultiLineString', coordinates: paths };
  if (x !== undefined) return x === null ? null : { type: 'Point', coordinates: [x, y] };
  if (xmin === undefined) throw new Fault('it has curves. Ask the server for it with returnTrueCurves=false');
  return { type: 'Polygon', coordinates: [[...cornersOfBox([xmin, ymin, xmax, ymax] as number[]), [xmin, ymin]]] };
}
