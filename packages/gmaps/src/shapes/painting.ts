import type { FenceOptions } from '../../../core/src/adapter';
import type { Poly } from './path-changes';

export const PAINTING = {
  edges: 'mercator',
  antimeridian: 'shortest',
  fillRule: 'evenodd',
  earthRadius: 6378137,
} as const satisfies FenceOptions;

export const paintingOf = (shape: Poly): FenceOptions =>
  shape.get('geodesic') ? { ...PAINTING, edges: 'geodesic' } : PAINTING;
