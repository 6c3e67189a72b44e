export { RingfenceError } from '../../core/src/errors.js';
export type { RingfenceErrorCode } from '../../core/src/errors.js';
export type { Fence, FenceOptions } from '../../core/src/types.js';
