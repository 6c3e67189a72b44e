export { repair } from './repair';
