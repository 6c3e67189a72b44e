import { createGoogleMaps } from '../google-double/index.ts';

window.google = { maps: createGoogleMaps() };
