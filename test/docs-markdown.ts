import fs from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';

export const root = join(import.meta.dirname, '..');

/** `path` is from the project's root. */
export interface Page {
  path: string;
  text: string;
}

export interface Block {
  page: string;
  /** The line of the page on which the code starts. */
  line: number;
  language: 'js' | 'ts';
  code: string;
}

export const readPage = (path: string): Page => ({ path, text: fs.readFileSync(join(root, path), 'utf8') });

export const manual = ['README.md', ...fs.readdirSync(join(root, 'docs')).map((file) => `docs/${file}`)]
  .filter((path) => path.endsWith('.md'))
  .map(readPage);

export function tokensOf({ text }: Page): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
}

/** The file that a block names in its first line, as in `// main.js` or `// main.js, continued`. */
export function fileOf(code: string): { name: string; isContinued: boolean } | undefined {
  const match = /^(?:\/\/|<!--) ([\w.-]+\.(?:[jt]sx?|html))(, continued)?(?: -->)?\n/.exec(code);
  return match ? { name: match[1], isContinued: !!match[2] } : undefined;
}

/** A block that continues a file is joined to that file's first block, with its lines where the page has them. */
export function blocksOf(page: Page): Block[] {
  const blocks: Block[] = [];
  for (const token of tokensOf(page)) {
    if (token.type !== 'code' || !/^(jsx?|tsx?|javascript|typescript)$/.test(token.lang)) continue;
    const line = page.text.slice(0, page.text.indexOf(token.raw)).split('\n').length + 1;
    const file = fileOf(token.text);
    const first = file?.isContinued && blocks.find(({ code }) => fileOf(code)?.name === file.name);
    if (first) first.code += '\n'.repeat(line - first.line - first.code.split('\n').length + 1) + token.text;
    else blocks.push({ page: page.path, line, language: token.lang.startsWith('j') ? 'js' : 'ts', code: token.text });
  }
  return blocks;
}

/** The comments for a formatter or checker in a page's code blocks, which a reader would copy. */
export const directivesIn = (page: Page): string[] =>
  tokensOf(page).flatMap((token) =>
    token.type === 'code' ? (token.text.match(/prettier-ignore|eslint-disable|@ts-[a-z-]+/g) ?? []) : [],
  );

export const linksOf = (page: Page): string[] =>
  tokensOf(page)
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? token.href : []))
    .filter((href) => !/^[a-z]+:/.test(href));

/** The relative links that lead to no file, or to no heading as GitHub names them. */
export function brokenLinks(page: Page): string[] {
  return linksOf(page).filter((href) => {
    const [file, anchor] = href.split('#');
    const path = join(dirname(page.path), file);
    if (!fs.existsSync(join(root, path))) return true;
    if (!anchor) return false;
    const slugger = new GithubSlugger();
    const headings = tokensOf(file ? readPage(path) : page).filter((token) => token.type === 'heading');
    return !headings.some(({ text }) => slugger.slug(text) === anchor);
  });
}
