export type { RingDraft } from './draft';
export { EditorModel } from './model';
export { eventOf } from './store';
export { simplifyStroke } from './stroke';
export type * from './types';
