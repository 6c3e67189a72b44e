import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../scripts/project.js';

/** Bundles and loads a module of the core that the package does not export. */
export async function internal(path) {
  const lib = { entry: join(root, 'packages/core/src', path), formats: ['es'] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { lib, write: false, minify: false },
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}
