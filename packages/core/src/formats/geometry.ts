// Takes an item's geometry apart, and checks it.
import { show } from '../base/errors';
import { isObject, toNumber } from '../input/point';
import { checkDepth } from './limits';
import { Fault } from './reading';

export type Ring = number[][];

export interface Pieces {
  polygons: Ring[][];
  lines: Ring[];
  points: number[][];
}

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new Fault(`it has ${show(value)} where a list of coordinates belongs`);
}

function positionOf(value: unknown): number[] {
  if (Array.isArray(value)) {
    if (Number.isFinite(value[0]) && Number.isFinite(value[1])) return value;
    const numbers = value.map(toNumber);
    if (Number.isFinite(numbers[0] + numbers[1])) return numbers.slice(0, Number.isFinite(numbers[2]) ? 3 : 2);
  }
  throw new Fault(`it has ${show(value)} where two numbers belong`);
}

export function positionsOf(value: unknown): Ring {
  const list = listOf(value);
  for (let i = 0; i < list.length; i++) list[i] = positionOf(list[i]);
  return list as Ring;
}

export const ringsOf = (value: unknown): Ring[] => listOf(value).map(positionsOf);

export function piecesOf(
  geometry: unknown,
  pieces: Pieces = { polygons: [], lines: [], points: [] },
  depth = 0,
): Pieces {
  checkDepth(depth, 'geometry');
  if (geometry == null) return pieces;
  if (!isObject(geometry) || typeof geometry.type !== 'string') throw new Fault(`${show(geometry)} is no geometry`);
  const { coordinates } = geometry;
  switch (geometry.type.toLowerCase()) {
    case 'polygon':
      pieces.polygons.push(ringsOf(coordinates));
      break;
    case 'multipolygon':
      for (const rings of listOf(coordinates)) pieces.polygons.push(ringsOf(rings));
      break;
    case 'linestring':
      pieces.lines.push(positionsOf(coordinates));
      break;
    case 'multilinestring':
      for (const line of ringsOf(coordinates)) pieces.lines.push(line);
      break;
    case 'point':
      if (listOf(coordinates).length) pieces.points.push(positionOf(coordinates));
      break;
    case 'multipoint':
      for (const point of positionsOf(coordinates)) pieces.points.push(point);
      break;
    case 'geometrycollection':
      for (const member of listOf(geometry.geometries)) piecesOf(member, pieces, depth + 1);
      break;
    default:
      throw new Fault(`its geometry has the unknown type ${show(geometry.type)}`);
  }
  return pieces;
}

export const isClosed = (ring: Ring): boolean =>
  ring.length > 1 && ring[0][0] === ring[ring.length - 1][0] && ring[0][1] === ring[ring.length - 1][1];
