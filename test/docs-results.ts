import ts from 'typescript';
import { expect } from 'vitest';
import type { Block } from './docs-markdown';

/** A comment states a result if it starts with a value. Prose may follow a colon or a semicolon. */
const VALUE = /^(true\b|false\b|null\b|about -?\d|-?\d|['[{]|Float64Array)/;

const near = (value: number, decimals: number) => expect.closeTo(value, decimals);

/** `about 111` is whatever rounds to the digits written. */
function valueIn(comment: string): unknown {
  const text = comment.replace(/about (-?\d+(?:\.(\d+))?)/g, (_, n, decimals = '') => `near(${n}, ${decimals.length})`);
  for (const { index } of text.matchAll(/[:;]|$/g)) {
    try {
      return new Function('near', `return (${text.slice(0, index)})`)(near);
    } catch {
      // That colon was within the value.
    }
  }
  throw new Error(`Cannot read the result "${comment}".`);
}

/** The expressions whose result is stated in a comment, beside them or on the lines just below. */
export function claimsOf({ code }: Block) {
  const file = ts.createSourceFile('block.tsx', code, ts.ScriptTarget.Latest);
  return file.statements.filter(ts.isExpressionStatement).flatMap((statement) => {
    const comment = /^\s?(\/\/.*(\n\/\/.*)*)/.exec(code.slice(statement.end))?.[1].replace(/^\/\/ */gm, '') ?? '';
    return VALUE.test(comment) ? { start: statement.getStart(file), end: statement.expression.end, comment } : [];
  });
}

/** Runs a block with the given modules, and fails unless each stated result is the real one. */
export async function run(block: Block, modules: Record<string, unknown>): Promise<void> {
  const claims = claimsOf(block);
  const code = claims.reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}results.push(${text.slice(start, end)})${text.slice(end)}`,
    block.code,
  );
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const require = (name: string) => modules[name] ?? expect.fail(`Add ${name} to the modules of the docs test.`);
  const results: unknown[] = [];
  await new Function('require', 'exports', 'results', `return (async () => {${outputText}})()`)(require, {}, results);
  expect(results).toEqual(claims.map(({ comment }) => valueIn(comment)));
}
