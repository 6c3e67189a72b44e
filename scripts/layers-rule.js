import { dirname, join, relative, sep } from 'node:path';
import { root } from './project.js';

/**
 * An ESLint rule: a folder of `source` imports only from those before it in `layers`. Of an `optional` folder, others
 * import only types, unless `optional` lists them as its users. It resolves each path, since a pattern cannot tell
 * `camera/` from `tools/camera/`.
 */
export function layersRule(source, layers, optional) {
  const layerOf = (path) => relative(join(root, source), path).split(sep)[0];

  function faultOf(file, to, isType) {
    const from = layerOf(file);
    if (!layers.includes(from)) return `Give ${from}/ its place among the layers.`;
    if (from === to) return undefined;
    if (!layers.slice(0, layers.indexOf(from)).includes(to))
      return `${from}/ may import only from the layers before it, and ${to} is not one.`;
    const holdsFile = (folder) => file.startsWith(join(root, source, folder, sep));
    const isPaidFor = isType || !optional[to] || optional[to].some(holdsFile);
    return !isPaidFor ? `${to}/ has an entry of its own: import only its types.` : undefined;
  }

  return {
    create(context) {
      function check({ source: path, importKind, exportKind }) {
        if (!path?.value?.startsWith('.')) return;
        const to = layerOf(join(dirname(context.filename), path.value));
        const message = faultOf(context.filename, to, (importKind ?? exportKind) === 'type');
        if (message) context.report({ node: path, message });
      }
      return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
    },
  };
}
