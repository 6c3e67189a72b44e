import { register } from './register';

export * from './functions';
// This keeps that module, and so the methods' types, in the declarations.
export type {} from './register';

register();
