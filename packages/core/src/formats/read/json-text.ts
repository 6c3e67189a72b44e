import { isObject } from '../../input/point';
import { checkDepth, unreadable } from '../limits';
import type { Reading } from '../reading';
import { countOf } from '../values/text';

/** No shorter text can fill the heap. */
const SURELY_SMALL = 8_000_000;
/** The memory that each of these characters stands for, beside a vertex, which is written as "[x,y],". */
const LOAD_OF: [character: string, load: number][] = [
  ['[', 0.7],
  ['{', 0.8],
  [',', 0.15],
  [':', 0.2],
];

/** `JSON.parse`, which cannot be stopped once it has begun, so long text is weighed first. */
export function parseJson(text: string, reading: Reading): unknown {
  if (text.length > SURELY_SMALL) {
    reading.checkRoom(LOAD_OF.reduce((sum, [character, load]) => sum + load * countOf(text, character), 0));
  }
  return JSON.parse(text);
}

/** Properties are copied and written again by recursion, so their depth is limited. Returns how many values they hold. */
export function countValues(value: unknown, depth = 0): number {
  if (!isObject(value)) return 0;
  checkDepth(depth, 'JSON');
  let count = 0;
  for (const member of Array.isArray(value) ? value : Object.values(value)) count += 1 + countValues(member, depth + 1);
  return count;
}

export function syntaxError(text: string, cause: SyntaxError): Error {
  const position = Number(/position (\d+)/.exec(cause.message)?.[1] ?? NaN);
  const isCutShort = position >= text.trimEnd().length || /end of (JSON|data)|Unterminated|EOF/i.test(cause.message);
  if (isCutShort) return unreadable('The JSON is cut short. Download or export the file again.', cause);
  const place = position >= 0 ? ` in line ${countOf(text, '\n', position) + 1}` : '';
  return unreadable(`The file is not valid JSON${place}: ${cause.message}. Correct that, or export it again.`, cause);
}
