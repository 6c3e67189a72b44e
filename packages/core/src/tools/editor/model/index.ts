export type { RingDraft } from './draft';
export { fenceFor } from './features';
export { EditorModel } from './model';
export { eventOf } from './store';
export { NO_SIZE } from './drag';
export { loopOf, simplifyStroke } from './stroke';
export type * from './types';
