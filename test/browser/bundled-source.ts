import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, normalizePath, type Plugin, type Rolldown } from 'vite';
import { entries, root } from '../../scripts/project.js';

const PREFIX = '\0bundled-source/';

/** The modules that tests have a page import by path, as in `import('/packages/leaflet/src/index.ts')`. */
const importedByPath = (): string[] =>
  readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|js|html)$/.test(file))
    .flatMap(
      (file) => readFileSync(join(import.meta.dirname, file), 'utf8').match(/(?<='\/)packages\/[\w/.-]+\.ts/g) ?? [],
    );

/**
 * Serves the package's source as a few chunks, bundled in memory. Each test has an empty cache, and would spend most
 * of its time fetching hundreds of modules.
 */
export async function bundledSource(): Promise<Plugin> {
  const paths = new Set([...Object.values<string>(entries), ...importedByPath()]);
  const input = Object.fromEntries([...paths].map((path) => [path.replace(/\W/g, '-'), join(root, path)]));
  const { output } = (await build({
    configFile: false,
    root,
    logLevel: 'error',
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry: input, formats: ['es'], fileName: '[name]' },
      // Packages are left to the server, which shares them with the page.
      rolldownOptions: { external: (id, importer) => !!importer && /^(@|\w[^:])/.test(id), treeshake: false },
    },
  }).then((results) => [results].flat()[0])) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  const modules = new Map(chunks.map(({ fileName, code }) => [PREFIX + fileName, code]));
  for (const [name, path] of Object.entries(input)) {
    modules.set(normalizePath(path), `export * from '${PREFIX.slice(1)}${name}.js';`);
  }
  return {
    name: 'bundled-source',
    enforce: 'pre',
    resolveId(id, importer) {
      if (id.startsWith(PREFIX.slice(1))) return `\0${id}`;
      if (importer?.startsWith(PREFIX) && id.startsWith('./')) return PREFIX + id.slice(2);
    },
    // Without the empty map, the server would make one for each request.
    load: (id) => (modules.has(id) ? { code: modules.get(id)!, map: { mappings: '' } } : undefined),
  };
}
