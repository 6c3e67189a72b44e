import { expect, test } from 'vitest';
import { withArrowFunctions } from '../scripts/arrow-functions.js';

const run = (source) => new Function(`'use strict'; let result; ${source}; return result;`)();

test.each([
  ['a call before the declaration', 'result = twice(2); function twice(n) { return 2 * n; }', 1],
  ['a call after it', 'function a() { return b(); } function b() { return 1; } result = a();', 0],
  ['an early call through another', 'function a() { return b(); } result = a(); function b() { return 1; }', 1],
  ['one after a return', 'function a(n = 1) { return b(); // why\n function b() { return n; } } result = a();', 1],
  ['this', 'function own() { return (() => this)(); } result = own.call(3);', 1],
  ['arguments', 'function count() { return arguments.length; } result = count(1, 2);', 1],
  ['a constructor', 'function Made() { return [1]; } result = new Made();', 1],
  ['a base class', 'function Base() {} class Own extends Base {} result = Own.name;', 1],
  ['an assignment', 'function lazy() { lazy = () => 2; return 1; } result = [lazy(), lazy()];', 1],
  ['a generator', 'function* each() { yield 1; } result = [...each()];', 1],
])('code means the same with %s', (_, source, left) => {
  const written = withArrowFunctions(source);
  expect(run(written)).toEqual(run(source));
  expect(written.split('function').length - 1).toBe(left);
});
