import { join } from 'node:path';
import ts from 'typescript';
import { fileOf, root, type Block } from './docs-markdown';

/** What a block may use without declaring it: things that the reader's own program would have. */
const PRELUDE = `
declare module 'leaflet/dist/leaflet.css';
declare const map: import('leaflet').Map;
declare const layer: import('leaflet').Polygon;
declare const city: import('geojson').Feature<import('geojson').Polygon>;
declare const zone: typeof city;
declare const zones: import('geojson').FeatureCollection;
`;

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const strict: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  types: ['google.maps', 'node'],
  jsx: ts.JsxEmit.ReactJSX,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noUnusedLocals: false,
  noUnusedParameters: false,
};
// JavaScript cannot annotate a parameter or assert that an element exists.
const lax = { ...strict, noImplicitAny: false, strictNullChecks: false, useUnknownInCatchVariables: false };

const sources = Object.values(strict.paths!).map(([source]) => join(root, source));

const parsed = new Map<string, ts.SourceFile | undefined>();

function programOf(files: Map<string, string>, options: ts.CompilerOptions): ts.Program {
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, target) => {
    if (files.has(path) || !parsed.has(path)) parsed.set(path, parse(path, target));
    return parsed.get(path);
  };
  return ts.createProgram([...files.keys(), ...sources], options, host);
}

/** A block that starts with `// rules.js` can be imported by that name from the rest of its page. */
function pathOf({ page, line, code }: Block): string {
  const name = fileOf(code)?.name.replace(/\.\w+$/, '') ?? line;
  return join(root, 'docs', `${page.replace(/\W/g, '-')}-${name}.tsx`);
}

/** The compiler's complaints about the blocks, each as `page:line message`. */
export function typeErrors(blocks: Block[]): string[] {
  const files = new Map([[join(root, 'docs/prelude.d.ts'), PRELUDE]]);
  for (const block of blocks) {
    files.set(pathOf(block), block.code.replaceAll("from './", `from './${block.page.replace(/\W/g, '-')}-`));
  }
  const programs = { js: programOf(files, lax), ts: programOf(files, strict) };
  return blocks.flatMap((block) => {
    const program = programs[block.language];
    const syntax = ts.transpileModule(block.code, {
      fileName: `block.${block.language}x`,
      reportDiagnostics: true,
      compilerOptions: { jsx: ts.JsxEmit.Preserve },
    });
    return [...syntax.diagnostics!, ...program.getSemanticDiagnostics(program.getSourceFile(pathOf(block)))].map(
      ({ file, start = 0, messageText }) => {
        const line = block.line + (file?.getLineAndCharacterOfPosition(start).line ?? 0);
        return `${block.page}:${line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
      },
    );
  });
}

/** The names that the entries export, and the members of the types among them. */
export function publicNames(): { values: string[]; types: string[]; members: string[] } {
  const program = programOf(new Map(), strict);
  const checker = program.getTypeChecker();
  const [values, types, members] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const isOurs = ({ declarations }: ts.Symbol) =>
    declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  for (const source of sources) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      (symbol.flags & ts.SymbolFlags.Value ? values : types).add(exported.name);
      for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs)) {
        if (/^[a-z]/.test(member.name)) members.add(member.name);
      }
    }
  }
  return { values: [...values].sort(), types: [...types].sort(), members: [...members].sort() };
}
