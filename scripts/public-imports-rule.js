import { dirname, join, sep } from 'node:path';
import { entries, importName, manifest, root } from './project.js';

const PUBLIC = Object.keys(entries).map(importName);

/**
 * An ESLint rule for code that users copy: it takes the package only by its public entries, and no file from outside
 * `folder`. Each of its `standalone` subfolders is copied alone, and so keeps to itself.
 */
export function publicImportsRule(folder, standalone) {
  const homes = [...standalone, ''].map((name) => join(root, folder, name, sep));

  function faultOf(file, path) {
    if (path.split('/')[0] === manifest.name)
      return PUBLIC.includes(path) ? undefined : `"${path}" is no public entry. Those are ${PUBLIC.join(', ')}.`;
    if (!/^[./]/.test(path)) return undefined;
    const home = homes.find((home) => file.startsWith(home));
    const isAtHome = path.startsWith('.') && join(dirname(file), path).startsWith(home);
    return isAtHome ? undefined : `Users copy this folder, and "${path}" lies outside it. Import a public entry.`;
  }

  return {
    create(context) {
      function check({ source }) {
        const message = typeof source?.value === 'string' && faultOf(context.filename, source.value);
        if (message) context.report({ node: source, message });
      }
      return {
        'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check,
      };
    },
  };
}
