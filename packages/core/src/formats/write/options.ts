import { RingfenceError } from '../../base/errors';
import type { FenceOptions } from '../../base/types';
import type { FlatShape } from '../../input/flat-shape';
import { POSITIVE, readAmount } from '../../input/option-checks';
import { optionsObject } from '../../input/options';

export interface WriteOptions extends FenceOptions {
  /** How far a written edge may stray from the true one, in metres. Default 1. */
  tolerance?: number;
}

export function readTolerance(options: WriteOptions | undefined): number {
  const { tolerance = 1 } = optionsObject(options);
  return readAmount('tolerance', tolerance, POSITIVE);
}

export function refusePlanar([{ settings }]: FlatShape[], format: string): void {
  if (settings.edges !== 'planar') return;
  const message = `${format} holds longitudes and latitudes, but the shape is planar. Use toWKT with { as: 'geometry' }.`;
  throw new RingfenceError('unsupported-shape', message);
}
