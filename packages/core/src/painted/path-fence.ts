import { fence } from '../fence/fence';
import type { Fence, FenceOptions, Position } from '../base/types';

/** A fence without area whose edges are those of a path, there and back. */
export const pathFence = (path: Position[], options: FenceOptions): Fence =>
  fence([[...path, ...path.slice(1, -1).reverse()]], options);
