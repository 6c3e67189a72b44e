import { area, fence, validate } from 'ringfence';
import { repair } from 'ringfence/repair';
import { job } from './job.mjs';

console.log(JSON.stringify(job({ area, fence, validate }, { repair })));
