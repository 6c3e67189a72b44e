/* eslint-disable @typescript-eslint/no-require-imports -- this is what is tested */
const core = require('ringfence');
const repair = require('ringfence/repair');

import('./job.mjs').then(({ job }) => console.log(JSON.stringify(job(core, repair))));
