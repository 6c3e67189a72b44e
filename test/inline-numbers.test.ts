import { expect, test } from 'vitest';
import { withNumbersInlined } from '../scripts/inline-numbers.js';

test('a named number is written in, with its name beside it', () => {
  expect(withNumbersInlined('const SIZE = 4; f(SIZE); export { SIZE as S };')).toBe(
    'const SIZE = 4; f(4 /* SIZE */); export { SIZE as S };',
  );
});

test.each([
  ['const A = -2; result = [1 -A, A ** 2];', [3, 4]],
  ['const A = 5; result = A.toFixed(1);', '5.0'],
  ['const A = 1; result = [{ A }, { A: 2 }.A, { [A]: A }];', [{ A: 1 }, 2, { 1: 1 }]],
  ['const A = 1; const { A: b = A } = { A: 7 }; result = b;', 7],
  ['const A = 1; result = [A, ((A) => A)(2)];', [1, 2]],
  ['const A = 1; { const [A] = [3]; result = A; }', 3],
  ['let A = 1; A++; result = A;', 2],
])('%s means what it did', (source, expected) => {
  expect(new Function(`let result; ${withNumbersInlined(source)} return result;`)()).toEqual(expected);
});
