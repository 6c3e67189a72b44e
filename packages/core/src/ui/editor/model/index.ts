export { writeShape } from './features';
export { editorModel } from './model';
export { simplifyStroke } from './stroke';
export type * from './types';
