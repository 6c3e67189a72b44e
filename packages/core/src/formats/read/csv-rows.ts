// Splits text into rows as loosely as people write them: any line ending, spaces around quotes, and WKT without
// quotes, whose commas and line breaks then belong to it.
import { MAX_COLUMNS, tooLarge, unreadable } from '../limits';
import { wktBodyAt } from './wkt';

const [LF, CR, SPACE, QUOTE, OPEN, CLOSE] = [10, 13, 32, 34, 40, 41];

export class CsvRows {
  /** Where the next row starts. */
  at: number;
  /** The line on which the last row started. */
  line = 0;
  readonly #text: string;
  readonly #delimiter: number;
  #nextLine = 1;

  constructor(text: string, delimiter: string) {
    this.#text = text;
    this.#delimiter = delimiter.charCodeAt(0);
    this.at = 0;
  }

  /** The trimmed cells of the next row that has any. */
  next(): string[] | undefined {
    const text = this.#text;
    while (this.at < text.length) {
      this.line = this.#nextLine++;
      const cells: string[] = [];
      do {
        if (cells.push(this.#cell()) > MAX_COLUMNS) throw tooLarge(`line ${this.line} has more than 20,000 columns`);
      } while (text.charCodeAt(this.at++) === this.#delimiter);
      if (text.charCodeAt(this.at - 1) === CR && text.charCodeAt(this.at) === LF) this.at++;
      if (cells.some(Boolean)) return cells;
    }
    return undefined;
  }

  /** Whether nothing but a few empty rows is left. */
  isAtEnd(): boolean {
    return this.#text.length - this.at < 1000 && !/[^\s,;|"]/.test(this.#text.slice(this.at));
  }

  #cell(): string {
    const text = this.#text;
    while (text.charCodeAt(this.at) === SPACE) this.at++;
    const quoted = text.charCodeAt(this.at) === QUOTE ? this.#quoted() : '';
    const start = this.at;
    let end = quoted ? start : this.#afterWkt(start);
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === this.#delimiter || code === LF || code === CR) break;
    }
    this.at = end;
    return (quoted + text.slice(start, end)).trim();
  }

  #countLines(within: string): void {
    if (within.includes('\n') || within.includes('\r')) this.#nextLine += within.match(/\r\n?|\n/g)!.length;
  }

  #quoted(): string {
    const text = this.#text;
    const start = this.at + 1;
    let end = text.indexOf('"', start);
    while (end >= 0 && text.charCodeAt(end + 1) === QUOTE) end = text.indexOf('"', end + 2);
    if (end < 0)
      throw unreadable(
        `The CSV file has a quote in line ${this.line} that is never closed. Close it, or export the file again.`,
      );
    this.at = end + 1;
    const cell = text.slice(start, end);
    this.#countLines(cell);
    return cell.replaceAll('""', '"').replaceAll('\r\n', '\n');
  }

  /** Where WKT that starts here ends. If its brackets are never closed, that is the end of its first line. */
  #afterWkt(start: number): number {
    const text = this.#text;
    const body = text.charCodeAt(start) > 64 ? wktBodyAt(text, start) : -1;
    if (body < 0 || text.charCodeAt(body) !== OPEN) return Math.max(start, body);
    const mayHaveWords = /COLLECTION|CURVE|SURFACE/i.test(text.slice(start, body));
    let [depth, firstBreak] = [0, -1];
    for (let at = body; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === OPEN) {
        depth++;
      } else if (code === CLOSE && !--depth) {
        this.#countLines(text.slice(start, at));
        return at + 1;
      } else if (code === LF || code === CR) {
        if (firstBreak < 0) firstBreak = at;
      } else if (code > 64 && firstBreak >= 0 && (code | 32) !== 101) {
        // A letter but the e of an exponent is in the next row, and so is a collection's that starts a line anew.
        if (
          !mayHaveWords ||
          /^[\r\n,;\t|"](SRID|GEOMETRYC|MULTI[CS]|CURVE|COMPOUND|POLYH)/i.test(text.slice(at - 1, at + 9))
        )
          return firstBreak;
      }
    }
    return firstBreak < 0 ? text.length : firstBreak;
  }
}
