export { difference, intersection, union } from './reshape/boolean';
export { buffer, type BufferOptions } from './reshape/buffer/buffer';
export { checkCoverage, type Coverage, type CoverageOptions } from './reshape/coverage';
export type { Zone } from './reshape/operands';
export { repair } from './reshape/repair';
export { simplify } from './reshape/simplify';
export { split } from './reshape/split';
export { reshapeTools } from './reshape-tools/reshape-tools';
export type { ReshapeTools } from './tools/editor/types';
