export { editorModel } from './model';
export { eventOf } from './store';
export { simplifyStroke } from './stroke';
export type * from './types';
