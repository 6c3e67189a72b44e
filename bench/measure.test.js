import { expect, test } from 'vitest';
import { checkAgreement } from './measure.js';
import { speedUp } from './report.js';

test('a benchmark stops at the first answer that differs from the peer', () => {
  expect(() => checkAgreement('work', Uint8Array.of(1, 0, 1), Uint8Array.of(1, 0, 1))).not.toThrow();
  expect(() => checkAgreement('work', Uint8Array.of(1, 0, 1), Uint8Array.of(1, 1, 1))).toThrow('work: answer 1 is 0');
  expect(() => checkAgreement('work', [], [])).toThrow('0 answers');
});

test('a ratio under its target is reported as missed, even if it rounds up to it', () => {
  expect(speedUp(1, 10, 10).Target).toBe('10x: met');
  expect(speedUp(1, 9.999, 10).Target).toBe('10x: MISSED');
});
