import { area, fence, validate } from 'ringfence';
import { repair } from 'ringfence/repair';
import { job } from './job.mjs';

postMessage({ ...job({ area, fence, validate }, { repair }), hasDocument: 'document' in globalThis });
