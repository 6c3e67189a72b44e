import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import config from './vite.config.js';

const ALL = ['{packages,test,examples,bench}/**/*.test.{ts,js}'];
const CORE = ['packages/core/**/*.test.ts'];
const BROWSER = ['test/{browser,engines,install}/**/*.test.ts'];
/** These need the build, the compiler or a child process. */
const PACKAGE = ['test/{api-report,docs,formats-*,package}.test.ts', 'test/{robustness,server}/**/*.test.ts'];

/** `test:quick` tries the first quarter of the seeded cases that `npm test` does. */
const QUICK = { RUNS: '0.25' };

const project = (name, options) => ({ extends: true, test: { name, ...options } });

// docs/testing.md describes the tiers. The time limits only catch hangs, so they leave room for a busy machine.
export default defineConfig(({ mode }) => ({
  resolve: config.resolve,
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Property tests make much short-lived garbage.
    execArgv: ['--max-semi-space-size=64'],
    hideSkippedTests: true,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
    tags: [{ name: 'wide', description: 'Slow by nature: run by `npm run test:wide`, not by `npm test`.' }],
    projects: [
      // The core patches no global, so its files can share a worker and the code that it has compiled.
      project('unit-core', { include: CORE, isolate: false, env: mode === 'quick' ? QUICK : {} }),
      project('unit', { include: ALL, exclude: [...CORE, ...BROWSER, ...PACKAGE, '**/node_modules/**'] }),
      project('package', { include: PACKAGE }),
      project('browser', { include: BROWSER, globalSetup: 'test/browser/global-setup.ts' }),
    ],
  },
}));
