// The results section of docs/performance.md.
import { markdownTable } from './report.js';

const SECTION = /(<!-- results:start.*?-->)[^]*(<!-- results:end -->)/;
const MEASURED = /\d (ms|µs|ns)\b/;
const VERDICT = / \([^()]*: (met|MISSED)\)/;

/** Targets steer our own work and are printed by the run. A reader wants only the figures. */
const withoutTargets = (row) =>
  Object.fromEntries(
    Object.entries(row)
      .filter(([column]) => !/target$/i.test(column))
      .map(([column, cell]) => [column, typeof cell === 'string' ? cell.replace(VERDICT, '') : cell]),
  );

/** The ratios to a peer that are under 1. */
const lossesOf = (row) =>
  Object.entries(row)
    .filter(([column, cell]) => column !== 'Growth' && /^0\.\d+x/.test(cell))
    .map(([column, cell]) => (column === 'Ratio' ? cell : `${column}: ${cell}`));

/** The cells before a row's first time say what was measured. */
function nameOf(row) {
  const cells = Object.values(row);
  const first = cells.findIndex((cell) => MEASURED.test(cell));
  return cells.slice(0, first).join(', ');
}

/** A row for each result in which Ringfence is slower than the peer. */
export const shortfallsOf = (tables) =>
  tables.flatMap(({ title, rows }) =>
    rows.map((row) => ({ Table: title, Row: nameOf(row), Ratio: lossesOf(row).join('; ') })).filter((row) => row.Ratio),
  );

/** The page, with the text between its marks replaced. */
export function withResults(page, machine, measured) {
  if (!SECTION.test(page)) throw new Error('The page has no <!-- results:start --> and <!-- results:end --> marks.');
  const tables = measured.map((table) => ({ ...table, rows: table.rows.map(withoutTargets) }));
  const shortfalls = shortfallsOf(tables);
  const blocks = [
    '## Results',
    `Measured by \`npm run bench -- --write\` on ${machine}.`,
    '![How many times faster Ringfence is than its peers, from the tables below](images/performance.svg)',
    '### Where Ringfence loses',
    shortfalls.length ? markdownTable(shortfalls) : 'In this run, no row was slower than its peer.',
    ...tables.flatMap(({ group, title, rows }, i) => [
      ...(group === tables[i - 1]?.group ? [] : [`### ${group}`]),
      `#### ${title}`,
      markdownTable(rows),
    ]),
  ];
  return page.replace(SECTION, (_, start, end) => [start, ...blocks, end].join('\n\n'));
}
