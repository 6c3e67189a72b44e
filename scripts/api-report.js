// Describes the public API, as the built types declare it. Run as a script, it rewrites api/; a test compares the two.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { entries, importName, root } from './project.js';

const printer = ts.createPrinter({ removeComments: true });
const byName = (a, b) => (a.name < b.name ? -1 : 1);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) =>
  statementOf(node).parent?.kind === ts.SyntaxKind.SourceFile && !ts.isModuleDeclaration(node);

export const reportPath = (entry) => join(root, `api/${entry.replace('/', '-')}.md`);

/** `leaflet.Map` for a name imported from another package. */
function foreignName(symbol) {
  const specifier = symbol.declarations?.find(ts.isImportSpecifier);
  const from = specifier?.parent.parent.parent.moduleSpecifier.text;
  if (from && !from.startsWith('.')) return `${from}.${(specifier.propertyName ?? specifier.name).text}`;
}

/** The source text of an entry's API. `core` holds the names of the symbols that the report of `from` describes. */
function describeEntry(checker, file, core, from = 'ringfence') {
  const names = new Map([...core].map(([symbol, name]) => [symbol, `ringfence.${name}`]));
  const exported = exportsOf(checker, file).sort(byName);
  const own = exported.filter(({ symbol }) => !core.has(symbol));
  for (const { symbol, name } of own) names.set(symbol, name);

  // The bundler's own names, such as Editor$1, shift as files move between chunks.
  const reached = [];
  function nameOf(symbol) {
    if (!names.has(symbol)) {
      let name = symbol.name.replace(/\$\d+$/, '');
      while ([...names.values()].includes(name)) name += '_';
      names.set(symbol, name);
      reached.push(symbol);
    }
    return names.get(symbol);
  }

  function rename(node) {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (!found) return ts.visitEachChild(node, rename, undefined);
    const symbol = resolve(checker, found);
    const name = foreignName(found) ?? (symbol.declarations?.some(isTopLevel) && nameOf(symbol));
    return name ? ts.factory.createIdentifier(name) : node;
  }

  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, rename(node), node.getSourceFile());
  const declare = (symbol, prefix = '') => symbol.declarations.map((node) => prefix + print(statementOf(node)));

  const declared = own.map(({ symbol }) => declare(symbol, 'export ').join('\n'));
  const methods = file.statements.filter(ts.isModuleDeclaration).map(print).sort();
  // Printing one type may reach more, which this loop then meets.
  const unnamed = [];
  for (const symbol of reached) unnamed.push({ name: names.get(symbol), text: declare(symbol).join('\n') });
  const passedOn = exported
    .filter(({ symbol }) => core.has(symbol))
    .map(({ symbol, name }) => (core.get(symbol) === name ? name : `${core.get(symbol)} as ${name}`));

  return {
    Exports: [...(passedOn.length ? [`export { ${passedOn} } from '${from}';`] : []), ...declared],
    "Methods added to the map's classes": methods,
    'Types that these use, which cannot be imported': unnamed.sort(byName).map(({ text }) => text),
  };
}

const resolve = (checker, symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

const exportsOf = (checker, file) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map((symbol) => ({ name: symbol.name, symbol: resolve(checker, symbol) }));

/** Each entry's report in Markdown, by the entry's name, from the declarations in `dist`. */
export async function apiReports(dist = join(root, 'dist')) {
  const pathOf = (entry) => join(dist, `${entry}.d.ts`);
  const files = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  // Other packages' types stay unread, so that a new version of one changes no report.
  const options = { noLib: true, noResolve: true, types: [] };
  const program = ts.createProgram(
    files.map((file) => join(dist, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const fileOf = (entry) => {
    const file = program.getSourceFile(pathOf(entry));
    if (!file) throw new Error(`${pathOf(entry)} is missing: run \`npm run build\`.`);
    return file;
  };
  const namesOf = (entry) => new Map(exportsOf(checker, fileOf(entry)).map(({ symbol, name }) => [symbol, name]));
  const core = namesOf('index');
  const style = await resolveConfig(reportPath('index'));

  /** An entry within another, such as `leaflet/functions`, only names what it shares with that one. */
  function describe(entry) {
    if (entry === 'index') return describeEntry(checker, fileOf(entry), new Map());
    if (!entry.includes('/')) return describeEntry(checker, fileOf(entry), core);
    const outer = dirname(entry);
    return describeEntry(checker, fileOf(entry), namesOf(outer), importName(outer));
  }

  const reports = {};
  for (const entry of Object.keys(entries)) {
    const sections = Object.entries(describe(entry))
      .filter(([, code]) => code.length)
      .map(([title, code]) => `## ${title}\n\n\`\`\`ts\n${code.join('\n\n')}\n\`\`\``);
    const heading = `# \`${importName(entry)}\`\n\nWritten by \`npm run api\`. A test fails when the build differs from it.`;
    reports[entry] = await format([heading, ...sections].join('\n\n'), {
      ...style,
      parser: 'markdown',
      embeddedLanguageFormatting: 'auto',
    });
  }
  return reports;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(join(root, 'api'), { recursive: true });
  for (const [entry, report] of Object.entries(await apiReports())) writeFileSync(reportPath(entry), report);
}
