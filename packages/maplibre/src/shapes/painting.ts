import type { FenceOptions } from '../../../core/src/adapter';

/** Edges are straight in Mercator on the globe too. The radius is that of `LngLat.distanceTo`. */
export const PAINTING = {
  edges: 'mercator',
  antimeridian: 'literal',
  fillRule: 'evenodd',
  earthRadius: 6371008.8,
} as const satisfies FenceOptions;

/** The width of the world in pixels at zoom 0. */
export const WORLD_SIZE = 512;
