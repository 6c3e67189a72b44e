import { RingfenceError } from '../base/errors';
import type { FenceOptions } from '../base/types';
import { refuseProjected } from './foreign';
import { readOptions } from './options';
import { isObject } from './point';
import { isBox, readRings, readShape } from './shape';
import { isFence, sliceParts, type FlatShape } from './flat-shape';
import { featuresWithArea, MAX_VERTICES, Structure, unreadableError, type FoundPart } from './structure';

/** Shapes with the same options, read as one. */
export interface Batch {
  flat: FlatShape;
  /** Each shape's position in the list, ascending. */
  indexes: number[];
  /** Shape `i` of the batch holds the parts from `firstParts[i]` up to `firstParts[i + 1]`. */
  firstParts: number[];
}

/** Runs a step for one shape of a list, so that an error says which. */
export function forShape<T>(index: number | string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof RingfenceError ? new RingfenceError(error.code, `Shape ${index}: ${error.message}`) : error;
  }
}

export const alone = (flat: FlatShape, index: number): Batch => ({
  flat,
  indexes: [index],
  firstParts: [0, flat.partStarts.length - 1],
});

export const shapeOfBatch = ({ flat, firstParts }: Batch, i: number): FlatShape =>
  flat.circle || flat.box || flat.members ? flat : sliceParts(flat, firstParts[i], firstParts[i + 1]);

export function entriesOf(shapes: unknown): Iterable<[number, unknown]> {
  if (isObject(shapes) && shapes.type === 'FeatureCollection' && Array.isArray(shapes.features)) {
    return featuresWithArea(shapes.features);
  }
  if (Array.isArray(shapes)) return featuresWithArea(shapes, true);
  throw unreadableError(shapes, 'is not a list of shapes or a FeatureCollection. Put one shape in an array.');
}

/** Reads a list of shapes. Plain GeoJSON and rings are read many at a time, as each reading has a fixed cost. */
export function readShapeList(
  shapes: unknown,
  options: FenceOptions | undefined,
  readAlone: (shape: unknown, given: FenceOptions) => FlatShape,
): Batch[] {
  const given = readOptions(options);
  refuseProjected(shapes, given);
  const batches: Batch[] = [];
  let plain = {
    shapes: [] as unknown[],
    indexes: [] as number[],
    firstParts: [0],
    parts: [] as FoundPart[],
    vertices: 0,
  };

  function flush(): void {
    const { shapes, indexes, firstParts, parts, vertices } = plain;
    if (!indexes.length) return;
    // Reading them again one by one finds the shape at fault, and its own numbers for the vertex.
    const refuse = (): void => shapes.forEach((shape, i) => forShape(indexes[i], () => readShape(shape, given)));
    batches.push({ flat: readRings(parts, vertices, given, refuse), indexes, firstParts });
    plain = { shapes: [], indexes: [], firstParts: [0], parts: [], vertices: 0 };
  }

  for (const [index, shape] of entriesOf(shapes)) {
    const structure = isFence(shape) || isBox(shape) ? undefined : forShape(index, () => new Structure(shape));
    if (!structure || structure.projection || structure.parts.some(({ stored }) => stored != null)) {
      const flat = forShape(index, () => readAlone(shape, given));
      batches.push(alone(flat, index));
      continue;
    }
    if (plain.vertices + structure.vertices > MAX_VERTICES) flush();
    for (const part of structure.parts) plain.parts.push(part);
    plain.vertices += structure.vertices;
    plain.shapes.push(shape);
    plain.indexes.push(index);
    plain.firstParts.push(plain.parts.length);
  }
  flush();
  return batches;
}
