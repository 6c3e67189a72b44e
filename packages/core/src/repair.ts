export { repair } from './reshape/repair';
