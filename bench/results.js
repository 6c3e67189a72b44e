// The results section of docs/performance.md.
import { markdownTable } from './report.js';

const SECTION = /(<!-- results:start.*?-->)[^]*(<!-- results:end -->)/;
const MEASURED = /\d (ms|µs|ns)\b/;

/** Why a row falls short: the cells that miss a target, and the ratios to a peer that are under 1. */
function faultsOf(row) {
  return Object.entries(row)
    .filter(([column, cell]) => /MISSED/.test(cell) || (column !== 'Growth' && /^0\.\d+x/.test(cell)))
    .map(([column, cell]) => {
      const measured = column === 'Target' && (row.Ratio ?? row.Growth);
      if (measured) return `${measured} against a target of ${cell.split(':')[0]}`;
      return column === 'Ratio' && /MISSED/.test(row.Target) ? '' : `${column}: ${cell}`;
    })
    .filter(Boolean);
}

/** The cells before a row's first time say what was measured. */
function nameOf(row) {
  const cells = Object.values(row);
  const first = cells.findIndex((cell) => MEASURED.test(cell));
  return cells.slice(0, first).join(', ');
}

/** A row for each result in which Ringfence is slower than the peer or misses a target. */
export const shortfallsOf = (tables) =>
  tables.flatMap(({ title, rows }) =>
    rows
      .map((row) => ({ Table: title, Row: nameOf(row), Result: faultsOf(row).join('; ') }))
      .filter((row) => row.Result),
  );

/** The page, with the text between its marks replaced. */
export function withResults(page, machine, tables) {
  if (!SECTION.test(page)) throw new Error('The page has no <!-- results:start --> and <!-- results:end --> marks.');
  const shortfalls = shortfallsOf(tables);
  const blocks = [
    '## Results',
    `Measured by \`npm run bench -- --write\` on ${machine}.`,
    '![How many times faster Ringfence is than its peers, from the tables below](images/performance.svg)',
    '### Where Ringfence loses or misses a target',
    shortfalls.length
      ? markdownTable(shortfalls)
      : 'In this run, no row was slower than its peer or missed its target.',
    ...tables.flatMap(({ group, title, rows }, i) => [
      ...(group === tables[i - 1]?.group ? [] : [`### ${group}`]),
      `#### ${title}`,
      markdownTable(rows),
    ]),
  ];
  return page.replace(SECTION, (_, start, end) => [start, ...blocks, end].join('\n\n'));
}
