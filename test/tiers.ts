import { describe, test, type TestOptions } from 'vitest';

/** The options of a test or suite that only `npm run test:wide` runs. */
export const WIDE = { tags: ['wide'] };

class Wide<Row> {
  constructor(readonly row: Row) {}
}

/** Marks a row of `describeMatrix` or `testMatrix` that only the wide tier runs. */
export const wide = <Row>(row: Row) => new Wide(row);

type Body<Row> = (...cells: Row extends readonly unknown[] ? Row : [Row]) => unknown;

const matrixOf =
  (define: typeof describe | typeof test) =>
  <Row>(rows: readonly (Row | Wide<Row>)[], options: TestOptions = {}) =>
  (title: string, body: Body<Row>) => {
    for (const row of rows) {
      const [cells, tier] = row instanceof Wide ? [row.row, WIDE] : [row, {}];
      define.each([cells])(title, { ...options, ...tier }, body as never);
    }
  };

/** `describe.each` and `test.each` for rows of which some are `wide`. */
export const describeMatrix = matrixOf(describe);
export const testMatrix = matrixOf(test);
