export type { RingDraft } from './draft';
export { fenceFor } from './features';
export { EditorModel } from './model';
export { eventOf } from './store';
export { simplifyStroke } from './stroke';
export type * from './types';
