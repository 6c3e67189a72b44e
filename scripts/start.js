// Serves the examples, reloading as the source changes. Takes --port (or PORT), --host and --open.
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { root } from './project.js';

const PAGE = '/examples/index.html';

const { values } = parseArgs({
  options: { port: { type: 'string' }, host: { type: 'string' }, open: { type: 'boolean' } },
});
const port = values.port ?? process.env.PORT;

function redirectToPage(request, response, next) {
  if (!/^\/(examples)?(\?|$)/.test(request.url)) return next();
  response.writeHead(302, { location: PAGE }).end();
}

const server = await createServer({
  root,
  appType: 'mpa',
  // The scan does not follow a page into its workers, and a dependency that is met late reloads the page.
  optimizeDeps: { entries: ['examples/**/*.html', 'examples/**/*.worker.ts'] },
  server: { port: port ? Number(port) : undefined, host: values.host, open: values.open && PAGE },
  plugins: [{ name: 'front-page', configureServer: ({ middlewares }) => void middlewares.use(redirectToPage) }],
});
await server.listen();

const { local, network } = server.resolvedUrls;
for (const origin of [...local, ...network]) console.log(`Ringfence examples: ${new URL(PAGE, origin)}`);
