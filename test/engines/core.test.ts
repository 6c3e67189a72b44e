// @module-tag wide
import { expect, test } from 'vitest';
import { openPage } from '../browser/harness';
import { QUESTIONS } from './core-questions';
import { samplesOf } from './core-samples';
import { describeEngines } from './harness';

const PAGE = '/test/engines/core.html';
const EDGES = ['planar', 'lnglat', 'mercator', 'geodesic'] as const;

/** Each engine rounds sines and logarithms in its own way. All but numbers must be equal, and so must the structure. */
function toleranceAt(path: string): number {
  if (/position|coordinates|bounds|center/.test(path)) return 1e-9; // degrees: 0.1 mm
  return path.endsWith('Ms') ? 1e-3 : 1e-6; // a microsecond, or a micrometre
}

function differences(actual: any, expected: any, path: string): string[] {
  const areNumbers = typeof actual === 'number' && typeof expected === 'number';
  if (actual === expected || (areNumbers && Math.abs(actual - expected) <= toleranceAt(path))) return [];
  const areObjects = [actual, expected].every((value) => value && typeof value === 'object');
  if (areObjects && `${Object.keys(actual)}` === `${Object.keys(expected)}`)
    return Object.keys(expected).flatMap((key) => differences(actual[key], expected[key], `${path}.${key}`));
  return [`${path} is ${JSON.stringify(actual)}, but in Chromium ${JSON.stringify(expected)}`];
}

describeEngines('the core', (open) => {
  test.each(EDGES)(`gives Chromium's answers with %s edges`, async (edges) => {
    const load = `void (scene.samples = ${JSON.stringify(samplesOf(edges))})`;
    const [tab, chromium] = await Promise.all([open(PAGE, 'scene'), openPage(PAGE)]);
    await chromium.waitForFunction('window.scene');
    await Promise.all([tab.run(load), chromium.evaluate(load)]);
    for (const topic of Object.keys(QUESTIONS)) {
      const ask = `JSON.stringify(scene.samples.map(scene.QUESTIONS['${topic}']))`;
      const [actual, expected] = await Promise.all([tab.run(ask), chromium.evaluate<string>(ask)]);
      expect.soft(differences(JSON.parse(actual), JSON.parse(expected), topic).slice(0, 5)).toEqual([]);
    }
  });
});
