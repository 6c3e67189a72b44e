export { RingfenceError, type RingfenceErrorCode } from './errors';
export { circle, fence } from './fence';
export type {
  Bounds,
  EdgeRef,
  Edges,
  Fence,
  FenceOptions,
  Location,
  PointInput,
  Position,
  Problem,
  Shape,
} from './types';
