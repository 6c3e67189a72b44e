// Serves the project's pages, with the package's source behind its public names, to tests and scripts.
import fs from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import config from '../vite.config.js';
import { manifest, root } from './project.js';

const BROWSER_CODE = ['examples', 'packages', 'test/browser/pages'];
const NODE_CODE = join(root, 'examples/server/');
const BARE_IMPORT = /\b(?:from|import)\s*\(?['"]((@[\w.-]+\/[\w.-]+|\w[\w.-]*)[^'"]*)['"]/g;

// Vite reloads a page when it meets a dependency late, and its own scan gives up on one bad import anywhere.
// So the list is made here, before any page opens.
function importedDependencies() {
  const installed = { ...manifest.dependencies, ...manifest.devDependencies };
  const specifiers = BROWSER_CODE.map((folder) => join(root, folder))
    .filter(fs.existsSync)
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.([jt]sx?|html)$/.test(file) && !/\.test\.\w+$/.test(file))
    .filter((file) => !file.startsWith(NODE_CODE))
    .flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(BARE_IMPORT)])
    .filter(([, specifier, name]) => name in installed && name !== 'vitest' && !/\.(css|json)$|\?/.test(specifier))
    .map(([, specifier]) => specifier);
  // Compiled JSX imports that one, though no source names it.
  return [...new Set([...specifiers, 'react/jsx-dev-runtime'])];
}

/**
 * Starts a loopback server on a free port that never reloads a page, with any Vite plugins given.
 * Gives `{ url, close }`; `url` is the origin.
 */
export async function startServer(plugins = []) {
  const cacheDir = fs.mkdtempSync(join(tmpdir(), 'ringfence-vite-'));
  const http = createHttpServer();
  const vite = await createServer({
    ...config,
    configFile: false,
    root,
    cacheDir,
    plugins,
    appType: 'mpa',
    logLevel: 'warn',
    optimizeDeps: { noDiscovery: true, include: importedDependencies() },
    // Vite's client always opens a socket, and throws in the page if nothing answers. Nothing is watched.
    server: { middlewareMode: true, watch: null, hmr: { server: http, overlay: false }, forwardConsole: false },
  });
  http.on('request', vite.middlewares);
  await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${http.address().port}`,
    async close() {
      await vite.close();
      http.closeAllConnections();
      await new Promise((resolve) => http.close(resolve));
      fs.rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
