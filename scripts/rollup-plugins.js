import fs from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { minify } from 'vite';
import { manifest, readJson, root } from './project.js';

export const clean = (folder) => ({
  name: 'clean',
  buildEnd(error) {
    if (!error) fs.rmSync(folder, { recursive: true, force: true });
  },
});

const { compilerOptions } = readJson('tsconfig.json');
const compiled = new Map();

/** Strips types, once a file for all builds. `npx tsc` checks them. */
export const typescript = () => ({
  name: 'typescript',
  transform(source, fileName) {
    if (!fileName.endsWith('.ts')) return null;
    if (!compiled.has(source))
      compiled.set(source, ts.transpileModule(source, { compilerOptions, fileName }).outputText);
    return compiled.get(source);
  },
});

/** The module `script`: one object with the exports of the core and, over them, those of an adapter. */
export const scriptEntry = (core, adapter) => ({
  name: 'script-entry',
  resolveId: (id) => (id === 'script' ? '\0script' : null),
  load(id) {
    if (id !== '\0script') return null;
    return `import * as core from ${JSON.stringify(join(root, core))};
      import * as adapter from ${JSON.stringify(join(root, adapter))};
      export default { ...core, ...adapter };`;
  },
});

function bundledPackages(moduleIds) {
  const folders = moduleIds.map((id) => /^(?!\0).*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]);
  return [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    const text = file ? fs.readFileSync(join(folder, file), 'utf8').trim() : '';
    return { title: `${name} ${version} (${license})`, text };
  });
}

/** Writes the licences of the packages that were bundled. */
export const licences = () => ({
  name: 'licences',
  generateBundle(_, bundle) {
    const packages = bundledPackages(Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []));
    const source = packages.map(({ title, text }) => `${title}\n\n${text}\n`).join('\n---\n\n');
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
  },
});

/** Minifies a script-tag file, under a banner that names what is in it. */
export const minified = () => ({
  name: 'minified',
  async renderChunk(source, chunk) {
    // Google's loader expects a bundler to fill this in.
    const forBrowser = source.replaceAll('process.env.NODE_ENV', "'production'");
    const { code, errors } = await minify(chunk.fileName, forBrowser, { compress: { target: 'es2022' } });
    if (errors.length) this.error(errors[0].message);
    const self = `${manifest.name} ${manifest.version} (${manifest.license})`;
    return `/*! ${[self, ...bundledPackages(chunk.moduleIds).map(({ title }) => title)].join(', ')} */\n${code}`;
  },
});
