import { writeSync } from 'node:fs';
import { faultOf, type Case } from './cases';
import { coreCases } from './core-calls';
import { hardCases } from './hard-shapes';
import { limitCases, millionCases } from './sizes';

const SUITES = {
  core: coreCases,
  hard: hardCases,
  million: millionCases,
  limits: limitCases,
  planted: (): Case[] => [
    ['a bare error', () => new Array(-1)],
    ['a full heap', () => Array.from({ length: 1e5 }, () => new Array(1e6).fill(0.5))],
    ['an answer', () => 1],
  ],
};
export type Suite = keyof typeof SUITES;

function tell(line: string): void {
  writeSync(1, `${line}\n`);
}

// Each case is named before it runs, so that the parent knows which one hung or took all the memory.
const [suite, first, filter] = process.argv.slice(2);
for (const [index, one] of SUITES[suite as Suite]().entries()) {
  if (index < Number(first) || !new RegExp(filter).test(one[0])) continue;
  tell(`${index} ${one[0]}`);
  const fault = faultOf(one);
  if (fault) tell(`! ${fault}`);
}
